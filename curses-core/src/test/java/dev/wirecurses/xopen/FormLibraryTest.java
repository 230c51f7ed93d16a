package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_INVALID_FIELD;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NOT_POSTED;
import static dev.wirecurses.xopen.Eti.E_NO_MATCH;
import static dev.wirecurses.xopen.Eti.E_NO_ROOM;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;
import static dev.wirecurses.xopen.Eti.MAX_COMMAND;
import static dev.wirecurses.xopen.Forms.MAX_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.MIN_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.O_ACTIVE;
import static dev.wirecurses.xopen.Forms.O_BLANK;
import static dev.wirecurses.xopen.Forms.O_EDIT;
import static dev.wirecurses.xopen.Forms.O_INPUT_LIMIT;
import static dev.wirecurses.xopen.Forms.O_PASSOK;
import static dev.wirecurses.xopen.Forms.O_STATIC;
import static dev.wirecurses.xopen.Forms.O_VISIBLE;
import static dev.wirecurses.xopen.Forms.REQ_BEG_FIELD;
import static dev.wirecurses.xopen.Forms.REQ_DEL_PREV;
import static dev.wirecurses.xopen.Forms.REQ_DEL_WORD;
import static dev.wirecurses.xopen.Forms.REQ_DOWN_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_END_FIELD;
import static dev.wirecurses.xopen.Forms.REQ_END_LINE;
import static dev.wirecurses.xopen.Forms.REQ_INS_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_LEFT_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_NEW_LINE;
import static dev.wirecurses.xopen.Forms.REQ_NEXT_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_NEXT_FIELD;
import static dev.wirecurses.xopen.Forms.REQ_OVL_MODE;
import static dev.wirecurses.xopen.Forms.REQ_PREV_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_PREV_WORD;
import static dev.wirecurses.xopen.Forms.REQ_SCR_FCHAR;
import static dev.wirecurses.xopen.Forms.REQ_VALIDATION;
import static dev.wirecurses.xopen.Forms.TYPE_ALNUM;
import static dev.wirecurses.xopen.Forms.TYPE_ALPHA;
import static dev.wirecurses.xopen.Forms.TYPE_ENUM;
import static dev.wirecurses.xopen.Forms.TYPE_INTEGER;
import static dev.wirecurses.xopen.Forms.TYPE_IPV4;
import static dev.wirecurses.xopen.Forms.TYPE_NUMERIC;
import static dev.wirecurses.xopen.Forms.TYPE_REGEXP;
import static dev.wirecurses.xopen.Forms.current_field;
import static dev.wirecurses.xopen.Forms.data_ahead;
import static dev.wirecurses.xopen.Forms.data_behind;
import static dev.wirecurses.xopen.Forms.dup_field;
import static dev.wirecurses.xopen.Forms.dynamic_field_info;
import static dev.wirecurses.xopen.Forms.field_arg;
import static dev.wirecurses.xopen.Forms.field_buffer;
import static dev.wirecurses.xopen.Forms.field_index;
import static dev.wirecurses.xopen.Forms.field_opts_off;
import static dev.wirecurses.xopen.Forms.field_opts_on;
import static dev.wirecurses.xopen.Forms.field_pad;
import static dev.wirecurses.xopen.Forms.field_type;
import static dev.wirecurses.xopen.Forms.form_driver;
import static dev.wirecurses.xopen.Forms.form_driver_w;
import static dev.wirecurses.xopen.Forms.form_request_by_name;
import static dev.wirecurses.xopen.Forms.form_request_name;
import static dev.wirecurses.xopen.Forms.form_sub;
import static dev.wirecurses.xopen.Forms.form_userptr;
import static dev.wirecurses.xopen.Forms.free_field;
import static dev.wirecurses.xopen.Forms.free_fieldtype;
import static dev.wirecurses.xopen.Forms.link_field;
import static dev.wirecurses.xopen.Forms.link_fieldtype;
import static dev.wirecurses.xopen.Forms.new_field;
import static dev.wirecurses.xopen.Forms.new_fieldtype;
import static dev.wirecurses.xopen.Forms.new_form;
import static dev.wirecurses.xopen.Forms.post_form;
import static dev.wirecurses.xopen.Forms.scale_form;
import static dev.wirecurses.xopen.Forms.set_current_field;
import static dev.wirecurses.xopen.Forms.set_field_buffer;
import static dev.wirecurses.xopen.Forms.set_field_init;
import static dev.wirecurses.xopen.Forms.set_field_pad;
import static dev.wirecurses.xopen.Forms.set_field_term;
import static dev.wirecurses.xopen.Forms.set_field_type;
import static dev.wirecurses.xopen.Forms.set_fieldtype_arg;
import static dev.wirecurses.xopen.Forms.set_fieldtype_choice;
import static dev.wirecurses.xopen.Forms.set_form_sub;
import static dev.wirecurses.xopen.Forms.set_form_userptr;
import static dev.wirecurses.xopen.Forms.set_max_field;
import static dev.wirecurses.xopen.Forms.unpost_form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses.MEVENT;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What FormAgreementTest cannot compare: wide text, limits, defaults, and where we differ from ncurses. */
class FormLibraryTest {
    private FormField field;
    private FormField other;
    private CursesForm form;

