package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.TAB;
import static dev.wirecurses.curses.Key.Code.UP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A select, radio buttons and a multi-select list. */
class ChoiceWidgetsTest extends WidgetTestBase {
    private static final List<String> LEVELS = List.of("Error", "Warn", "Info", "Idle");

    private final Select<String> select = new Select<>(LEVELS).onChange(heard::add);
    private final RadioButtons<String> radio = new RadioButtons<>(List.of("TCP", "UDP")).onChange(heard::add);
    private final MultiSelect<String> multi = new MultiSelect<>(List.of("eu", "us", "asia")).onChange(heard::add);
    private final Form form = new Form()
            .field("Level", select)
            .field("Kind", radio)
            .field("Zones", multi)
            .submit("Save", () -> heard.add("saved"));

    private void assertHeard(Object... expected) {
        assertEquals(List.of(expected), heard);
        heard.clear();
    }

    private String answerTo(String line) {
        return screen.sendBytes((line + "\r\n").getBytes(UTF_8)).takeTranscript();
    }

    @Test
    void eachHasItsNaturalHeightAndTheListLiesOverTheForm() {
        show(8, 24, form)
                .assertRows(
                        "Level  [ Error ▾ ]",
                        "Kind   (*) TCP",
                        "       ( ) UDP",
                        "Zones  [ ] eu",
                        "       [ ] us",
                        "       [ ] asia",
                        "",
                        "       [ Save ]");
        screen.type(" ")
                .assertRows(
                        "Level  [ Error ▾ ]",
                        "Kind   ┌─────────┐",
                        "       │ Error   │",
                        "Zones  │ Warn    │",
                        "       │ Info    │",
                        "       │ Idle    │",
                        "       └─────────┘",
                        "       [ Save ]");
    }

    @Test
    void enterAloneGoesThroughAForm() {
        show(8, 24, form).type("\n").press(DOWN).type("\n\n").press(DOWN).type("\n \n");
        assertHeard("Warn", "UDP", List.of("eu"), "saved");
    }

    @Test
    void arrowsPassThroughAFormAndChangeNothing() {
        show(8, 24, form).press(DOWN, DOWN, DOWN, DOWN, DOWN, DOWN);
        assertEquals("[ Save ]", highlighted());
        screen.press(UP, UP, UP, UP, UP).type("\n");
        assertHeard();
    }

    @Test
    void theMouseChooses() {
        show(8, 24, form).click("UDP").click("asia").click("eu").click("Error").click("Info");
        assertHeard("UDP", List.of("asia"), List.of("eu", "asia"), "Info");
        screen.click("Info").click("Save").assertHides("Idle");
        assertHeard();
    }

    @Test
    void theKeyHelpOfAnOpenListCanBeClicked() {
        show(12, 40, Layout.column(select, canvas -> {}, new KeyHelp()))
                .click("open")
                .press(DOWN)
                .click("choose");
        assertHeard("Warn");
    }

    @Test
    void theWheelScrollsALongListAndOtherwiseTheForm() {
        show(8, 24, form).send(wheel(Mouse.Button.WHEEL_DOWN, 4, 8));
        assertEquals("(*)", highlighted());
        RadioButtons<Integer> many =
                new RadioButtons<>(IntStream.range(0, 30).boxed().toList());
        show(5, 24, Layout.column(new Button("First", () -> {}), many)).send(wheel(Mouse.Button.WHEEL_DOWN, 2, 1));
        screen.assertShows("( ) 6").type("\t\n");
        assertEquals(Optional.of(0), many.selected());
    }

    @Test
    void lettersFindAnItemAndTabTakesItAlong() {
        show(8, 24, form).type(" i");
        assertEquals("Info", highlighted());
        screen.type("d");
        assertEquals("Idle", highlighted());
        screen.type("i").press(TAB);
        assertHeard("Info");
        assertEquals("(*)", highlighted());
    }

    @Test
    void escapeClosesTheListBeforeItsDialogAndBeforeTheAppsOwnKey() {
        Widget keyed = new Shortcuts(new Form().field("Level", select))
                .on(Key.of(ESC), "leave", () -> heard.add("left"))
                .on('w', "", () -> heard.add("w"));
        show("xterm-256color", 14, 40, ui -> new Button("Edit", () -> ui.popup("Dialog", keyed)));
        screen.type("\n w").assertShows("Idle");
        assertEquals("Warn", highlighted());
        screen.press(ESC).assertHides("Idle").assertShows("Error").type("w").press(ESC);
        assertHeard("w", "left");
    }

