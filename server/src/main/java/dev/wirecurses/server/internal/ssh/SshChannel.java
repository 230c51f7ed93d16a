package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.command.CommandLine;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.session.ChannelEndpoint;
import dev.wirecurses.server.internal.session.ClientTerminal;
import dev.wirecurses.server.internal.session.CommandChannel;
import dev.wirecurses.server.internal.session.ControlKey;
import dev.wirecurses.server.internal.session.SessionLink;
import dev.wirecurses.server.internal.session.Signal;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.sshd.client.future.DefaultOpenFuture;
import org.apache.sshd.client.future.OpenFuture;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.RemoteWindow;
import org.apache.sshd.common.channel.RequestHandler.Result;
import org.apache.sshd.common.channel.exception.SshChannelOpenException;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.AbstractServerChannel;
import org.jspecify.annotations.Nullable;

/** A session channel (RFC 4254): a screen or a command of the server's own, and never a subsystem or a forwarding. */
final class SshChannel extends AbstractServerChannel implements CommandChannel {

    private static final int MAX_PACKET_BYTES = 16 * 1024;
    /** Smaller packets would make each frame a long job for the loop. */
    private static final int MIN_PACKET_BYTES = 128;

    /** How long a socket may take to accept a packet that is ahead of an exit status. */
    private static final Duration LAST_PACKET = Duration.ofSeconds(5);

    /** OpenSSH's extension, by which either side says that it has nowhere to put any more of the channel's data. */
    private static final String END_OF_WRITE = "eow@openssh.com";

    private static final int MAX_WAITING_SIGNALS = 64;
    private static final Map<String, ControlKey> SIGNALS =
            Map.of("INT", ControlKey.INTERRUPT, "QUIT", ControlKey.QUIT, "TSTP", ControlKey.SUSPEND);

    private final SshConnection ssh;
    private final Connection connection;
    private final SessionLink link;
    private ChannelEndpoint endpoint;
    private @Nullable ByteBuf unsent;
    private boolean unsentIsError;
    private @Nullable Runnable written;
    private boolean awaitingSocket;
    private boolean hasTerminal;
    private boolean started;
    private boolean isCommand;
    private boolean inputEnded;
    private int unearnedCredit;
    private long wireBytes;

    SshChannel(SshConnection ssh) {
        super(null);
        this.ssh = ssh;
        connection = ssh.connection();
        link = new SessionLink(ssh.server(), connection, this);
        endpoint = link;
    }

    @Override
    protected OpenFuture doInit(Buffer buffer) {
        if (getRemoteWindow().getPacketSize() < MIN_PACKET_BYTES) {
            return refuse("The maximum packet size is too small.");
        }
        Refusal refusal = ssh.add(this);
        return refusal == null ? super.doInit(buffer) : refuse(connection.report(refusal));
    }

    private OpenFuture refuse(String reason) {
        close(true);
        OpenFuture refused = new DefaultOpenFuture(this, this);
        refused.setException(
                new SshChannelOpenException(getChannelId(), SshConstants.SSH_OPEN_RESOURCE_SHORTAGE, reason));
        return refused;
    }

    @Override
    protected void handleChannelRequest(String request, boolean wantReply, Buffer buffer) throws IOException {
        if (isClosing()) {
            return;
        }
        if (!started && (request.equals("shell") || request.equals("exec"))) {
            byte[] line = request.equals("exec") ? buffer.getBytes() : new byte[0];
            sendResponse(buffer, request, Result.ReplySuccess, wantReply);
            start(line);
        } else {
            boolean done = switch (request) {
                case "break" -> signal(Signal.INT.name());
                case END_OF_WRITE -> started && (isCommand || !hasTerminal) && signal(Signal.PIPE.name());
                case "signal" -> signal(buffer.getString());
                default -> configure(request, buffer);
            };
            sendResponse(buffer, request, done ? Result.ReplySuccess : Result.ReplyFailure, wantReply);
        }
    }

    /** A screen reads a signal as its key. A command is cancelled. */
    private boolean signal(String name) {
        if (!started || (hasTerminal && !isCommand)) {
            return type(SIGNALS.get(name));
        }
        Optional<Signal> known = Signal.named(name);
        known.ifPresent(signal -> endpoint.end(null, signal.status()));
        return known.isPresent();
    }

    /** A signal takes none of the channel's window, so it earns no credit, and only so many may wait. */
    private boolean type(@Nullable ControlKey key) {
        if (key == null || !started || unearnedCredit >= MAX_WAITING_SIGNALS) {
            return false;
        }
        unearnedCredit++;
        link.input(key.bytes());
        return true;
    }

    private boolean configure(String request, Buffer buffer) {
        ClientTerminal terminal = link.terminal();
        if (request.equals("pty-req") && !started) {
            if (!ssh.mayHaveTerminal()) {
                return false;
            }
            hasTerminal = true;
            terminal.describe(buffer.getString(), null, null);
        } else if (!request.equals("window-change")) {
            return request.equals("env") && !started && terminal.setVariable(buffer.getString(), buffer.getString());
        }
        long columns = buffer.getUInt();
        terminal.resize(buffer.getUInt(), columns);
        return true;
    }

    private void start(byte[] line) {
        started = true;
        try {
            ssh.open(link, CommandLine.decode(line));
        } catch (CommandException mistake) {
            link.end(mistake.getMessage(), mistake.status());
        }
    }