    private static void run(Runnable code) {
        Programs.run(10, 20, code);
    }

    /** Posts a field with some options off, above a second one. */
    private void post(int rows, int columns, int off) {
        field = new_field(rows, columns, 0, 0, 0, 1);
        other = new_field(1, 4, 5, 0, 0, 0);
        field_opts_off(field, off);
        form = new_form(new FormField[] {field, other});
        Programs.ok(post_form(form));
    }

    private void type(String text) {
        text.codePoints().forEach(codePoint -> assertEquals(E_OK, form_driver_w(form, OK, codePoint), text));
    }

    private void send(int... requests) {
        IntStream.of(requests).forEach(request -> assertEquals(E_OK, form_driver(form, request)));
    }

    private String value() {
        send(REQ_VALIDATION);
        return field_buffer(field, 0);
    }

    private static void assertRows(String... rows) {
        for (int y = 0; y < rows.length; y++) {
            assertEquals(rows[y], Curses.stdscr().text(y).stripTrailing(), "row " + y);
        }
    }

    /** The text as the field's type leaves it, or null if it is invalid. */
    private String checked(String text) {
        set_field_buffer(field, 0, text);
        return form_driver(form, REQ_VALIDATION) == E_OK
                ? field_buffer(field, 0).trim()
                : null;
    }

    @Test
    void wideCharactersAreMovedOverAndDeletedWhole() {
        run(() -> {
            post(1, 8, 0);
            type("a日本b");
            send(REQ_PREV_CHAR, REQ_LEFT_CHAR);
            assertEquals(3, Curses.stdscr().cursorX());
            send(REQ_DEL_PREV);
            assertEquals("a本b    ", value());
            send(REQ_OVL_MODE);
            type("x");
            assertRows("ax b");
            set_field_buffer(field, 0, "日本");
            send(REQ_END_LINE);
            assertEquals(4, Curses.stdscr().cursorX());
            assertEquals("日本    ", value());
            Forms.set_field_just(field, Forms.JUSTIFY_RIGHT);
            send(REQ_NEXT_FIELD);
            assertRows("    日本");
        });
    }

    @Test
    void wideCharacterThatDoesNotFitStartsTheNextRowOrIsDenied() {
        run(() -> {
            post(2, 5, 0);
            type("日本語で");
            assertEquals(E_REQUEST_DENIED, form_driver_w(form, OK, 'す'));
            assertRows("日本", "語で");
            set_field_buffer(field, 0, "ab日本語");
            assertRows("ab日", "本語");
        });
    }

    @Test
    void scrollingShowsNoHalfCharacter() {
        run(() -> {
            post(1, 4, O_STATIC);
            type("日本語");
            assertRows(" 語");
            send(REQ_BEG_FIELD, REQ_SCR_FCHAR);
            assertRows(" 本");
            assertTrue(data_ahead(form) && data_behind(form));
        });
    }

