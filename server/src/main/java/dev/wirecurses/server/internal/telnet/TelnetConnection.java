package dev.wirecurses.server.internal.telnet;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.EventLoops;
import dev.wirecurses.server.internal.net.ZlibEncoder;
import dev.wirecurses.server.internal.session.ControlKey;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.session.SessionChannel;
import dev.wirecurses.server.internal.session.SessionLink;
import io.netty.buffer.ByteBuf;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One telnet caller: negotiates for as long as the client keeps answering, then carries their session. */
final class TelnetConnection implements Connection.ProtocolHandler, TelnetDecoder.Listener, SessionChannel {
    /** How long a client that says nothing, such as netcat, waits for its screen. */
    private static final Duration FIRST_ANSWER = Duration.ofMillis(600);
    /** Allowed for each further answer, on top of two round trips. */
    private static final Duration NEXT_ANSWER = Duration.ofMillis(200);
    /** The same for the terminal's name, which was promised and matters most. */
    private static final Duration NAME_ANSWER = Duration.ofMillis(700);

    private static final Duration LONGEST_NEGOTIATION = Duration.ofSeconds(4);
    private static final int MAX_UNSENT_REPLIES = 64 * 1024;
    private static final int MAX_HELD_INPUT = 16 * 1024;
    private final ServerContext server;
    private final Connection connection;
    private final SessionLink link;
    private final TelnetDecoder decoder;
    private final Negotiation negotiation;
    private final TelnetCompression compression;
    private final long begunAt = System.nanoTime();
    private @Nullable ByteBuf replies;
    private @Nullable Future<?> patience;
    private @Nullable Duration roundTrip;
    private int unsentReplyBytes;
    private long wireBytes;
    private boolean negotiating = true;

    TelnetConnection(ServerContext server, Connection connection) {
        this.server = server;
        this.connection = connection;
        link = new SessionLink(server, connection, this);
        decoder = new TelnetDecoder(server.limits().get(Limit.SUBNEGOTIATION_BYTES), this);
        negotiation = new Negotiation(link.terminal(), this::reply);
        compression =
                new TelnetCompression(() -> new ZlibEncoder(server.memory().compression(), connection::execute));
    }

    void begin(boolean offerCompression) {
        EventLoops.keepUrgentDataInline(connection.channel());
        connection.negotiated();
        negotiation.begin();
        if (offerCompression) {
            compression.offer(this::reply);
        }
        flushReplies();
        patience = connection.schedule(this::openSession, FIRST_ANSWER);
    }

    @Override
    public void received(ByteBuf bytes) {
        decoder.decode(bytes);
        flushReplies();
        if (negotiating && negotiation.isSettled()) {
            openSession();
        }
    }

    @Override
    public long heldBytes() {
        return link.heldBytes() + decoder.heldBytes() + unsentReplyBytes;
    }

    private void heardAnswer() {
        if (roundTrip != null && !negotiating) {
            return;
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - begunAt);
        roundTrip = roundTrip != null ? roundTrip : elapsed;
        if (negotiating && elapsed.compareTo(LONGEST_NEGOTIATION) < 0) {
            Duration wait = roundTrip.multipliedBy(2).plus(negotiation.awaitsName() ? NAME_ANSWER : NEXT_ANSWER);
            patience = Connection.cancel(patience);
            patience = connection.schedule(this::openSession, wait);
        }
    }

    private boolean speaksTelnet() {
        return roundTrip != null;
    }

    private void openSession() {
        stopNegotiating();
        negotiation.conclude();
        link.open(guest(), List.of(), "");
    }

    private void stopNegotiating() {
        negotiating = false;
        patience = Connection.cancel(patience);
    }

    /** Null asks for the login screen: when guests are off or have no app, or "telnet -l" names an account. */
    private @Nullable Identity guest() {
        String name = link.terminal().variables().getOrDefault("USER", Identity.STRANGER.name());
        Identity guest = server.access().guest(name);
        return guest != null && server.apps().find("", guest.roles()) != null ? guest : null;
    }

    private void reply(int... bytes) {
        ByteBuf buffer =
                replies != null ? replies : connection.channel().alloc().ioBuffer();
        replies = buffer;
        for (int b : bytes) {
            buffer.writeByte(b);
        }
    }

