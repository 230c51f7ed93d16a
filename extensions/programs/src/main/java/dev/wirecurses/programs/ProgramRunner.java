package dev.wirecurses.programs;

import dev.wirecurses.server.App;
import dev.wirecurses.server.Session;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts programs for callers, within limits that all of its programs share. A program has the server's rights, and
 * many let their user start a shell. Thread-safe.
 *
 * <pre>{@code
 * ProgramRunner runner = new ProgramRunner(64, 4);
 * App top = runner.app(Program.of("top", List.of("htop", "--readonly")));
 * builder.app(NamedApp.of("top", "The machine's processes", top).requiring("staff"));
 * }</pre>
 */
public final class ProgramRunner {
    private static final Logger LOG = LoggerFactory.getLogger(ProgramRunner.class);

    private final CopyCounter copies;

    /**
     * Sets how many programs may run at once. A caller is an account, or else a key, or else an address.
     *
     * @throws IllegalArgumentException if either is under 1
     */
    public ProgramRunner(int inAll, int perCaller) {
        if (inAll < 1 || perCaller < 1) {
            throw new IllegalArgumentException("a limit on programs must be at least 1");
        }
        copies = new CopyCounter(inAll, perCaller);
    }

    /** Returns an app in which the program fills the screen, and whose exit status is the program's. */
    public App app(Program program) {
        App app = new ProgramApp(this, program);
        return program.resumable ? App.resumable(app) : app;
    }

    /**
     * Starts a program at the size of the caller's screen. Call it from the app's thread.
     *
     * @throws ProgramException if a limit is reached, or the program cannot be run
     */
    public RunningProgram start(Program program, Session session) throws ProgramException {
        return start(program, session, session.screen().rows(), session.screen().columns());
    }

    /**
     * Starts a program at the size that its widget will have. That matters to one that asks only once.
     *
     * @throws ProgramException if a limit is reached, or the program cannot be run
     */
    public RunningProgram start(Program program, Session session, int rows, int columns) throws ProgramException {
        Runnable giveBack = () -> {};
        try {
            giveBack = copies.take(program, session);
            RunningProgram running = new RunningProgram(program, session, rows, columns);
            running.start(giveBack);
            giveBack = () -> {};
            return running;
        } catch (ProgramException e) {
            LOG.info("Session {} is refused the program {}: {}", session.id(), program.name, e.getMessage());
            throw e;
        } catch (IOException e) {
            LOG.error("Session {} cannot start the program {}: {}", session.id(), program.name, e.getMessage());
            throw new ProgramException(
                    "Sorry, " + program.name + " cannot be started. The operator can look up session " + session.id()
                            + ".",
                    e);
        } finally {
            giveBack.run();
        }
    }

    /** Returns how many copies of the program with this name are running. */
    public int copiesOf(String name) {
        return copies.copiesOf(name);
    }
}
