package dev.wirecurses.server.internal.session;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.internal.host.AttachmentLimits;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.Link;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The loop's side of one session, between its protocol and its screen. It exists before the screen does, to collect
 * the terminal's description and whatever is typed ahead, and it can move from one session to another. Unless a method says otherwise, call it on the loop.
 */
public final class SessionLink implements Link, ChannelEndpoint {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;

    /** How long the last frame may take before the client is cut off. */
    private static final Duration LAST_FRAME = Duration.ofSeconds(5);
    /** Each resize costs a whole grid, so a stream of them is thinned to the latest at this interval. */
    private static final Duration RESIZE_INTERVAL = Duration.ofMillis(30);

    private static final Duration NOTICE_TIME = Duration.ofSeconds(5);

    /** This object with its parts, and an SSH channel. */
    private static final int OWN_BYTES = 2048;

    private final ServerContext server;
    private final Connection connection;
    private final SessionChannel channel;
    private final ClientTerminal terminal;
    private final PasteLease pastes;
    private final InputFeed input;
    private final PacedOutput output;
    private final Traffic traffic;
    private List<SshKey> offeredKeys = List.of();
    private @Nullable TerminalType type;
    private @Nullable LiveSession session;
    private @Nullable ScreenMemory memory;
    private @Nullable TerminalAttachment attachment;
    private @Nullable Future<?> idleTimer;
    private @Nullable Future<?> resizeTimer;
    private @Nullable Future<?> endTimer;
    private boolean hadSession;
    private boolean shortageReported;
    private boolean resizeDue;
    private boolean ending;
    private boolean closed;

    public SessionLink(ServerContext server, Connection connection, SessionChannel channel) {
        this.server = server;
        this.connection = connection;
        this.channel = channel;
        terminal = new ClientTerminal(server.limits(), this::resized);
        pastes = new PasteLease(server.memory(), () -> notice(connection.report(Refusal.PASTE_MEMORY), NOTICE_TIME));
        input = new InputFeed(channel::inputTaken, pastes::queueHasRoom);
        output = new PacedOutput(connection, channel, server.limits().get(Limit.STALL_TIME));
        traffic = new Traffic(server.reporter(), connection.protocol());
    }

    public ClientTerminal terminal() {
        return terminal;
    }

    /**
     * Gives the caller a screen and an app, or runs their command.
     *
     * @param identity null to show the login screen first
     * @param line a command line, an app's name, or "" for the default app. Unless an app has the name
     *     {@code resume}, that asks for an earlier session
     */
    public void open(@Nullable Identity identity, List<SshKey> offeredKeys, String line) {
        this.offeredKeys = offeredKeys;
        Supplier<TerminalType> lookUp = terminal.type();
        // An SSH connection can ask for a session long after its login.
        server.files().execute(() -> {
            server.access().refresh();
            TerminalType found = lookUp.get();
            connection.execute(() -> {
                type = found;
                if (!ending) {
                    new SessionOpener(server, this).open(identity, line);
                }
            });
        });
    }

    /** Begins a new session, if there is memory for one. */
    void start(@Nullable Identity identity, boolean admin, String app) {
        ScreenMemory own = new ScreenMemory(server);
        if (!own.admit(admin)) {
            end(connection.report(Refusal.MEMORY), FAILURE);
            return;
        }
        memory = own;
        LiveSession.Size size = affordableSize();
        LiveSession opened = new LiveSession(
                server, this, new HostedScreen(requireNonNull(type), size.rows(), size.columns()), size);
        attach(opened, size);
        if (identity != null) {
            admitted(identity);
        }
        input.connect(attachment);
        opened.start(identity, app);
    }

    /** Leaves the channel to a command, which has yet to be started. */
    CommandSession becomeCommand(Identity identity, CommandSession.Request request) {
        CommandLink next = new CommandLink(server, connection, (CommandChannel) channel, traffic);
        ByteBuf typedAhead = input.surrender();
        closed();
        next.open(typedAhead);
        return new CommandSession(server, next, identity, request, requireNonNull(type));
    }

    boolean hasTerminal() {
        return !(channel instanceof CommandChannel optional) || optional.hasTerminal();
    }

    /** The caller is past the login. */
    void admitted(Identity identity) {
        connection.loggedIn();
        // SSH reports its logins itself, once for each connection.
        if (connection.protocol() == Protocol.TELNET && identity.guest()) {
            server.reporter().tell(listener -> listener.loggedIn(Protocol.TELNET, ServerListener.Login.GUEST));
        }
    }

    /** Lets the caller type into the session that this link has {@linkplain #adopt adopted}. */
    void resumed() {
        connection.loggedIn();
        input.connect(attachment);
    }

    /** Shows a session that was begun on another link, and returns the size that it now has. */
    LiveSession.Size adopt(LiveSession earlier, ScreenMemory itsMemory) {
        memory = itsMemory;
        LiveSession.Size size = affordableSize();
        attach(earlier, size);
        return size;
    }

    private void attach(LiveSession target, LiveSession.Size size) {
        if (!hadSession) {
            hadSession = true;
            output.begin();
            connection.sessionOpened();
            watchIdleness();
        }
        session = target;
        attachment =
                target.hosted().attach(this, requireNonNull(type), size.rows(), size.columns(), inputLimits(), traffic);
    }

