package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.BACKSPACE;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static dev.wirecurses.curses.Key.Code.TAB;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorTextTest extends WidgetTestBase {
    private final Editor editor = new Editor();

    private TestScreen showForm() {
        return show(12, 40, new Form().field("Notes", editor).submit("Save", () -> heard.add(editor.text())));
    }

    @Test
    void aTabInABurstOfTextIsPasted() {
        for (String text : List.of("first\r\tsecond", "a\t\tb\r", "\tindented\r\tagain", "last\t")) {
            editor.text("");
            showForm().sendBytes(text.getBytes(UTF_8));
            assertEquals(text.replace('\r', '\n'), editor.text());
            disconnect();
        }
        assertEquals(List.of(), heard);
    }

    @Test
    void aTabByItselfMovesOnUnlessTheEditorTakesIt() {
        showForm().type("a").sendBytes("\t\r".getBytes(UTF_8));
        assertEquals(List.of("a"), heard);
        disconnect();
        editor.takesTab();
        showForm().press(TAB);
        assertEquals("a\t", editor.text());
    }

    @Test
    void theAppsTextComesBackAsItWas() {
        for (String text : List.of("all:\n\tcc a.c", "a\fb\u2028c", " trailing  \n\n")) {
            assertEquals(text, editor.text(text).text());
        }
        show(3, 20, editor.text("all:\n\tcc a.c")).assertRows("all:", "        cc a.c");
        screen.press(HOME, RIGHT);
        assertEquals(8, screen.cursorX());
        screen.send(new Paste("\t", false));
        assertEquals("all:\n\t\tcc a.c", editor.text());
    }

    @Test
    void eachSpaceAtAWrapMovesTheCursor() {
        show(5, 8, editor.text("abcde"));
        int place = screen.cursorX();
        for (int count = 0; count < 12; count++) {
            int next = 8 * screen.type(" ").cursorY() + screen.cursorX();
            assertTrue(next > place, "space " + count);
            place = next;
        }
    }

    /** A bar marks the cursor. */
    private static void assertEdits(String before, String after, Event... events) {
        for (boolean multiline : List.of(false, true)) {
            EditBuffer buffer = new EditBuffer(multiline, 99);
            buffer.reset(before.replace("|", ""));
            buffer.moveTo(before.indexOf('|'));
            for (Event event : events) {
                assertTrue(buffer.handle(event), event.toString());
            }
            assertEquals(
                    after,
                    new StringBuilder(buffer.text())
                            .insert(buffer.cursor(), '|')
                            .toString());
        }
    }

    @Test
    void readlinesEverydayKeysWork() {
        assertEdits("one| two three", "one| three", Key.alt('d'));
        assertEdits("|one two x", " xone two|", Key.alt('d'), Key.alt('d'), Key.ctrl('e'), Key.ctrl('y'));
        assertEdits("cd /usr/lib|", "cd /usr/|", Key.of(BACKSPACE).with(Modifier.ALT));
        assertEdits("cd /usr/lib|", "cd |", Key.ctrl('w'));
        assertEdits("a|bc", "ab|c", Key.ctrl('f'), Key.ctrl('f'), Key.ctrl('b'));
        assertEdits("ab|c", "a|c", Key.ctrl('h'));
        assertEdits("teh|", "the|", Key.ctrl('t'));
        assertEdits("one |two", "two one|", Key.alt('t'));
        assertEdits("|one TWO thRee", "ONE two Three|", Key.alt('u'), Key.alt('l'), Key.alt('c'));
        assertEdits("a|b", "|ab", Key.alt('<'));
        assertEdits("a|b", "ab|", Key.alt('>'));
        assertEdits("ab|", "ab|", Key.ctrl('u'), Key.ctrl('_'));
    }

    @Test
    void theyWorkAsATerminalSendsThemInEveryWidgetThatTakesText() {
        Table<String> table = new Table<String>().column("Word", word -> word);
        for (Widget widget : List.of(editor, new TextField(), new CommandPrompt("> ", heard::add), table)) {
            show(4, 30, widget).type("/one two").sendBytes("\001\033d\005\002\024".getBytes(UTF_8));
            screen.assertHides("one").assertShows(" tow");
        }
    }

    @Test
    void controlPAndNMoveByARowOrThroughHistory() {
        show(4, 30, editor.text("a\nb"))
                .send(Key.ctrl('p'))
                .type("1")
                .send(Key.ctrl('n'))
                .type("2");
        assertEquals("a1\nb2", editor.text());
        show(1, 30, new CommandPrompt("> ", heard::add)).type("old\nnew");
        screen.send(Key.ctrl('p')).assertRows("> old").send(Key.ctrl('n')).assertRows("> new");
    }

    @Test
    void undoTakesBackOneStepAtATime() {
        Paste paste = new Paste("pasted", false);
        assertEdits("|", "pasted|", paste, Key.of('x'), Key.ctrl('z'));
        assertEdits("|", "x|", Key.of('x'), paste, Key.ctrl('z'));
        assertEdits("ab|", "ab|", Key.ctrl('u'), Key.ctrl('y'), Key.of('x'), Key.ctrl('z'));
        show(4, 30, new TextField().completions(typed -> List.of("Berlin")));
        screen.type("be\t").assertRows("Berlin").send(Key.ctrl('z')).assertRows("be");
    }

    @Test
    void theAppsControlCharactersAreOnlyShownAndTheCursorPassesEach() {
        String text = "a\u001b[2Jb\fc\u000bd\u0085e\u2028f\u009bg\u0000h";
        for (int columns : new int[] {2, 5, 40}) {
            show(20, columns, editor.text(text).cursor(0));
            for (int index = 1; index <= text.length(); index++) {
                screen.press(RIGHT);
                assertEquals(index, editor.cursor());
            }
            assertEquals(text, editor.text());
            disconnect();
        }
        show(2, 40, editor).assertRows("a␛[2Jb␌c␋d�e�f�g␀h");
    }
}
