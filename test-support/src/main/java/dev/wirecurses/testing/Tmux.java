package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** A command in a real terminal: one pane of a tmux server of its own, which {@link #close} ends. */
public final class Tmux implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(45);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    private final Path folder;

    private Tmux(Path folder) {
        this.folder = folder;
    }

    /**
     * Starts a command, with no shell unless it is a single word. TERM is {@code tmux-256color} and the locale UTF-8;
     * begin with {@code env} for others. The screen stays when the command ends. Skips the test if tmux is missing.
     */
    public static Tmux start(int rows, int columns, String... command) {
        Prerequisites.command("tmux");
        try {
            Tmux tmux = new Tmux(Files.createTempDirectory("tmux"));
            Files.writeString(tmux.folder.resolve("conf"), """
                    set -g status off
                    set -g escape-time 0
                    set -g default-terminal tmux-256color
                    set -g remain-on-exit on
                    set -gq remain-on-exit-format ""
                    """);
            tmux.run(List.of("new-session", "-d", "-x", "" + columns, "-y", "" + rows, "--"), command);
            return tmux;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Presses keys by tmux's names: {@code Enter}, {@code Up}, {@code F5}, {@code C-c}, {@code M-x}, {@code q}. */
    public void press(String... keys) {
        run(List.of("send-keys", "--"), keys);
    }

    /** Types text, or any bytes that UTF-8 can spell. */
    public void type(String text) {
        run(
                List.of("send-keys", "-H"),
                HexFormat.ofDelimiter(" ").formatHex(text.getBytes(UTF_8)).split(" ", -1));
    }

    /** Pastes text, in brackets if the program has asked for them. */
    public void paste(String text) {
        run(List.of("set-buffer", "--"), text);
        run(List.of("paste-buffer", "-p"));
    }

    public void resize(int rows, int columns) {
        run(List.of("resize-window"), "-x", "" + columns, "-y", "" + rows);
    }

    /** The screen, a line to a row, without trailing blanks. */
    public String capture() {
        return run(List.of("capture-pane", "-p"));
    }

    /** The screen with its colours and attributes as escape sequences, and its trailing blanks. */
    public String captureStyled() {
        return run(List.of("capture-pane", "-p", "-e", "-N"));
    }

    /** The value of one of tmux's variables, such as {@code alternate_on}, {@code cursor_x} or {@code pane_title}. */
    public String variable(String name) {
        return run(List.of("display-message", "-p"), "#{" + name + "}").strip();
    }

    /** Waits until the screen contains some text, and returns the screen. */
    public String await(String text) {
        return await("\"" + text + "\"", screen -> screen.contains(text));
    }

    /** Waits until the screen meets a condition, and returns the screen; fails, showing it, if it never does. */
    public String await(String what, Predicate<String> condition) {
        long start = System.nanoTime();
        String screen = capture();
        while (!condition.test(screen)) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain for " + what + "; the screen shows:\n" + screen);
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            screen = capture();
        }
        return screen;
    }

    /** Waits until the command has ended, and returns its exit status. */
    public int awaitExit() {
        await("the command to end", screen -> {
            // tmux can miss a SIGCHLD while it updates utmp. The end of any other child makes it look again.
            // It can miss that one's too, so the child runs in the background, where nothing waits for it.
            run(List.of("run-shell", "-b"), "true");
            return !variable("pane_dead_status").isEmpty();
        });
        return Integer.parseInt(variable("pane_dead_status"));
    }

    @Override
    public void close() {
        if (!Files.exists(folder)) {
            return;
        }
        run(List.of("kill-server"));
        try {
            Files.deleteIfExists(folder.resolve("socket"));
            Files.delete(folder.resolve("conf"));
            Files.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String run(List<String> command, String... arguments) {
        List<String> line = new ArrayList<>(List.of("tmux", "-u", "-S", folder + "/socket", "-f", folder + "/conf"));
        line.addAll(command);
        line.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("TMUX.*|LC_.*|COLORTERM|NO_COLOR"));
        builder.environment().put("LANG", "C.UTF-8");
        try {
            Process process = builder.start();
            // Reading a pipe cannot be interrupted, so a test's own timeout would not end a tmux that hangs.
            CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .execute(process::destroyForcibly);
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("tmux " + command.get(0) + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