    @Test
    void codePointsTypedOneAtATimeMakeClusters() {
        run(() -> {
            post(1, 9, 0);
            String text = "e\u0301🇳🇴❤\ufe0f👩\u200d💻";
            type(text);
            assertRows(text);
            assertEquals(text + "  ", value());
            send(REQ_DEL_PREV, REQ_DEL_PREV, REQ_DEL_PREV);
            assertEquals("e\u0301", value().trim());
        });
    }

    @Test
    void markFollowsItsLetterIntoTheFieldThatAutoskipLeft() {
        run(() -> {
            post(1, 2, 0);
            type("ne\u0301x");
            assertSame(other, current_field(form));
            assertEquals("ne\u0301", value());
            assertRows("ne\u0301", "", "", "", "", "x");
        });
    }

    @Test
    void narrowDriverPutsTheBytesOfGetchTogether() {
        TestScreen screen = TestScreen.start("xterm-256color", 10, 20, unused -> {
            Curses.noecho();
            post(1, 8, 0);
            for (int key = Curses.getch(); key != '!'; key = Curses.getch()) {
                send(key);
            }
            assertEquals(E_UNKNOWN_COMMAND, form_driver(form, 0xa9));
            assertEquals("é日😀   ", value());
        });
        screen.type("é日😀!");
        assertTrue(screen.hasEnded());
    }

    @Test
    void controlsNeverReachACell() {
        run(() -> {
            post(1, 12, 0);
            for (int control : new int[] {0x1b, 0x9b, 0x202e, 0xd800, -1, 0x110000}) {
                assertEquals(E_UNKNOWN_COMMAND, form_driver_w(form, OK, control));
            }
            set_field_buffer(field, 0, "\033[2J\u202ex\nrest");
            assertRows("^[[2J\ufffdx");
        });
    }

    @Test
    void randomWideEditingKeepsTheBufferItsSizeAndTheCursorInTheField() {
        int[] typed = "ab  日本\u0301❤\ufe0f\u200d🇳".codePoints().toArray();
        run(() -> {
            Random random = new Random(1);
            for (int round = 0; round < 400; round++) {
                post(
                        1 + random.nextInt(3),
                        1 + random.nextInt(6),
                        random.nextInt(1024) & ~(O_VISIBLE | O_ACTIVE | O_EDIT));
                for (int step = 0; step < 100; step++) {
                    set_current_field(form, field);
                    if (random.nextInt(3) > 0) {
                        form_driver_w(form, OK, typed[random.nextInt(typed.length)]);
                    } else {
                        form_driver(form, REQ_NEXT_CHAR + random.nextInt(REQ_VALIDATION + 1 - REQ_NEXT_CHAR));
                    }
                    for (int y = 0; y <= field.buffers.rows; y++) {
                        assertTrue(field.buffers.line(y).end() <= (y < field.buffers.rows ? field.buffers.columns : 0));
                    }
                    assertTrue(current_field(form) == other
                            || (Curses.stdscr().cursorY() < field.rows
                                    && Curses.stdscr().cursorX() < field.columns));
                }
                unpost_form(form);
            }
        });
    }

    @Test
    void dynamicFieldsStopGrowingAtTheLimit() {
        run(() -> {
            post(1, 10, O_STATIC);
            type("x".repeat(32767));
            assertEquals(E_REQUEST_DENIED, form_driver(form, 'x'));
            assertEquals("x".repeat(32767), value());
            assertEquals(E_SYSTEM_ERROR, set_field_buffer(field, 0, "y".repeat(32768)));
            assertEquals("x".repeat(32767), value());

            post(2, 16, O_STATIC);
            int count = 0;
            while (form_driver(form, "abcde ".charAt(count % 6)) == E_OK && count < 1 << 20) {
                count++;
            }
            assertEquals(new Forms.DynamicFieldInfo(16384, 16, 0), dynamic_field_info(field));
            assertEquals("abcde abcde     abcde", value().substring(0, 21));
        });
    }