    private void flushReplies() {
        ByteBuf buffer = replies;
        replies = null;
        if (buffer != null) {
            sendReply(compression.encode(buffer));
        }
    }

    private void sendReply(ByteBuf buffer) {
        // What a waiting buffer costs is its capacity.
        int cost = buffer.capacity();
        unsentReplyBytes += cost;
        connection.channel().writeAndFlush(buffer).addListener(sent -> unsentReplyBytes -= cost);
        if (unsentReplyBytes > MAX_UNSENT_REPLIES) {
            connection.report(Refusal.STALLED);
            connection.abort();
        }
    }

    @Override
    public void data(ByteBuf bytes) {
        link.input(bytes);
        if (link.heldInputBytes() >= MAX_HELD_INPUT) {
            connection.channel().config().setAutoRead(false);
        }
    }

    @Override
    public void negotiation(int verb, int option) {
        if (option == Telnet.COMPRESS && (verb == Telnet.DO || verb == Telnet.DONT) && compression.isAvailable()) {
            compress(verb == Telnet.DO);
        } else if (option != Telnet.TIMING_MARK) {
            negotiation.negotiation(verb, option);
            heardAnswer();
        } else if (verb == Telnet.WILL || verb == Telnet.WONT) {
            link.markAnswered();
        } else if (verb == Telnet.DO) {
            // After an interrupt, a client drops all output until this comes.
            reply(Telnet.IAC, Telnet.WILL, Telnet.TIMING_MARK);
        }
    }

    /** This is no answer about the terminal, so the session neither waits for it nor waits longer after it. */
    private void compress(boolean wanted) {
        if (wanted != compression.isOn()) {
            flushReplies();
            sendReply(wanted ? compression.start() : compression.stop());
        } else if (!wanted) {
            compression.declined();
        }
    }

    @Override
    public void subnegotiation(int option, byte[] payload) {
        negotiation.subnegotiation(option, payload);
        heardAnswer();
    }

    @Override
    public void command(int code) {
        switch (code) {
            case Telnet.BREAK, Telnet.INTERRUPT -> data(ControlKey.INTERRUPT.bytes());
            case Telnet.ABORT -> data(ControlKey.QUIT.bytes());
            case Telnet.SUSPEND -> data(ControlKey.SUSPEND.bytes());
            case Telnet.END_OF_FILE -> data(ControlKey.END_OF_FILE.bytes());
            case Telnet.ERASE_CHARACTER -> data(ControlKey.ERASE.bytes());
            case Telnet.ERASE_LINE -> data(ControlKey.KILL.bytes());
            case Telnet.ARE_YOU_THERE -> link.notice("Yes, the server is here.", Duration.ofSeconds(2));
            default -> {}
        }
    }

    @Override
    public void tooLong() {
        connection.refuse(Refusal.SUBNEGOTIATION);
    }

    @Override
    public void write(ByteBuf frame, Runnable written) {
        ByteBuf escaped = TelnetEncoder.escape(frame, negotiation.sendsBinary() || !speaksTelnet());
        ByteBuf encoded = compression.encode(escaped);
        wireBytes += encoded.readableBytes();
        connection.channel().writeAndFlush(encoded).addListener(result -> {
            if (result.isSuccess()) {
                written.run();
            } else {
                connection.abort();
            }
        });
    }

    @Override
    public long wireBytes() {
        return wireBytes;
    }

    @Override
    public boolean mark() {
        if (speaksTelnet()) {
            reply(Telnet.IAC, Telnet.DO, Telnet.TIMING_MARK);
            flushReplies();
        }
        return speaksTelnet();
    }

    @Override
    public void inputTaken(int bytes) {
        if (link.heldInputBytes() < MAX_HELD_INPUT) {
            connection.channel().config().setAutoRead(true);
        }
    }

    @Override
    public void close(int status) {
        if (compression.isOn()) {
            sendReply(compression.finish());
        }
        connection.close();
    }

    @Override
    public void abort() {
        connection.abort();
    }

    @Override
    public void hangUp(String lastLine) {
        stopNegotiating();
        link.end(lastLine, SessionLink.FAILURE);
    }

    @Override
    public void closed() {
        stopNegotiating();
        compression.close();
        link.closed();
    }

    @Override
    public void localEcho(boolean on) {
        negotiation.echo(!on);
        flushReplies();
    }
}
