package dev.wirecurses.local.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** This process as a job of a shell. Java can neither send a stop signal nor ask who has the terminal. */
final class JobControl {
    private static final Path STAT = Path.of("/proc/self/stat");
    /** Places in that file, counted from the field after the command's name. */
    private static final int OWN_GROUP = 2;

    private static final int FOREGROUND_GROUP = 5;

    private JobControl() {}

    /** Whether another job has the terminal. Where that cannot be told, the system stops us when we touch it. */
    static boolean isInBackground() {
        try {
            String stat = Files.readString(STAT, ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return Long.parseLong(fields[FOREGROUND_GROUP]) > 0 && !fields[FOREGROUND_GROUP].equals(fields[OWN_GROUP]);
        } catch (IOException notLinux) {
            return false;
        }
    }

    /**
     * Keeps the system from stopping the job for using the terminal from the background, until the result is run. A job
     * that is continued there after SIGSTOP is still in a read, and would stop again before it could act on any signal.
     * The read fails instead, so this does nothing where {@link #isInBackground} could not tell that from a hang-up.
     */
    static Runnable ignoreTerminalStops() {
        if (!Files.isReadable(STAT)) {
            return () -> {};
        }
        Object outerRead = ignore("TTIN");
        Object outerWrite = ignore("TTOU");
        return () -> {
            Signals.unregister("TTIN", outerRead);
            Signals.unregister("TTOU", outerWrite);
        };
    }

    /** Returns the earlier handler. An empty handler would not do: the call would be retried, and stty not inherit it. */
    private static @Nullable Object ignore(String signal) {
        Object outer = Signals.registerDefault(signal);
        try {
            // JLine has no call for this, but "unregister" installs whichever handler it is given.
            Signals.unregister(
                    signal,
                    Class.forName("sun.misc.SignalHandler").getField("SIG_IGN").get(null));
        } catch (ReflectiveOperationException noSignals) {
            // Then the job stops, and ends once it is in the foreground.
        }
        return outer;
    }

    /**
     * Stops every process of the job, as the driver does for Ctrl+Z, and returns when it is continued. The sender is in
     * the job too, so it ends only then; or at once, if there is no shell to go back to and the signal is discarded.
     */
    static void stopJob(CompletableFuture<?> continued) {
        try {
            Process sender = kill("TSTP", 0);
            CompletableFuture.anyOf(sender.onExit(), continued).join();
            sender.destroyForcibly();
        } catch (IOException noShell) {
            // Then the program carries on, as where there is no job control.
        }
    }

    /** Stops this process alone, and returns whether it could. */
    static boolean stopProcess() {
        try {
            return kill("STOP", ProcessHandle.current().pid()).onExit().join().exitValue() == 0;
        } catch (IOException noShell) {
            return false;
        }
    }

    private static Process kill(String signal, long target) throws IOException {
        return new ProcessBuilder("/bin/sh", "-c", "kill -s " + signal + " " + target).start();
    }
}