    @Test
    void inputLimitLetsAFieldShrink() {
        run(() -> {
            post(1, 6, 0);
            set_field_buffer(other, 0, "ab日");
            assertEquals(E_BAD_ARGUMENT, set_max_field(other, 3));
            Programs.ok(field_opts_on(other, O_INPUT_LIMIT), set_max_field(other, 3));
            assertEquals("ab ", field_buffer(other, 0));
            set_current_field(form, other);
            type("xyz");
            assertSame(field, current_field(form));
            assertEquals("xyz", field_buffer(other, 0));
        });
    }

    @Test
    void leavingAFieldEndsItsStayAtTheEdge() {
        run(() -> {
            post(1, 3, O_STATIC);
            Programs.ok(unpost_form(form), field_opts_on(field, Forms.O_EDGE_INSERT_STAY), post_form(form));
            type("abc");
            assertRows("abc");
            set_current_field(form, other);
            assertRows("bc");
        });
    }

    @Test
    void deletingAWordKeepsTheRestOfTheRow() {
        run(() -> {
            post(1, 16, 0);
            type("one two three");
            send(REQ_PREV_WORD, REQ_DEL_WORD);
            assertRows("one three");
        });
    }

    @Test
    void wrappingLosesNothing() {
        run(() -> {
            post(2, 4, O_STATIC | O_BLANK);
            set_field_buffer(field, 0, "a b wxyz");
            send(REQ_END_LINE);
            type("c");
            assertEquals("a   bc  wxyz    ", value());

            post(2, 4, O_BLANK);
            set_field_buffer(field, 0, "a bcwxyz");
            send(REQ_OVL_MODE);
            assertEquals(E_REQUEST_DENIED, form_driver(form, 'q'));
            assertEquals("a bcwxyz", value());
        });
    }

    @Test
    void newLineLeavesAReadOnlyFieldAlone() {
        run(() -> {
            post(2, 4, O_EDIT);
            set_field_buffer(field, 0, "abcd");
            send(REQ_NEXT_CHAR);
            assertEquals(E_REQUEST_DENIED, form_driver(form, REQ_NEW_LINE));
            send(REQ_DOWN_CHAR, REQ_OVL_MODE, REQ_NEW_LINE);
            assertSame(other, current_field(form));
            assertEquals("abcd    ", value());
        });
    }

    @Test
    void clickValidatesKeepsTypingAndCallsHooks() {
        run(() -> {
            post(1, 4, 0);
            List<Integer> entered = new ArrayList<>();
            set_field_init(form, hooked -> entered.add(field_index(current_field(hooked))));
            set_field_type(field, TYPE_ALPHA, 2);
            for (int expected : new int[] {E_INVALID_FIELD, E_OK}) {
                type("a");
                Curses.ungetmouse(new MEVENT(5, 1, BUTTON1_CLICKED));
                assertEquals(expected, form_driver(form, Curses.getch()));
            }
            assertEquals(List.of(1), entered);
            assertEquals("aa  ", field_buffer(field, 0));
        });
    }

    @Test
    void typesCheckEachCharacter() {
        run(() -> {
            post(1, 8, 0);
            set_field_type(field, link_fieldtype(TYPE_INTEGER, TYPE_ALPHA), 0, 0, 0, 1);
            type("-1é日");
            assertEquals(E_UNKNOWN_COMMAND, form_driver(form, '.'));
            assertEquals(E_UNKNOWN_COMMAND, form_driver_w(form, OK, '€'));
            assertEquals(E_REQUEST_DENIED, form_driver(form, REQ_INS_CHAR));
        });
    }

