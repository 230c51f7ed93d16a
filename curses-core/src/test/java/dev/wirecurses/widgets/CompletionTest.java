package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.LEFT;
import static dev.wirecurses.curses.Key.Code.TAB;
import static dev.wirecurses.curses.Key.Code.UP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion in a field, and the command prompt. */
class CompletionTest extends WidgetTestBase {
    private static final List<String> HOSTS = List.of("web-01", "web-02", "Db", "Db2", "cache", "x😀", "x😁", "logs/");

    private final TextField host = new TextField().completions(any -> HOSTS);
    private final Form form = new Form().field("Host", host).submit("Save", () -> heard.add(host.text()));
    private final CommandPrompt prompt = new CommandPrompt("> ", heard::add)
            .completions(words -> words.size() == 1 ? List.of("start", "stop", "help") : HOSTS);

    @ParameterizedTest
    @CsvSource({"'',1,''", "zzz,1,zzz", "Db,1,Db", "c,2,cache", "CA,2,cache", "w,3,web-01", "x,3,x😀"})
    void tabAlwaysLeavesAFormsFieldInTheEnd(String typed, int tabs, String text) {
        show(8, 24, form).type(typed + "\t".repeat(tabs));
        assertEquals("[ Save ]", highlighted());
        assertEquals(text, host.text());
    }

    @Test
    void severalMatchesGiveTheirSharedStartAndAListThatFollowsTheTyping() {
        host.onChange(heard::add);
        show(6, 20, form)
                .type("w\t")
                .assertRows(
                        "Host  web-0",
                        "    ┌──────────┐",
                        "    │ web-01   │",
                        "    │ web-02   │",
                        "    └──────────┘",
                        "");
        screen.type("2").assertHides("web-01").type("\n").assertShows("Save");
        assertEquals(List.of("w", "web-0", "web-02"), heard);
    }

    @Test
    void theListTakesTheMouseAndEscapeKeepsWhatWasTyped() {
        Widget page = new Shortcuts(form).on(Key.of(ESC), "leave", () -> heard.add("left"));
        show(12, 24, page).send(Key.of(DOWN).with(Modifier.ALT)).click("cache").send(Key.ctrl('u'));
        screen.type("w\t").press(ESC, TAB).type("\n");
        assertEquals(List.of("web-0"), heard);
    }

    @Test
    void aPasswordIsNeverCompleted() {
        host.password();
        show(8, 24, form).type("c\t");
        assertEquals("c", host.text());
    }

    @Test
    void aPromptCompletesEachWordAndRemembersItsLines() {
        show(8, 24, Layout.column(canvas -> {}, prompt)).type("s\t").assertShows("> st");
        screen.type("\t\nc\tl\t\n  \n").type("h\t\n").press(UP, UP).assertShows("> stop cache logs/");
        screen.press(DOWN, DOWN)
                .type("stop c now")
                .press(LEFT, LEFT, LEFT, LEFT)
                .type("\t\n");
        assertEquals(List.of("stop cache logs/", "help", "stop cache now"), heard);
    }

    @Test
    void tabNeverTakesTheFocusFromAPromptExceptInAForm() {
        show(8, 24, Layout.column(prompt, new Button("Other", () -> {}))).type("zz\t");
        assertEquals("", highlighted());
        screen.send(Keys.BACK_TAB);
        assertEquals("[ Other ]", highlighted());
        show(8, 24, new Form().field("Run", prompt).button("Other", () -> {})).type("\t");
        assertEquals("[ Other ]", highlighted());
    }

    @Test
    void lineModeReadsTheMatchesAndTakesAWholeLineAsItIs() {
        assertEquals("Command: ", show("dumb", 12, 60, ui -> prompt).takeTranscript());
        String answer = screen.sendBytes(".complete\r\n".getBytes(UTF_8)).takeTranscript();
        assertTrue(answer.contains("Matches: start, stop, help\n> start\n"), answer);
        screen.sendBytes("st\r\n".getBytes(UTF_8));
        assertEquals(List.of("st"), heard);
    }
}
