package dev.wirecurses.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A command in a real terminal of 80x24 on an {@link XDisplay}, which has one such terminal at a time. */
public abstract class XTerminal implements AutoCloseable {
    static final String FONT = "DejaVu Sans Mono";

    final XDisplay display;
    private final Process process;
    private String window = "";
    private String lastSeen = "";

    XTerminal(XDisplay display, List<String> terminal, List<String> command) {
        this.display = display;
        process =
                display.start(Stream.concat(terminal.stream(), command.stream()).toList());
        try {
            Await.until("the window of " + terminal.get(0), () -> findWindow() || !process.isAlive());
            requireAlive();
            display.run("xdotool", "windowfocus", "--sync", window);
        } catch (RuntimeException | AssertionError e) {
            XDisplay.end(process);
            throw e;
        }
    }

    /** Starts xterm as it comes, or with options such as {@code -cjk_width}. */
    public static XTerminal xterm(XDisplay display, List<String> command, String... options) {
        return new Xterm(display, display.newFile("printed"), List.of(options), command);
    }

    public static XTerminal kitty(XDisplay display, List<String> command) {
        return new Kitty(display, "unix:" + display.newFile("kitty") + ".socket", command);
    }

    /** Starts PuTTY's terminal. */
    public static XTerminal pterm(XDisplay display, List<String> command) {
        return new Pterm(display, command);
    }

    /** Presses keys by their names in X, such as {@code Return}, {@code ctrl+c} or {@code KP_Divide}, or by key code. */
    public void press(String... keys) {
        List<String> line = new ArrayList<>(List.of("xdotool", "key"));
        line.addAll(List.of(keys));
        display.run(line.toArray(String[]::new));
    }

    /** Clicks the first button, so many pixels from the top left of the window. */
    public void click(int x, int y) {
        display.run("xdotool", "mousemove", "--window", window, "" + x, "" + y, "click", "1");
    }

    /** Waits until the screen contains some text, and returns the screen. */
    public String await(String text) {
        return await("\"" + text + "\"", screen -> screen.contains(text));
    }

    /**
     * Waits until the screen meets a condition, and returns it, a line to a row and without trailing blanks. Fails,
     * showing it, if it never does.
     */
    public String await(String what, Predicate<String> condition) {
        try {
            Await.until(what, () -> {
                requireAlive();
                lastSeen = read().replaceAll("(?m) +$", "").stripTrailing() + "\n";
                return condition.test(lastSeen);
            });
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; the screen shows:\n" + lastSeen, e);
        }
        return lastSeen;
    }

    /** Ends the terminal and all that runs in it. */
    @Override
    public void close() {
        XDisplay.end(process);
    }

    /** The text on the screen, or nothing if it cannot be read just now. */
    abstract String read();

    String window() {
        return window;
    }

    private boolean findWindow() {
        window = display.attempt("xdotool", "search", "--onlyvisible", "--pid", "" + process.pid())
                .flatMap(found -> found.lines().findFirst())
                .orElse("");
        return !window.isEmpty();
    }

    private void requireAlive() {
        if (!process.isAlive()) {
            throw new AssertionError("the terminal has ended:\n" + display.log());
        }
    }

    /** Its screen is read by a key that prints it. */
    private static final class Xterm extends XTerminal {
        private static final String END = "\f";

        private final Path printed;

        Xterm(XDisplay display, Path printed, List<String> options, List<String> command) {
            super(display, line(printed, options), command);
            this.printed = printed;
        }

        private static List<String> line(Path printed, List<String> options) {
            List<String> line = new ArrayList<>(List.of("xterm", "-geometry", "80x24+0+0", "-fa", FONT, "-fs", "10"));
            for (String resource : List.of(
                    "printerCommand: cat >> " + printed.getFileName(),
                    "printAttributes: 0",
                    "printerAutoClose: true",
                    "printerFormFeed: true",
                    // The whole screen, not only the scrolling region.
                    "printerExtent: true",
                    "VT100.translations: #override <Key>Pause: print()")) {
                line.addAll(List.of("-xrm", "*" + resource));
            }
            line.addAll(options);
            line.add("-e");
            return line;
        }

        @Override
        String read() {
            int before = XDisplay.read(printed).length();
            press("Pause");
            Await.until("xterm to print", () -> XDisplay.read(printed).indexOf(END, before) >= 0);
            String all = XDisplay.read(printed);
            // U+FFFF stands for the right half of a wide character.
            return all.substring(before, all.indexOf(END, before))
                    .replace("\uffff", "")
                    .replace("\r", "");
        }
    }

    /** Its screen is read by remote control. */
    private static final class Kitty extends XTerminal {
        private final String socket;

        Kitty(XDisplay display, String socket, List<String> command) {
            super(display, line(socket), command);
            this.socket = socket;
        }

        private static List<String> line(String socket) {
            List<String> line = new ArrayList<>(List.of("kitty", "--config", "NONE", "--listen-on", socket));
            for (String option : List.of(
                    "allow_remote_control=socket-only",
                    "remember_window_size=no",
                    "initial_window_width=80c",
                    "initial_window_height=24c",
                    "font_family=" + FONT,
                    "update_check_interval=0")) {
                line.addAll(List.of("-o", option));
            }
            return line;
        }

        @Override
        String read() {
            return display.attempt("kitty", "@", "--to", socket, "get-text").orElse("");
        }
    }

    /** Its screen is read by selecting all of it. With Shift held, the program inside does not see the mouse. */
    private static final class Pterm extends XTerminal {
        Pterm(XDisplay display, List<String> command) {
            super(
                    display,
                    List.of("pterm", "-geometry", "80x24+0+0", "-fn", "client:" + FONT + " 10", "-sb-", "-e"),
                    command);
        }

        @Override
        String read() {
            display.run(("xdotool keydown shift mousemove --window " + window()
                            + " 2 2 mousedown 1 mousemove 100 100 mousemove 1270 790 mouseup 1 keyup shift")
                    .split(" "));
            String text =
                    display.attempt("xclip", "-out", "-selection", "primary").orElse("");
            // The selection would spoil a picture.
            display.run("xdotool", "keydown", "shift", "mousemove", "2", "2", "click", "1", "keyup", "shift");
            return text;
        }
    }
}
