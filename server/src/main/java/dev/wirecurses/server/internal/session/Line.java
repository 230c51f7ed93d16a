package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.session.Link;
import dev.wirecurses.internal.session.ScreenSession;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The loop's side of one session, between its protocol and its screen. It exists before the screen does, to collect
 * the terminal's description and whatever is typed ahead. Unless a method says otherwise, call it on the loop.
 */
public final class Line implements Link {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;

    /** How long the last frame may take before the client is cut off. */
    private static final Duration LAST_FRAME = Duration.ofSeconds(5);
    /** Each resize costs a whole grid, so a stream of them is thinned to the latest at this interval. */
    private static final Duration RESIZE_INTERVAL = Duration.ofMillis(30);

    private final Site site;
    private final Connection connection;
    private final Wire wire;
    private final ClientTerminal terminal;
    private final InputFeed input;
    private final PacedOutput output;
    private final Traffic traffic;
    private @Nullable LiveSession session;
    private @Nullable Future<?> idleTimer;
    private @Nullable Future<?> resizeTimer;
    private @Nullable Future<?> endTimer;
    private int cellsHeld;
    private boolean resizeDue;
    private boolean ending;
    private boolean closed;

    public Line(Site site, Connection connection, Wire wire) {
        this.site = site;
        this.connection = connection;
        this.wire = wire;
        terminal = new ClientTerminal(site.limits(), this::resized);
        input = new InputFeed(wire::inputTaken);
        output = new PacedOutput(connection, wire, site.limits().get(Limit.STALL_TIME));
        traffic = new Traffic(site.reporter(), connection.protocol());
    }

    public ClientTerminal terminal() {
        return terminal;
    }

    /**
     * Gives the caller a screen and an app.
     *
     * @param identity null to show the login screen first
     * @param app the app's name, or "" for the default
     */
    public void open(@Nullable Identity identity, List<SshKey> offeredKeys, String app) {
        if (identity != null && site.apps().find(app, identity.roles()) == null) {
            end(site.apps().explainMissing(connection, app, identity.roles()), FAILURE);
            return;
        }
        Supplier<TerminalProfile> lookUp = terminal.profile();
        Consumer<TerminalProfile> start = profile -> start(profile, identity, offeredKeys, app);
        if (TerminalProfile.isReady(terminal.term())) {
            start.accept(lookUp.get());
        } else {
            site.files().execute(() -> {
                TerminalProfile profile = lookUp.get();
                connection.execute(() -> start.accept(profile));
            });
        }
    }

    private void start(TerminalProfile profile, @Nullable Identity identity, List<SshKey> offeredKeys, String app) {
        if (ending) {
            return;
        }
        // A ban ends sessions, and this connection may have been let in before it without having one yet.
        if (site.gatekeeper().isBanned(connection.address().getAddress())
                && (identity == null || !identity.roles().contains(Session.ADMIN))) {
            end(connection.report(Refusal.BANNED), FAILURE);
            return;
        }
        output.begin();
        LiveSession.Size size = affordableSize();
        ScreenSession screen = new ScreenSession(profile, size.rows(), size.columns(), this, inputLimits(), traffic);
        session = new LiveSession(site, this, screen, profile.term(), size, offeredKeys);
        connection.sessionOpened();
        watchIdleness();
        input.connect(screen);
        session.start(identity, app);
    }

    private LiveSession.Size affordableSize() {
        int wanted = CellBudget.cost(terminal.rows(), terminal.columns());
        cellsHeld = site.cells().exchange(cellsHeld, wanted);
        return cellsHeld == wanted
                ? new LiveSession.Size(terminal.rows(), terminal.columns())
                : new LiveSession.Size(
                        Math.min(terminal.rows(), CellBudget.ORDINARY_ROWS),
                        Math.min(terminal.columns(), CellBudget.ORDINARY_COLUMNS));
    }

    private InputLimits inputLimits() {
        Limits limits = site.limits();
        return new InputLimits(
                (int) limits.get(Limit.ESCAPE_DELAY).toMillis(),
                limits.get(Limit.SEQUENCE_BYTES),
                limits.get(Limit.PASTE_BYTES),
                limits.get(Limit.QUEUED_EVENTS));
    }

    private void watchIdleness() {
        Duration left = site.limits().get(Limit.IDLE_TIME).minus(traffic.idleTime());
        if (left.isNegative() || left.isZero()) {
            end(connection.report(Refusal.IDLE), FAILURE);
        } else {
            idleTimer = connection.schedule(this::watchIdleness, left);
        }
    }

    /** Takes terminal input. The buffer is only lent. */
    public void input(ByteBuf bytes) {
        traffic.received(bytes.readableBytes());
        input.offer(bytes);
    }

    public int heldInputBytes() {
        return input.heldBytes();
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
        if (session != null && !ending && !resizeDue) {
            session.resize(affordableSize());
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
    public void end(@Nullable String lastLine, int status) {
        if (ending) {
            return;
        }
        ending = true;
        idleTimer = Connection.cancel(idleTimer);
        endTimer = connection.schedule(wire::abort, LAST_FRAME);
        Runnable close = () -> wire.close(status);
        if (session != null) {
            session.screenSession().finish(lastLine, close);
            output.stopPacing();
        } else {
            wire.write(lastLine == null ? Unpooled.EMPTY_BUFFER : Wording.line(lastLine), close);
        }
    }

    /** The protocol has closed the session, or lost it. */
    public void closed() {
        if (closed) {
            return;
        }
        closed = true;
        ending = true;
        idleTimer = Connection.cancel(idleTimer);
        resizeTimer = Connection.cancel(resizeTimer);
        endTimer = Connection.cancel(endTimer);
        cellsHeld = site.cells().exchange(cellsHeld, 0);
        input.close();
        output.close();
        if (session != null) {
            connection.sessionClosed();
            session.disconnected();
        }
    }

    Connection connection() {
        return connection;
    }

    Traffic traffic() {
        return traffic;
    }

    @Override
    public ByteBuf buffer() {
        return connection.channel().alloc().ioBuffer();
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
}
