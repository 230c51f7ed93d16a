package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * An X server with no monitor and no window manager, on the first free display number. Its programs have a home folder
 * of their own and none of this machine's variables, so nobody's settings change a test.
 */
public final class XDisplay implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 45;
    private static final int GRACE_SECONDS = 5;

    private final Path folder;
    private final Process server;
    private String name = "";

    /** Keeps its files in a folder. Skips the test if Xvfb is missing. */
    public XDisplay(Path folder) {
        this.folder = folder;
        Path number = newFile("display");
        String options = "-displayfd 1 -nolisten tcp -noreset -screen 0 1280x800x24 -fbdir .";
        server = launch(List.of(("Xvfb " + options).split(" ")), Redirect.to(number.toFile()));
        try {
            Await.until("Xvfb to start", () -> read(number).endsWith("\n") || !server.isAlive());
            if (!server.isAlive()) {
                throw new AssertionError("Xvfb has ended:\n" + log());
            }
        } catch (AssertionError e) {
            close();
            throw e;
        }
        name = ":" + read(number).strip();
    }

    /** Switches the keyboard to a layout such as {@code us} or {@code ru}, with the US one as its second group. */
    public void layout(String layout) {
        run("setxkbmap", "-layout", layout.equals("us") ? layout : layout + ",us");
    }

    /** Compiles a locale such as {@code ja_JP}, and returns the variables that select it, for {@code env}. */
    public List<String> locale(String language) {
        Path locale = folder.resolve(language + ".UTF-8");
        if (!Files.exists(locale)) {
            Prerequisites.require(Files.exists(Path.of("/usr/share/i18n/locales", language)), "Debian's locales");
            run("localedef", "-i", language, "-f", "UTF-8", locale.toString());
        }
        return List.of("LOCPATH=" + folder, "LANG=" + locale.getFileName());
    }

    /** What the display shows now. */
    public Screenshot screenshot() {
        try {
            return new Screenshot(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        end(server);
    }

    Process start(List<String> command) {
        return launch(command, Redirect.DISCARD);
    }

    /** Runs a command to its end, and returns its output. */
    String run(String... command) {
        return attempt(command).orElseThrow(() -> new AssertionError(List.of(command) + " failed:\n" + log()));
    }

    /** The same for a command that may fail. */
    Optional<String> attempt(String... command) {
        Path output = newFile("output");
        Process process = launch(List.of(command), Redirect.to(output.toFile()));
        if (!ends(process, PATIENCE_SECONDS)) {
            end(process);
            throw new AssertionError(List.of(command) + " hangs:\n" + log());
        }
        return process.exitValue() == 0 ? Optional.of(read(output)) : Optional.empty();
    }

    Path newFile(String prefix) {
        try {
            return Files.createTempFile(folder, prefix, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What its programs have written to standard error. */
    String log() {
        return read(folder.resolve("log"));
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a process and all below it: GNU screen, for one, would outlive its terminal. */
    static void end(Process process) {
        List<ProcessHandle> below = process.descendants().toList();
        process.destroy();
        below.forEach(ProcessHandle::destroyForcibly);
        if (!ends(process, GRACE_SECONDS)) {
            process.destroyForcibly().onExit().join();
        }
    }

    private static boolean ends(Process process, int seconds) {
        try {
            return process.waitFor(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Process launch(List<String> command, Redirect output) {
        Prerequisites.command(command.get(0));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output)
                .redirectError(Redirect.appendTo(folder.resolve("log").toFile()));
        Map<String, String> variables = builder.environment();
        variables.keySet().retainAll(List.of("PATH"));
        Stream.of("HOME", "XDG_RUNTIME_DIR").forEach(variable -> variables.put(variable, folder.toString()));
        variables.putAll(Map.of(
                "DISPLAY", name,
                "SCREENDIR", folder.resolve("screens").toString(),
                "LANG", "C.UTF-8",
                "LIBGL_ALWAYS_SOFTWARE", "1",
                // Without these, GTK and kitty start a message bus that outlives them.
                "NO_AT_BRIDGE", "1",
                "DBUS_SESSION_BUS_ADDRESS", "disabled:"));
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
