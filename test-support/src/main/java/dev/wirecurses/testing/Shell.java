package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An interactive shell on a real pseudo-terminal of 80x24, for programs that run on the terminal that started them. It
 * is dash, which has job control but never sets the terminal itself, and so hides nothing that a program leaves behind.
 */
public final class Shell implements AutoCloseable {
    private static final String PROMPT = "ready>";
    private static final List<String> MODES =
            List.of("alternate_on", "cursor_flag", "keypad_cursor_flag", "keypad_flag", "mouse_any_flag", "wrap_flag");

    public final Tmux terminal;
    private final Path folder;
    private final String device;
    private final String settings;
    private final List<String> modes;
    private int commands;
    private boolean hungUp;

    /** Starts in a folder, with unusual settings, so that merely sane ones do not pass for restored. */
    public Shell(Path folder) {
        this.folder = folder;
        String dash = Prerequisites.command("dash").toString();
        String start = "stty erase ^H eol ^A min 3 time 2 -echoctl && exec " + dash + " -i";
        terminal = Tmux.start(24, 80, "env", "-C", folder.toString(), "ENV=", "PS1=" + PROMPT + " ", dash, "-c", start);
        terminal.await(PROMPT);
        device = terminal.variable("pane_tty");
        settings = settings();
        modes = modes();
    }

    /** The command line of the JVM that runs the tests. */
    public static List<String> java(String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        if (Runtime.version().feature() >= 24
                && System.getProperty("netty.expected", "").startsWith("4.1.")) {
            // The JVM would print a warning about that Netty on the screen under test.
            line.add("--sun-misc-unsafe-memory-access=allow");
        }
        line.addAll(List.of(arguments));
        return line;
    }

    /** Starts a command as the foreground job. */
    public Tmux start(List<String> command) {
        return start(command, "");
    }

    /** The same with more for the shell after it, such as a redirection or {@code &}. */
    public Tmux start(List<String> command, String rest) {
        String words = command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        try {
            Files.writeString(folder.resolve("job"), "echo $$ >pid\nexec " + words + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return enter("dash job " + rest);
    }

    /** Types a line. */
    public Tmux enter(String line) {
        terminal.type(line + "\r");
        return terminal;
    }

    /** Sends the job a signal, by a name such as {@code TERM}. */
    public void signal(String name) {
        output("dash", "-c", "kill -s " + name + " " + pid());
    }

    public long pid() {
        try {
            return Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Waits for the prompt, checks that the terminal is as the shell had it and that the next line typed arrives whole
     * and alone, and returns the job's exit status.
     */
    public int awaitRestored() {
        terminal.await("the prompt", screen -> screen.strip().endsWith(PROMPT));
        assertRestored();
        String mark = "status" + ++commands + "=";
        terminal.paste("echo " + mark + "$?.\n");
        String screen =
                terminal.await("the status", text -> text.matches("(?s).*\n" + mark + "\\d+\\..*" + PROMPT + ".*"));
        return Integer.parseInt(screen.replaceFirst("(?s).*\n" + mark + "(\\d+)\\..*", "$1"));
    }

    /** Checks the driver's settings and the terminal's modes. */
    public void assertRestored() {
        assertEquals(settings, settings());
        assertEquals(modes, modes());
    }

    /** What {@code stty -a} says, less the size. */
    public String settings() {
        return output("stty", "-a", "-F", device).replaceFirst("rows \\d+; columns \\d+;", "");
    }

    private List<String> modes() {
        return MODES.stream().map(mode -> mode + "=" + terminal.variable(mode)).toList();
    }

    private static String output(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, process.onExit().join().exitValue(), output);
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes the terminal, as when its window is closed. */
    public void hangUp() {
        hungUp = true;
        terminal.close();
    }

    /** Also ends the shell's jobs, of which a stopped one would outlive the terminal. */
    @Override
    public void close() {
        if (hungUp) {
            return;
        }
        ProcessHandle.of(Long.parseLong(terminal.variable("pane_pid"))).stream()
                .flatMap(ProcessHandle::descendants)
                .forEach(ProcessHandle::destroyForcibly);
        terminal.close();
    }
}