    @Test
    void builtInTypesAtTheirEdges() {
        run(() -> {
            post(2, 12, O_PASSOK);
            set_field_type(field, TYPE_ALNUM, 3);
            assertNull(checked("a1"));
            assertEquals("a1é", checked(" a1é"));
            set_field_type(field, TYPE_INTEGER, 3, 0L, 0L);
            assertEquals("-007", checked("-7"));
            assertNull(checked("9223372036854775808"));
            set_field_type(field, TYPE_NUMERIC, 2, -1.0, 1.0);
            assertEquals("0.12", checked("+.125"));
            assertNull(checked("1.01"));
            set_field_type(field, TYPE_IPV4);
            assertEquals("10.0.00.255", checked("10.0.00.255"));
            Stream.of("1.2.3.256", "1.2.3", "1.2.3.4.", "1..3.4", " 1.2.3.4")
                    .forEach(text -> assertNull(checked(text)));
            set_field_type(field, TYPE_ENUM, new String[] {"École", "Écran", null, "x"}, false, true);
            assertEquals("Écran", checked("écr"));
            assertNull(checked("éc"));
            assertNull(checked("x"));
            assertEquals(E_SYSTEM_ERROR, set_field_type(field, TYPE_INTEGER, "3"));
            assertNull(field_type(field));
        });
    }

    @Test
    void regularExpressionsNeverBacktrack() {
        run(() -> {
            post(1, 10, O_STATIC | O_PASSOK);
            Programs.ok(set_field_type(field, TYPE_REGEXP, "^(a*)*(a|aa)+b"));
            assertNull(checked("a".repeat(30000)));
            assertEquals("aab", checked("aab"));
            for (String refused : List.of("(a)\\1", "(a{200}){200}", "(".repeat(5000))) {
                assertEquals(E_SYSTEM_ERROR, set_field_type(field, TYPE_REGEXP, refused));
            }
        });
    }

    @Test
    void argumentBlocksAreMadeCopiedAndFreed() {
        run(() -> {
            List<Object> freed = new ArrayList<>();
            FieldType own = new_fieldtype(null, (codePoint, block) -> true);
            set_fieldtype_arg(own, Iterator::next, block -> block + "'", freed::add);
            FieldType both = link_fieldtype(own, own);
            FormField first = new_field(1, 1, 0, 0, 0, 0);
            set_field_type(first, own, "a");
            assertEquals("a'", field_arg(dup_field(first, 0, 0)));
            set_field_type(first, both, "b", "c");
            Programs.ok(free_field(link_field(first, 0, 0)));
            assertEquals(E_CONNECTED, free_fieldtype(both));
            Programs.ok(free_field(first), free_fieldtype(both));
            assertEquals(List.of("a", "b'", "c'", "b", "c"), freed);
            assertEquals(E_CONNECTED, free_fieldtype(own));
            assertEquals(E_BAD_ARGUMENT, free_field(first));
        });
    }

    @Test
    void copiesOfADynamicFieldGrow() {
        run(() -> {
            post(1, 2, O_STATIC);
            set_field_buffer(link_field(field, 0, 0), 0, "abc");
            send(REQ_END_FIELD);
            type("de");
            assertEquals("abcde ", value());
            FormField copy = dup_field(field, 0, 0);
            set_field_buffer(copy, 0, "1234567");
            assertEquals("1234567 ", field_buffer(copy, 0));
            assertEquals("abcde ", value());
        });
    }

    @Test
    void defaultsBelongToTheScreen() {
        run(() -> {
            Window window = Curses.newwin(2, 2, 0, 0);
            Programs.ok(set_field_pad(null, '_'), set_form_userptr(null, "mine"), set_form_sub(null, window));
            assertEquals('_', field_pad(new_field(1, 1, 0, 0, 0, 0)));
            assertEquals("mine", form_userptr(new_form(null)));
            assertSame(window, form_sub(new_form(null)));
            assertEquals(E_BAD_ARGUMENT, set_fieldtype_choice(TYPE_ENUM, (f, a) -> true, (f, a) -> true));
            assertEquals(E_CONNECTED, free_fieldtype(TYPE_IPV4));
        });
        run(() -> {
            assertEquals(' ', field_pad(null));
            assertNull(form_userptr(null));
        });
        assertEquals(E_SYSTEM_ERROR, set_field_pad(null, '_'));
    }

