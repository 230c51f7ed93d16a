package dev.wirecurses.apps;

import dev.wirecurses.curses.Text;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.XDisplay;
import dev.wirecurses.testing.XTerminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The packaged server, called from real terminals on an X display of its own. Keys are pressed on the X keyboard, and
 * screens are read back from the terminals. Each test leaves a picture of its last screen in {@code target/pictures}.
 */
class RealTerminalsIT {
    /** The X key code, which is the same on every layout. */
    private static final String KEY_OF_C = "54";

    @TempDir
    static Path folder;

    private static PackagedServer server;
    private static XDisplay display;

    private RealTerminal called;
    private XTerminal terminal;

    @BeforeAll
    static void start() throws IOException {
        display = new XDisplay(folder);
        server = PackagedServer.start(folder);
    }

    @AfterEach
    void hangUp(TestInfo test) {
        if (terminal != null) {
            String name = test.getTestMethod().orElseThrow().getName() + "-" + called;
            try {
                display.screenshot().save(Path.of("target/pictures", name + ".png"));
            } finally {
                terminal.close();
            }
        }
        display.layout("us");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (display != null) {
            display.close();
        }
    }

    /** Connects, and picks an app from the menu by the number beside it. */
    private void open(RealTerminal caller, String app) {
        called = caller;
        terminal = caller.call(display, server.sshCommand("localhost"), server.telnetPort());
        Pattern item = Pattern.compile("(\\d)\\W+" + app);
        String menu = terminal.await(
                app + " in the menu", screen -> item.matcher(screen).find());
        terminal.press(item.matcher(menu).results().findFirst().orElseThrow().group(1));
    }

    private void awaitBorder(RealTerminal caller) {
        String border = "┌─{78}┐\n(│.{78}│\n){22}└─{78}┘\n";
        String drawn = caller.hasWideAmbiguous()
                ? border.replaceAll("[┌┐└┘]", "[+]").replace("─", "-").replace("│", "[|]")
                : border;
        terminal.await(
                "a whole border", screen -> screen.replaceAll("\\p{Mn}", "").matches(drawn));
    }

    /** Presses keys, and waits for {@code inspect} to end its list with their names. */
    private void assertReads(String names, String... keys) {
        terminal.press(keys);
        Pattern last = Pattern.compile("keys=(.* )?" + Pattern.quote(names) + " +[│|]");
        terminal.await("the keys " + names, screen -> last.matcher(screen).find());
    }

    @ParameterizedTest
    @CsvSource({
        "XTERM, xterm, 16777216",
        "XTERM_CJK, xterm, 16777216",
        "KITTY, kitty, 16777216",
        "PTERM, PuTTY, 16777216",
        "SCREEN, GNU Screen, 8",
        "SCREEN_JAPANESE, GNU Screen, 8",
        "TINTIN, TinTin++, 16777216"
    })
    void inspectKnowsTheTerminalAndReadsItsKeys(RealTerminal caller, String name, int colors) {
        open(caller, "inspect");
        terminal.await("size=80x24 ");
        terminal.await("charset=UTF-8 ");
        terminal.await("terminal=" + name);
        terminal.await("colors=" + colors + " ");
        awaitBorder(caller);

        assertReads("a A ! UP F5 ENTER", "a", "A", "exclam", "Up", "F5", "Return");
        // From the ninth key on, the list moves to the left.
        assertReads("TAB BACKSPACE HOME END DELETE F2", "Tab", "BackSpace", "Home", "End", "Delete", "F2");
        assertReads("/ * - + ENTER", "KP_Divide", "KP_Multiply", "KP_Subtract", "KP_Add", "KP_Enter");
        assertReads("ALT+x", "alt+x");
        if (caller != RealTerminal.TINTIN) {
            // TinTin++ keeps Ctrl+C for itself, and holds a lone Escape back to see whether a macro begins.
            assertReads("CTRL+C", "ctrl+c");
            assertReads("ESC", "Escape");
            assertReads("ESC z", "z");
        }
        awaitBorder(caller);
    }

    @ParameterizedTest
    @EnumSource(names = {"XTERM", "KITTY"})
    void controlKeysWorkOnARussianLayout(RealTerminal caller) {
        display.layout("ru");
        open(caller, "inspect");
        terminal.await("terminal=");
        assertReads("с CTRL+C", KEY_OF_C, "ctrl+" + KEY_OF_C);
        terminal.click(2, 2);
        terminal.await("MOUSE(0,0)");
    }

    @ParameterizedTest
    @EnumSource
    void demoKeepsEveryScriptInItsColumns(RealTerminal caller) {
        open(caller, "demo");
        terminal.await("80x24");
        terminal.press("Right", "Right");
        String greeting = caller.hasWideAmbiguous() ? "Zdravstvuj, mir" : "Здравствуй, мир";
        terminal.await("a table with straight edges", screen -> {
            List<String> rows = screen.lines()
                    .filter(row -> row.matches(" +[│|] \\w.*[│|]"))
                    .toList();
            // Text that is read back does not say how many cells the terminal gave to a disputed cluster.
            Stream<String> measured = rows.stream().filter(row -> !row.matches(".*(Devanagari|Sequences).*"));
            return screen.contains(greeting)
                    && screen.contains("こんにちは、世界")
                    && rows.size() == 15
                    && measured.map(Text::width).distinct().count() == 1;
        });
    }

    @Test
    void puttyShowsMoreThanSixteenColors() {
        open(RealTerminal.PTERM, "demo");
        terminal.await("80x24");
        terminal.press("Right");
        Await.until("a row of many colours", () -> display.screenshot().mostColorsInARow() > 32);
    }
}
