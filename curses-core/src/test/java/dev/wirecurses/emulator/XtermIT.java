package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.XDisplay;
import dev.wirecurses.testing.XTerminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random output on the xterm that the terminfo entry describes. It prints its screen, and reports its cursor. */
class XtermIT {
    /** Clears both screens and their saved cursors, the modes and the tab stops. */
    private static final String RESET = "\033[?6;69l\033[r\033[4;20l\033[?7h\033[?47h\033[H\033[2J\0337"
            + "\033[?47l\033[3g\033[9G\033H\033[H\033[2J\0337";

    /** Otherwise xterm starts a process for each screen, and sometimes waits for one for ever. */
    private static final String OPEN_PRINTER = "\033[5i\r\033[4i";

    private static final String REPORT = "\033[6n\033[?19h\033[i";
    /** What xterm does, and we do not. */
    private static final Pattern QUIRKS = Pattern.compile(
            String.join(
                    "|",
                    "[a-qx\u0080-\uffff].*\033\\[\\d*Z", // a back tab leaves a pending wrap pending
                    "\033\\[\\?69h.*(\t|\033\\[\\d*I)", // a tab beyond the right margin goes back to it
                    "47h.*\033c|1049h.*\033c"), // RIS leaves the alternate screen's text
            Pattern.DOTALL);

    @Test
    void randomOutputLeavesTheSameTextAndCursor(@TempDir Path folder) throws IOException {
        List<String> cases = new ArrayList<>();
        VtermDifferencesTest.AS_IN_XTERM.forEach(difference -> cases.add(RESET + difference.output() + REPORT));
        for (int seed = 0; seed < Integer.getInteger("seeds", 2000); seed++) {
            RandomOutput random = new RandomOutput(seed * 7919L);
            String output = Stream.generate(random::step).limit(3 + seed % 12).collect(Collectors.joining());
            if (!QUIRKS.matcher(output).find()) {
                cases.add(RESET + output + REPORT);
            }
        }
        List<String> theirs = onXterm(folder, cases);
        List<String> differences = new ArrayList<>();
        for (int index = 0; index < cases.size(); index++) {
            String ours = onOurs(cases.get(index));
            if (!ours.equals(theirs.get(index))) {
                String output = cases.get(index).replace(RESET, "").replace(REPORT, "");
                differences.add(String.format(
                        "%s%n  ours  %s%n  xterm %s%n", RandomOutput.quote(output), ours, theirs.get(index)));
            }
        }
        assertEquals(List.of(), differences.stream().limit(20).toList(), "of " + cases.size());
    }

    private static String onOurs(String output) {
        StringBuilder position = new StringBuilder();
        Emulator emulator = new Emulator(Emulator.Mode.XTERM, RandomOutput.ROWS, RandomOutput.COLUMNS)
                .onInput(bytes -> position.append(new String(bytes, UTF_8)));
        emulator.feed(output.getBytes(UTF_8));
        EmulatedScreen screen = emulator.snapshot();
        return describe(IntStream.range(0, screen.rows()).mapToObj(screen::text), position.substring(1));
    }

    private static String describe(Stream<String> rows, String position) {
        // xterm composes a letter and its accent.
        return rows.map(String::stripTrailing).collect(Collectors.joining("|")).replace("e\u0301", "é") + position;
    }

    private static List<String> onXterm(Path folder, List<String> cases) throws IOException {
        Path script = Files.writeString(folder.resolve("script"), OPEN_PRINTER + String.join("", cases) + "\033[c");
        Path printed = folder.resolve("screens");
        Path replies = folder.resolve("replies");
        String player = "stty raw -echo; cat \"$0\" & exec cat > \"$1\"";
        try (XDisplay display = new XDisplay(folder)) {
            XTerminal xterm = XTerminal.xterm(
                    display,
                    List.of("sh", "-c", player, script.toString(), replies.toString()),
                    "-geometry",
                    RandomOutput.COLUMNS + "x" + RandomOutput.ROWS,
                    "-xrm",
                    "*printerCommand: cat >> " + printed.getFileName(),
                    "-xrm",
                    "*printerAutoClose: false");
            try {
                Await.until("xterm's replies", () -> read(replies).endsWith("c"));
                Await.until("xterm's screens", () -> read(printed).split("\f", -1).length > cases.size());
            } finally {
                xterm.close();
            }
        }
        // U+FFFF stands for the right half of a wide character.
        String[] screens = read(printed).replaceAll("[\r\uffff]", "").split("\f", -1);
        String[] positions = read(replies).split("\033", -1);
        return IntStream.range(0, cases.size())
                .mapToObj(index -> describe(screens[index].lines(), positions[index + 1]))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