    @Test
    void nullResultsLeaveTheirReasonInErrno() {
        run(() -> {
            post(1, 2, 0);
            assertFails(E_BAD_ARGUMENT, new_field(0, 1, 0, 0, 0, 0));
            assertFails(E_SYSTEM_ERROR, new_field(1, 1, 0, 0, Integer.MAX_VALUE, 0));
            assertFails(E_CONNECTED, new_form(new FormField[] {field}));
            assertFails(E_BAD_ARGUMENT, field_buffer(field, 2));
            assertFails(E_NOT_CONNECTED, scale_form(new_form(null)));
            assertFails(E_BAD_ARGUMENT, form_request_name(MAX_COMMAND));
            CursesForm large = new_form(new FormField[] {new_field(1, 2, 0, Integer.MAX_VALUE, 0, 0)});
            assertEquals(E_NO_ROOM, post_form(large));
            assertEquals(E_NOT_POSTED, form_driver(large, 'a'));
        });
    }

    private static void assertFails(int code, Object result) {
        assertNull(result);
        assertEquals(code, Eti.errno());
    }

    @Test
    void everyRequestHasItsConstantsName() throws ReflectiveOperationException {
        for (int code = MIN_FORM_COMMAND; code <= MAX_FORM_COMMAND; code++) {
            String name = form_request_name(code);
            assertEquals(code, Forms.class.getField("REQ_" + name).getInt(null));
            assertEquals(code, form_request_by_name(name.toLowerCase(Locale.ROOT)));
        }
        assertEquals(E_NO_MATCH, form_request_by_name("NEXT"));
    }

    @Test
    void formOutlivesAWindowThatShrinksAndAHookThatThrows() {
        run(() -> {
            post(2, 10, 0);
            Curses.resizeterm(1, 3);
            type("abcdefghijkl");
            Curses.resizeterm(10, 20);
            type("m");
            assertRows("abcdefghij", "klm");
            set_field_term(form, hooked -> {
                throw new IllegalStateException();
            });
            assertThrows(IllegalStateException.class, () -> form_driver(form, REQ_NEXT_FIELD));
            type("n");
        });
    }

    @Test
    void aTypedBlankKeepsItsUnderlineUntilItsRowIsDrawnAgain() {
        run(() -> {
            field = new_field(2, 6, 0, 0, 2, 0);
            Forms.set_field_fore(field, Curses.A_UNDERLINE);
            form = new_form(new FormField[] {field, new_field(1, 4, 5, 0, 0, 0)});
            Programs.ok(post_form(form));
            type("abc def");
            send(REQ_NEXT_FIELD, REQ_NEXT_FIELD, Forms.REQ_NEXT_LINE);
            type("x");
            assertRows("abc", "xdef");
            assertEquals(' ' | Curses.A_UNDERLINE, Curses.mvinch(0, 3));
            send(Forms.REQ_BEG_FIELD, Forms.REQ_DEL_CHAR);
            assertEquals(' ', Curses.mvinch(0, 2));
        });
    }

    @Test
    void linkGrownPastItsMaximumIsFullAndLosesNothing() {
        run(() -> {
            field = new_field(1, 4, 0, 0, 0, 0);
            field_opts_off(field, O_STATIC);
            other = link_field(field, 1, 0);
            set_max_field(other, 5);
            form = new_form(new FormField[] {other, field});
            Programs.ok(post_form(form), set_field_buffer(field, 0, "abcdefg"));
            send(Forms.REQ_END_FIELD);
            type("h");
            assertEquals(field, Forms.current_field(form));
            assertEquals("abcdefgh", field_buffer(other, 0));
        });
    }

    @Test
    void pageCanBeSetWhileNoFieldIsCurrent() {
        run(() -> {
            other = new_field(1, 4, 0, 0, 0, 0);
            Forms.set_new_page(other, true);
            form = new_form(new FormField[] {new_field(1, 4, 0, 0, 0, 0), other});
            Programs.ok(post_form(form), Forms.unfocus_current_field(form), Forms.set_form_page(form, 1));
            assertEquals(other, Forms.current_field(form));
        });
    }

    @Test
    void addressHasNoBlanksWithin() {
        run(() -> {
            post(1, 12, O_PASSOK);
            set_field_type(field, TYPE_IPV4);
            assertEquals("1.2.3.4", checked("1.2.3.4"));
            assertNull(checked("1.2.3. 4"));
        });
    }
}