    @Override
    public boolean hasTerminal() {
        return hasTerminal;
    }

    @Override
    public void handOver(ChannelEndpoint command) {
        endpoint = command;
        isCommand = true;
        if (inputEnded) {
            command.inputEnded();
        }
    }

    @Override
    public void handleEof() throws IOException {
        super.handleEof();
        inputEnded = true;
        endpoint.inputEnded();
    }

    /** A client that does not know it ignores it, since no reply is asked for. */
    @Override
    public void declineInput() {
        if (isOpen()) {
            Buffer request = ssh.createBuffer(SshConstants.SSH_MSG_CHANNEL_REQUEST, Long.SIZE);
            request.putUInt(getRecipient());
            request.putString(END_OF_WRITE);
            request.putBoolean(false);
            ssh.send(request);
        }
    }

    long heldBytes() {
        return endpoint.heldBytes();
    }

    void hangUp(String lastLine) {
        endpoint.end(lastLine, SessionLink.FAILURE);
    }

    @Override
    protected void doWriteData(byte[] data, int offset, long length) {
        endpoint.input(Unpooled.wrappedBuffer(data, offset, (int) length));
    }

    @Override
    protected void doWriteExtendedData(byte[] data, int offset, long length) {
        inputTaken((int) length);
    }

    /** Holding back credit stops the client. Pausing the socket would also stop its window adjustments and rekeys. */
    @Override
    public void inputTaken(int bytes) {
        int unearned = Math.min(bytes, unearnedCredit);
        unearnedCredit -= unearned;
        try {
            if (isOpen()) {
                getLocalWindow().release(bytes - unearned);
            }
        } catch (IOException e) {
            ssh.exceptionCaught(e);
        }
    }

    @Override
    public void write(ByteBuf frame, Runnable whenWritten) {
        write(frame, false, whenWritten);
    }

    @Override
    public void writeError(ByteBuf bytes, Runnable whenWritten) {
        write(bytes, true, whenWritten);
    }

    private void write(ByteBuf bytes, boolean isError, Runnable whenWritten) {
        unsent = bytes;
        unsentIsError = isError;
        written = whenWritten;
        pump();
    }

    @Override
    public void handleWindowAdjust(Buffer buffer) throws IOException {
        super.handleWindowAdjust(buffer);
        pump();
    }

    private void pump() {
        RemoteWindow window = getRemoteWindow();
        while (unsent != null && !awaitingSocket) {
            if (!unsent.isReadable() || isClosing()) {
                finishFrame();
                return;
            }
            int length = (int) Math.min(
                    Math.min(unsent.readableBytes(), MAX_PACKET_BYTES),
                    Math.min(window.getSize(), window.getPacketSize()));
            if (length == 0) {
                return;
            }
            window.consume(length);
            sendData(unsent, length);
        }
    }

    private void sendData(ByteBuf frame, int length) {
        Buffer packet = ssh.createBuffer(
                unsentIsError ? SshConstants.SSH_MSG_CHANNEL_EXTENDED_DATA : SshConstants.SSH_MSG_CHANNEL_DATA,
                1 + 3 * Integer.BYTES + length);
        packet.putUInt(getRecipient());
        if (unsentIsError) {
            packet.putUInt(SshConstants.SSH_EXTENDED_DATA_STDERR);
        }
        packet.putUInt(length);
        int start = packet.wpos();
        packet.wpos(start + length);
        frame.readBytes(packet.array(), start, length);
        IoWriteFuture sent = ssh.send(packet);
        // MINA compresses and encrypts a packet in its own buffer, which it may put off until a key exchange is over.
        if (sent.isWritten()) {
            wireBytes += packet.available();
        } else {
            awaitingSocket = true;
            sent.addListener(done -> connection.execute(() -> {
                wireBytes += packet.available();
                awaitingSocket = !done.isWritten();
                pump();
            }));
        }
    }

    private void finishFrame() {
        Runnable then = written;
        dropFrame();
        if (then != null && isOpen()) {
            then.run();
        }
    }

    private void dropFrame() {
        ReferenceCountUtil.release(unsent);
        unsent = null;
        written = null;
    }

    @Override
    public long wireBytes() {
        return wireBytes;
    }

    @Override
    public boolean mark() {
        return ssh.mark(this);
    }

    void markAnswered() {
        link.markAnswered();
    }

    @Override
    public void close(int status) {
        if (awaitingSocket) {
            Future<?> unused = connection.schedule(this::abortIfStalled, LAST_PACKET);
        }
        try {
            sendExitStatus(status);
            sendEof();
            close(false);
        } catch (IOException e) {
            ssh.exceptionCaught(e);
        }
    }

    private void abortIfStalled() {
        if (awaitingSocket) {
            connection.abort();
        }
    }

    /** Other sessions on the same connection are spared, unless it is the socket that has stalled. */
    @Override
    public void abort() {
        if (ssh.hasOneChannel() || awaitingSocket) {
            connection.abort();
        } else {
            close(false);
            release();
        }
    }

    /** MINA closes channels on its own thread too, when a flush after a key exchange fails. */
    @Override
    protected void preClose() {
        connection.execute(this::endSession);
        addCloseFutureListener(closed -> connection.execute(this::release));
        super.preClose();
    }

    private void endSession() {
        dropFrame();
        endpoint.closed();
    }

    /** Frees everything. It is safe to call again. */
    void release() {
        endSession();
        ssh.remove(this);
    }
}