    /** Leaves a session that has let go of this link, and then runs {@code next} unless the link has ended. */
    void moveOn(Runnable next) {
        TerminalAttachment leaving = attachment;
        if (ending || leaving == null) {
            return;
        }
        leaveSession();
        leaving.finish(null, () -> {
            attachment = null;
            input.connect(null);
            if (!ending) {
                next.run();
            }
        });
    }

    private void leaveSession() {
        if (memory != null) {
            memory.linkClosed();
        }
        memory = null;
        session = null;
    }

    private LiveSession.Size affordableSize() {
        return memory().afford(new LiveSession.Size(terminal.rows(), terminal.columns()), () -> {
            if (!shortageReported) {
                shortageReported = true;
                connection.report(Refusal.SCREEN_MEMORY);
            }
        });
    }

    private AttachmentLimits inputLimits() {
        Limits limits = server.limits();
        return AttachmentLimits.of(
                (int) limits.get(Limit.ESCAPE_DELAY).toMillis(),
                limits.get(Limit.SEQUENCE_BYTES),
                limits.get(Limit.PASTE_BYTES),
                limits.get(Limit.QUEUED_EVENTS),
                pastes);
    }

    private void watchIdleness() {
        Duration left = server.limits().get(Limit.IDLE_TIME).minus(traffic.idleTime());
        if (left.isNegative() || left.isZero()) {
            end(connection.report(Refusal.IDLE), FAILURE);
        } else {
            idleTimer = connection.schedule(this::watchIdleness, left);
        }
    }

    @Override
    public void input(ByteBuf bytes) {
        traffic.received(bytes.readableBytes());
        input.offer(bytes);
    }

    public int heldInputBytes() {
        return input.heldBytes();
    }

    /** The memory that the client has caused here, apart from the screen and its pastes. */
    @Override
    public long heldBytes() {
        return OWN_BYTES + terminal.heldBytes() + input.capacity();
    }

    public void markAnswered() {
        output.markAnswered();
    }

    public void notice(String text, Duration shownFor) {
        if (session != null) {
            session.notice(text, shownFor);
        }
    }

    private void resized() {
        resizeDue = resizeTimer != null;
        LiveSession shown = session;
        if (shown != null && !ending && !resizeDue) {
            shown.lifecycle().whileOwner(this, () -> {
                LiveSession.Size size = affordableSize();
                shown.resized(size);
                requireNonNull(attachment).resize(size.rows(), size.columns());
            });
            resizeTimer = connection.schedule(
                    () -> {
                        resizeTimer = null;
                        if (resizeDue) {
                            resized();
                        }
                    },
                    RESIZE_INTERVAL);
        }
    }

    /** Restores the terminal, writes a last line if there is one, and closes. Only the first call counts. */
    @Override
    public void end(@Nullable String lastLine, int status) {
        if (ending) {
            return;
        }
        ending = true;
        idleTimer = Connection.cancel(idleTimer);
        endTimer = connection.schedule(channel::abort, LAST_FRAME);
        Runnable close = () -> channel.close(status);
        if (session != null) {
            session.lifecycle().linkEnding(this);
        }
        if (attachment != null) {
            attachment.finish(lastLine, close);
            output.stopPacing();
        } else if (lastLine != null && !hasTerminal()) {
            ((CommandChannel) channel).writeError(Wording.plainLine(lastLine), close);
        } else {
            channel.write(lastLine == null ? Unpooled.EMPTY_BUFFER : Wording.line(lastLine), close);
        }
    }

    @Override
    public void closed() {
        if (closed) {
            return;
        }
        closed = true;
        ending = true;
        idleTimer = Connection.cancel(idleTimer);
        resizeTimer = Connection.cancel(resizeTimer);
        endTimer = Connection.cancel(endTimer);
        pastes.close();
        terminal.forgetVariables();
        input.close();
        output.close();
        if (hadSession) {
            connection.sessionClosed();
        }
        if (attachment != null) {
            attachment.close();
        }
        if (session != null) {
            session.lifecycle().linkClosed(this);
        }
        // An SSH client can keep its closed channel, and so this link, for as long as it likes.
        attachment = null;
        leaveSession();
    }

    /** Reports a refusal, and returns the line for the caller. */
    String report(Refusal why) {
        return connection.report(why);
    }

    /** Any thread. */
    InetSocketAddress address() {
        return connection.address();
    }

    ScheduledExecutorService loop() {
        return connection.channel().eventLoop();
    }

    ScreenMemory memory() {
        return requireNonNull(memory);
    }

    LiveSession.LinkDetails details() {
        return new LiveSession.LinkDetails(
                address(),
                connection.protocol(),
                requireNonNull(type).term(),
                offeredKeys,
                traffic,
                terminal().variables().getOrDefault("USER", ""));
    }

    @Override
    public ByteBuf buffer(int capacity) {
        return connection.channel().alloc().ioBuffer(capacity);
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        if (closed) {
            frame.release();
        } else {
            output.send(frame, gone);
        }
    }

    @Override
    public void resumeInput() {
        input.resume();
    }

    @Override
    public void execute(Runnable task) {
        connection.execute(task);
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        return connection.schedule(task, Duration.ofMillis(delayMillis));
    }

    @Override
    public void localEcho(boolean on) {
        channel.localEcho(on);
    }
}
