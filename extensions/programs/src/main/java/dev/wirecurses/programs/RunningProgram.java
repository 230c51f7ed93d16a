package dev.wirecurses.programs;

import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.programs.internal.Launch;
import dev.wirecurses.programs.internal.TerminalProcess;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.TerminalView;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of a program, and the widget that shows it. It is hung up when it is closed, its time is up, its session ends
 * or the JVM exits: all of its processes get SIGHUP, and SIGKILL four seconds later.
 *
 * <pre>{@code
 * try (RunningProgram top = runner.start(program, session)) {
 *     top.view().passKeys(Key.of(Key.Code.F12));
 *     top.onExit().thenRun(() -> ui.post(ui::quit));
 *     ui.run(Layout.row(orders, new Box("top", top)));
 * }
 * }</pre>
 */
public final class RunningProgram implements Widget, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningProgram.class);
    private static final int SCROLLBACK_ROWS = 200;

    /** The scrollback, and input that has not been read. */
    private static final long MEMORY = 2 << 20;

    /** With a true colour of its own in every cell of both screens. */
    private static final long MEMORY_PER_CELL = 192;

    /** So that dragging a window takes few leases. */
    private static final int CELLS_PER_STEP = 2000;

    final Program program;
    final Emulator emulator;
    private final Session session;
    private final TerminalView view;
    private final TerminalProcess process;
    private final long startedAt = System.nanoTime();
    private volatile boolean keysRefused;
    private int leasedCells;

    RunningProgram(Program program, Session session, int rows, int columns) throws IOException {
        this.program = program;
        this.session = session;
        boolean fixed = program.rows > 0;
        emulator = new Emulator(
                program.mode,
                fixed ? program.rows : fit(rows),
                fixed ? program.columns : fit(columns),
                SCROLLBACK_ROWS);
        session.screen().terminal().background().ifPresent(emulator::background);
        view = new TerminalView(emulator);
        if (fixed) {
            view.keepSize();
        }
        Launch launch = new Launch(
                program.executable(),
                program.command,
                environment(program, session),
                program.directory,
                emulator.rows(),
                emulator.columns(),
                program.mode == Emulator.Mode.XTERM,
                program.timeLimit);
        process = new TerminalProcess(
                "program-" + session.id(), launch, (bytes, count) -> emulator.feed(bytes, 0, count));
        view.onResize(process::resize);
        emulator.onInput(this::send);
    }

    private static int fit(int size) {
        return Math.max(1, Math.min(size, Emulator.MAX_SIZE));
    }

    private static Map<String, String> environment(Program program, Session session) {
        Map<String, String> variables = new TreeMap<>();
        variables.put("TERM", program.mode.term());
        // In a UTF-8 locale, curses would draw its lines in UTF-8 on a terminal that reads CP437.
        variables.put("LANG", program.mode == Emulator.Mode.XTERM ? "C.UTF-8" : "C");
        variables.putAll(program.variables);
        variables.put("WIRECURSES_USER", session.account().orElseGet(session::user));
        variables.put("WIRECURSES_USER_PROVED", session.account().isPresent() ? "1" : "0");
        return variables;
    }

    /** Starts the process. Unless this throws, {@code whenGone} runs once nothing is left of it. */
    void start(Runnable whenGone) throws IOException, ProgramException {
        leasedCells = inSteps(emulator.rows(), emulator.columns());
        long memory = MEMORY + MEMORY_PER_CELL * leasedCells;
        Session.Lease lease = session.lease(memory, process::hangUp)
                .orElseThrow(() -> new ProgramException("The server is short of memory. Try again later.", null));
        String id = session.id();
        try {
            int pid = process.start(() -> {
                lease.close();
                whenGone.run();
            });
            LOG.info("Session {} started the program {} as process {}", id, program.name, pid);
        } catch (IOException e) {
            lease.close();
            throw e;
        }
        CompletableFuture<Void> unused = process.exited()
                .thenAccept(status -> LOG.info(
                        "Session {}: the program {} ended with status {}{}",
                        id,
                        program.name,
                        status,
                        isOutOfTime() ? ", at its time limit" : ""));
    }

    private void send(byte[] bytes) {
        if (!process.send(bytes)) {
            keysRefused = true;
        }
    }

    Duration timeLeft() {
        return program.timeLimit.minusNanos(System.nanoTime() - startedAt);
    }

    /** Returns the view that this draws, to say which keys it leaves to other widgets. Leave its resize listener. */
    public TerminalView view() {
        return view;
    }

    @Override
    public void draw(Canvas canvas) {
        if (keysRefused) {
            keysRefused = false;
            canvas.ui().screen().beep();
        }
        if (program.rows > 0 || afford(inSteps(canvas.rows(), canvas.columns()))) {
            canvas.draw(view);
        } else {
            canvas.draw(
                    view,
                    0,
                    0,
                    Math.min(canvas.rows(), emulator.rows()),
                    Math.min(canvas.columns(), emulator.columns()));
        }
    }

    private static int inSteps(int rows, int columns) {
        return (fit(rows) * fit(columns) + CELLS_PER_STEP - 1) / CELLS_PER_STEP * CELLS_PER_STEP;
    }

    private boolean afford(int cells) {
        if (cells > leasedCells) {
            session.lease(MEMORY_PER_CELL * (cells - leasedCells), () -> {}).ifPresent(more -> {
                leasedCells = cells;
                CompletableFuture<Void> unused = process.gone().thenRun(more::close);
            });
        }
        return cells <= leasedCells;
    }

    /**
     * Shows the program as a page until it ends, and then its last screen until a key, if it left anything to read.
     * Meanwhile, a session whose line drops is kept only if the program is {@linkplain Program#withResume resumable}.
     *
     * @return false if the interface quit first, as it does when the server stops
     */
    public boolean show(Ui ui) {
        FullScreen screen = new FullScreen(this, session, ui);
        return screen.showUntilExit() && screen.pause();
    }

    /**
     * Returns the exit status to come, which is 128 and its number if a signal ended the program. By then the last
     * output is on the view.
     */
    public CompletableFuture<Integer> onExit() {
        return process.exited().copy();
    }

    /** Returns a future that completes when the program's children have ended too, and it no longer counts. */
    public CompletableFuture<Void> onGone() {
        return process.gone().copy();
    }

    /** Returns whether its time limit has ended it. */
    public boolean isOutOfTime() {
        return process.isOutOfTime();
    }

    /** Hangs the program up if it still runs, and returns at once. Any thread may call this. */
    @Override
    public void close() {
        process.hangUp();
    }
}
