package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.BACKSPACE;
import static dev.wirecurses.curses.Key.Code.DELETE;
import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.LEFT;
import static dev.wirecurses.curses.Key.Code.PAGE_UP;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditingTest extends WidgetTestBase {
    private static final String FAMILY = "👨\u200d👩\u200d👧";

    private final TextField field = new TextField();
    private final Editor editor = new Editor();

    @Test
    void aFieldMovesAndDeletesByCluster() {
        show(1, 20, field).type("e\u0301" + FAMILY + "🇯🇵🇫🇷").press(LEFT, BACKSPACE);
        assertEquals("e\u0301" + FAMILY + "🇫🇷", field.text());
        assertEquals(3, screen.cursorX());
        screen.press(HOME, RIGHT, DELETE).assertRows("e\u0301🇫🇷");
    }

    @Test
    void aFieldScrollsToItsCursor() {
        show(1, 5, field.placeholder("name")).assertRows("name").type("abcdefg").assertRows("defg");
        screen.press(HOME).assertRows("abcde").press(END).click(0, 1).type("!");
        assertEquals("abcd!efg", field.text());
    }

    @Test
    void readlineKeysAndUndoWork() {
        show(1, 30, field.onChange(heard::add)).type("one two three").send(Key.ctrl('w'), Key.ctrl('a'), Key.ctrl('y'));
        screen.assertRows("threeone two").send(Key.alt('f'), Key.ctrl('k')).assertRows("threeone");
        screen.send(Key.ctrl('z'), Key.ctrl('z'), Key.ctrl('z'), Key.ctrl('z')).assertRows("one two");
        assertEquals("one two", heard.get(heard.size() - 1));
    }

    @Test
    void undoKeepsAtMostTwiceTheLongestText() {
        show(1, 30, field.maxLength(10).onChange(heard::add)).type("0123456789");
        for (int round = 0; round < 20; round++) {
            screen.send(Key.ctrl('u'), Key.ctrl('y'));
        }
        heard.clear();
        for (int step = 0; step < 40; step++) {
            screen.send(Key.ctrl('z'));
        }
        assertEquals(2, heard.stream().filter("0123456789"::equals).count());
    }

    @Test
    void shiftAndEnterIsEnterUnlessSomethingUsesIt() {
        show(1, 30, field.onSubmit(heard::add))
                .type("sent")
                .send(Key.of(Key.Code.ENTER).with(Modifier.SHIFT));
        assertEquals(List.of("sent"), heard);
    }

    @Test
    void historyBringsBackLinesAndKeepsTheDraft() {
        show(1, 9, field.history(2).onSubmit(line -> field.text(""))).type("a\nb\nc\n\ndraft");
        screen.press(UP).assertRows("c").press(UP, UP).assertRows("b");
        screen.press(DOWN, DOWN, DOWN).assertRows("draft");
    }

    @Test
    void aPasswordIsNeitherShownNorRemembered() {
        show(1, 9, field.password().history(5).onSubmit(heard::add))
                .type("日e\u0301")
                .assertRows("**");
        screen.type("\n").send(Key.ctrl('u')).press(UP).assertRows("");
        assertEquals(List.of("日e\u0301"), heard);
    }

    @Test
    void aPasteIsOneLineWithNoControlsAndKeepsToTheLimit() {
        show(1, 20, field.maxLength(8).onSubmit(heard::add)).send(new Paste("a\nb\033\tc\n", false));
        assertEquals("a b c", field.text());
        screen.send(new Paste("d" + FAMILY + "e", false)).type("xyz");
        assertEquals("a b cdxy", field.text());
        assertEquals(List.of(), heard);
    }

    @Test
    void theEditorWrapsOnlyWhatItShows() {
        show(3, 9, editor).type("one two three\nfour").assertRows("one two", "three", "four");
        assertEquals("one two three\nfour", editor.text());
        screen.resize(3, 20).assertRows("one two three", "four");
        screen.press(HOME, BACKSPACE).assertRows("one two threefour");
    }

    @Test
    void theEditorKeepsItsColumnAcrossShortRows() {
        show(2, 20, editor.text("abcdef\n\n日本語\nx").cursor(4)).press(DOWN, DOWN).type("!");
        screen.assertRows("", "日本!語").press(PAGE_UP, PAGE_UP).type("?").assertRows("abcde?f", "");
        screen.click(1, 9)
                .type("here")
                .send(wheel(Mouse.Button.WHEEL_DOWN, 0, 0))
                .type(".");
        assertEquals("abcde?f\nhere\n日本!語\nx.", editor.text());
    }

    @Test
    void theEditorMovesThroughRowsThatWereCutInAWord() {
        show(3, 5, editor.text("abcdefghijkl")).press(UP, UP).type("!");
        assertEquals("abc!defghijkl", editor.text());
    }

    @Test
    void theEditorTakesALargePaste() {
        show(2, 12, editor.onChange(heard::add)).send(new Paste("word\tline\n".repeat(4000) + "end", false));
        screen.assertRows("line", "end").send(Key.of(HOME).with(Modifier.CTRL)).assertRows("word", "line");
        assertEquals(1, heard.size());
    }
}
