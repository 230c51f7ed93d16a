package dev.wirecurses.programs;

import dev.wirecurses.curses.Key;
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
import java.util.Optional;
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
 *     top.passKeys(Key.of(Key.Code.F12));
 *     top.onExit().thenRun(() -> ui.post(ui::quit));
 *     ui.run(Layout.row(orders, new Box("top", top)));
 * }
 * }</pre>
 */
public final class RunningProgram implements Widget, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningProgram.class);
    private static final int SCROLLBACK_ROWS = 200;

    final Program program;
    final Emulator emulator;
    private final Session session;
    private final TerminalView view;
    private final TerminalProcess process;
    private final ProgramMemory memory;
    private final long startedAt = System.nanoTime();
    private volatile boolean keysRefused;
    private volatile boolean outOfMemory;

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
        process = new TerminalProcess("program-" + session.id(), launch, this::feed);
        memory = new ProgramMemory(session, process::hangUp);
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
        if (!memory.coverScreen(emulator.rows(), emulator.columns())) {
            throw new ProgramException("The server is short of memory. Try again later.", null);
        }
        String id = session.id();
        try {
            int pid = process.start(() -> {
                memory.close();
                whenGone.run();
            });
            LOG.info("Session {} started the program {} as process {}", id, program.name, pid);
        } catch (IOException e) {
            memory.close();
            throw e;
        }
        CompletableFuture<Void> unused = process.exited()
                .thenAccept(status -> LOG.info(
                        "Session {}: the program {} ended with status {}{}",
                        id,
                        program.name,
                        status,
                        outOfMemory ? ", for want of memory" : process.isOutOfTime() ? ", at its time limit" : ""));
    }

    private void feed(byte[] output, int length) {
        emulator.feed(output, 0, length);
        if (!memory.coverEmulator(emulator.memory())) {
            outOfMemory = true;
            process.hangUp();
        }
    }

    private void send(byte[] bytes) {
        if (!process.send(bytes)) {
            keysRefused = true;
        }
    }

    Duration timeLeft() {
        return program.timeLimit.minusNanos(System.nanoTime() - startedAt);
    }

    /** Sets the keys that the program does not get, which go to the widgets round this one. */
    public RunningProgram passKeys(Key... keys) {
        view.passKeys(keys);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        if (keysRefused) {
            keysRefused = false;
            canvas.ui().screen().beep();
        }
        if (program.rows > 0 || memory.coverScreen(fit(canvas.rows()), fit(canvas.columns()))) {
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

    /** Why the server has ended it, in words for the caller. */
    Optional<String> whyEnded() {
        if (outOfMemory) {
            return Optional.of("The server is too short of memory to show " + program.name + ".");
        }
        return process.isOutOfTime() ? Optional.of("Your time in " + program.name + " is up.") : Optional.empty();
    }

    /** Hangs the program up if it still runs, and returns at once. Any thread may call this. */
    @Override
    public void close() {
        process.hangUp();
    }
}