    @Test
    void aLongListOpensUpwardsFromTheLastRowAndScrolls() {
        Select<Integer> numbers =
                new Select<>(IntStream.range(0, 100_000).boxed().toList());
        show(6, 12, Layout.column(canvas -> {}, numbers)).type(" ").press(END).send(wheel(Mouse.Button.WHEEL_UP, 2, 2));
        screen.assertShows("99996").type("\n");
        assertEquals(Optional.of(99_996), numbers.selected());
    }

    @Test
    void aChoiceStaysWithItsItemAndItsLossIsReported() {
        select.select("Info").items(List.of("New", "Error", "Warn", "Info"));
        radio.select("UDP").items(List.of("UDP", "TCP"));
        multi.select(List.of("us", "eu")).items(List.of("asia", "us", "eu"));
        assertHeard();
        assertEquals(List.of("us", "eu"), multi.selected());
        select.items(List.of("Error", "Warn"));
        radio.items(List.of("TCP"));
        multi.items(List.of("asia", "eu"));
        assertHeard("Warn", "TCP", List.of("eu"));
        assertFalse(select.items(List.of()).selected().isPresent());
        assertThrows(IllegalArgumentException.class, () -> radio.select("SCTP"));
        assertThrows(IllegalArgumentException.class, () -> multi.select(List.of("mars")));
    }

    @Test
    void wideTextIsCutAtWholeCharacters() {
        List<String> names = List.of("日本語の名前", "x");
        show(3, 12, Layout.column(new Select<>(names), new MultiSelect<>(names)))
                .assertRows("[ 日本…  ▾ ]", "[ ] 日本語…", "[ ] x");
    }

    @Test
    void controlAChecksAllAndThenNone() {
        show(3, 12, multi).type(" ").send(Key.ctrl('a'), Key.ctrl('a'));
        assertHeard(List.of("eu"), List.of("eu", "us", "asia"), List.of());
    }

    @Test
    void theCursorRestsOnTheFocusedItemEvenInAFormOfOneRow() {
        show("vt100", 1, 24, ui -> form).assertRows("Level  [ Error v ]");
        screen.type(" ").press(DOWN).assertShows("Warn").press(TAB, DOWN, DOWN, DOWN, DOWN);
        screen.type(" ").assertRows("Zones  [x] asia");
        assertEquals(8, screen.cursorX());
    }

    @Test
    void withNoReverseVideoTheFocusHasAMark() {
        show("vt52", 8, 24, ui -> form).assertShows("[>Error v ]");
        screen.type(" ").press(DOWN).assertShows(">Warn").press(TAB, DOWN).assertShows("( )>UDP");
    }

    @Test
    void lineModeTakesNumbersAndNames() {
        show("dumb", 12, 60, ui -> form);
        assertEquals("""
                Level: Error. Choose one:
                > 1. Error
                2. Warn
                3. Info
                4. Idle
                Kind: TCP
                Zones: 0 of 3 checked
                [Save]
                """, screen.takeTranscript());
        assertEquals("Level: Info\nKind: TCP. Choose one:\n> 1. TCP\n2. UDP\n", answerTo("3"));
        assertTrue(answerTo("udp").startsWith("Kind: UDP\nZones: Choose any"));
        assertTrue(answerTo("1").contains("> 1. eu: checked\n"));
        assertEquals("> 3. asia: checked\n", answerTo("asia"));
        answerTo("go 2");
        answerTo("");
        assertHeard("Info", "UDP", List.of("eu"), List.of("eu", "asia"), "saved");
    }

    @Test
    void aSelectWidensForLongItemsFarDownItsList() {
        Select<String> select =
                new Select<>(IntStream.range(0, 100_002).mapToObj(n -> "h" + n).toList());
        show(14, 30, select).type(" ").press(END).assertShows("h99999").assertShows("h100000");
        screen.type(" ").assertShows("[ h100001 ▾ ]");
    }

    @Test
    void theKeyHelpLeavesOutLettersThatAnOpenListTakes() {
        Widget page = Layout.column().share(1, new Select<>(List.of("quick"))).add(new KeyHelp());
        show(8, 50, new Shortcuts(page).on('q', "quit", () -> {})).assertShows("q quit");
        screen.type(" ").assertHides("q quit").press(ESC).assertShows("q quit");
    }
}
