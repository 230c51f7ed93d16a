package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_NORMAL;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_DOUBLE_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_PRESSED;
import static dev.wirecurses.xopen.Curses.BUTTON1_TRIPLE_CLICKED;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Forms.MAX_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.MIN_FORM_COMMAND;
import static dev.wirecurses.xopen.Forms.O_DYNAMIC_JUSTIFY;
import static dev.wirecurses.xopen.Forms.O_EDGE_INSERT_STAY;
import static dev.wirecurses.xopen.Forms.O_EDIT;
import static dev.wirecurses.xopen.Forms.O_NO_LEFT_STRIP;
import static dev.wirecurses.xopen.Forms.O_PASSOK;
import static dev.wirecurses.xopen.Forms.O_STATIC;
import static dev.wirecurses.xopen.Forms.O_VISIBLE;
import static dev.wirecurses.xopen.Forms.REQ_DEL_WORD;
import static dev.wirecurses.xopen.Forms.REQ_INS_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_INS_MODE;
import static dev.wirecurses.xopen.Forms.REQ_NEW_LINE;
import static dev.wirecurses.xopen.Forms.REQ_NEXT_CHAR;
import static dev.wirecurses.xopen.Forms.REQ_VALIDATION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes up a form and what happens to it. It steers round the differences from ncurses that docs/curses-forms.md
 * lists, each of which FormLibraryTest holds instead, and stops at one that it can only see afterwards.
 */
final class RandomFormScript {
    private static final String LETTERS = "aabon12  .-";
    /** The last two are wider than they are long, and ncurses does not grow a field enough for them. */
    private static final String[] TEXTS = {
        "",
        "on",
        "O",
        "two",
        " 12",
        "-3.14",
        "1.2.3.4",
        "ab cd ef gh ij kl",
        "  é b",
        "abcdefghijklmnopqrstuvw",
        "a\tb",
        "a\1b"
    };

    private static final String[] PATTERNS = {"^[a-z]* *$", "[0-9]", "^ *(a|on)+", "^[^ ]{2,4} "};
    private static final int[] LOOKS = {A_NORMAL, A_BOLD, A_UNDERLINE | 1 << 8, A_REVERSE | 2 << 8, 'x'};

    private final FormScript script = new FormScript();
    private final Random random;
    private final int count;
    private final boolean dynamic;
    /** ncurses' form_driver_w does not keep track of O_EDGE_INSERT_STAY, so a script has one or the other. */
    private final boolean wide;

    private boolean stopped;

    private RandomFormScript(long seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
        count = 1 + random.nextInt(6);
        dynamic = random.nextBoolean();
        wide = random.nextBoolean();
    }

    static FormScript make(long seed, int length) {
        RandomFormScript maker = new RandomFormScript(seed);
        maker.build();
        while (!maker.stopped && maker.script.calls.size() < length) {
            maker.step();
        }
        return maker.script;
    }

    private int call(String name, int... numbers) {
        return call(name, "", numbers);
    }

    private int call(String name, String text, int... numbers) {
        if (stopped) {
            return E_REQUEST_DENIED;
        }
        FieldEditor editor = script.form == null ? null : script.form.editor;
        int size = editor == null ? 0 : editor.buffers.size();
        boolean filledThroughLink = editor != null && isFilledThroughLink(editor);
        int result = script.call(name, text, numbers);
        FieldEditor now = script.form == null ? null : script.form.editor;
        boolean grownThroughLink = name.equals("buffer")
                && editor != null
                && editor.buffers.size() != size
                && editor.field.index != numbers[0];
        boolean spacedAddress = result == Eti.E_INVALID_FIELD && editor != null && isSpacedAddress(editor.field);
        stopIf(grownThroughLink || spacedAddress || filledThroughLink || (now != null && !now.field.has(O_VISIBLE)));
        return result;
    }

    /** ncurses takes blanks after the dots of an address. */
    private static boolean isSpacedAddress(FormField field) {
        return field.validator != null
                && field.validator.type == Forms.TYPE_IPV4
                && field.buffers.string(0).stripTrailing().contains(" ");
    }

    /** At the end of a field that a link may have grown to its maximum, ncurses tries to grow it again. */
    private static boolean isFilledThroughLink(FieldEditor editor) {
        FormField field = editor.field;
        return editor.buffers.fields.size() > 1
                && !field.has(O_STATIC)
                && !field.canGrow()
                && editor.position() == editor.buffers.size() - 1;
    }

    private void build() {
        for (int i = random.nextInt(3); i > 0; i--) {
            change(-1);
        }
        List<Integer> places = IntStream.range(0, 9).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(places, random);
        for (int i = 0; i < count; i++) {
            int top = places.get(i) / 3 * 3 + (random.nextInt(6) == 0 && places.get(i) >= 6 ? 1 : 0);
            int left = places.get(i) % 3 * 7 + random.nextInt(2);
            int model = random.nextInt(4 * i + 1);
            if (model < i && !hasLinkedType(script.fields[model])) {
                call(random.nextBoolean() ? "dup" : "link", i, model, 0, top, left);
                call("max", i, script.fields[i].maximum); // or ncurses never grows the copy
            } else {
                int rows = random.nextBoolean() ? 1 : 1 + random.nextInt(3);
                int offscreen = random.nextInt(4) == 0 ? 1 + random.nextInt(3) : 0;
                call("new", i, rows, 1 + random.nextInt(6), top, left, offscreen, random.nextInt(2));
            }
            if (dynamic && random.nextBoolean()) {
                call("off", i, O_STATIC);
            }
            call("newPage", i, random.nextInt(5) == 0 ? 1 : 0);
            for (int changes = random.nextInt(5); changes > 0; changes--) {
                change(i);
            }
        }
        call("form");
        call("windows");
        call("hooks");
        call("post");
    }

    /** ncurses crashes when it copies the arguments of one. */
    private static boolean hasLinkedType(FormField field) {
        return field.validator != null && !field.validator.type.alternatives.isEmpty();
    }

    private void step() {
        CursesForm form = script.form;
        int field = random.nextInt(count);
        if (form.editor == null && random.nextBoolean()) {
            call(form.current == null ? "current" : "post", field);
            return;
        }
        int kind = random.nextInt(100);
        if (kind < 45) {
            for (int i = random.nextInt(4); i >= 0 && !stopped; i--) {
                type(LETTERS.charAt(random.nextInt(LETTERS.length())));
            }
        } else if (kind < 65) {
            request(REQ_NEXT_CHAR + random.nextInt(REQ_INS_MODE + 1 - REQ_NEXT_CHAR));
        } else if (kind < 85) {
            request(MIN_FORM_COMMAND + random.nextInt(MAX_FORM_COMMAND + 2 - MIN_FORM_COMMAND));
        } else if (kind < 93) {
            change(field);
        } else if (kind < 95) {
            click();
        } else {
            switch (random.nextInt(9)) {
                case 0 -> call("formOpts", random.nextInt(8));
                case 1 -> call(random.nextBoolean() ? "unpost" : "post");
                case 2 -> {
                    int page = random.nextInt(4) - 1;
                    // ncurses crashes when it leaves a page that has no current field.
                    if (!form.posted || form.current != null) {
                        call("page", page);
                    }
                }
                case 3 -> call("cursor");
                case 4 -> call("fields");
                case 5 -> call("move", field, 0, 0);
                case 6 -> {
                    if (form.posted && call("driver", REQ_VALIDATION) == E_OK) {
                        call("unfocus");
                    }
                }
                default -> call("current", field);
            }
        }
    }

    private void change(int index) {
        FormField field = index < 0 ? null : script.fields[index];
        int option = 1 << random.nextInt(13);
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> {
                boolean justifies = option == O_DYNAMIC_JUSTIFY || option == O_NO_LEFT_STRIP;
                if ((dynamic || option != O_STATIC)
                        && !(wide && option == O_EDGE_INSERT_STAY)
                        && !(justifies && field != null && field.isOnPostedPage())) {
                    call(random.nextInt(3) == 0 == option <= O_STATIC ? "on" : "off", index, option);
                }
            }
            case 3 -> call("max", index, random.nextInt(14) - 1);
            case 4 -> call("just", index, random.nextInt(5));
            case 5 -> call("fore", index, LOOKS[random.nextInt(LOOKS.length)]);
            case 6 -> call("back", index, LOOKS[random.nextInt(LOOKS.length)]);
            case 7 -> {
                if (field == null || field.editor() == null || !field.editor().modified) {
                    call("pad", index, " _.\t".charAt(random.nextInt(4)));
                }
            }
            case 8 -> call("status", index, 0);
            case 9, 10 ->
                call("buffer", TEXTS[random.nextInt(TEXTS.length - (dynamic ? 2 : 0))], index, random.nextInt(5) / 4);
            default -> {
                int type = random.nextInt(field == null ? 8 : 10);
                String pattern = PATTERNS[random.nextInt(PATTERNS.length)];
                int first = random.nextInt(type == 3 || type == 4 ? 3 : 2);
                call("type", pattern, index, type, first, random.nextInt(2), random.nextInt(2) * 50);
            }
        }
        // ncurses forgets to show a new look if the next request grows the field, so this lets it draw first.
        if (field != null && field.editor() != null && field.canGrow() && !field.isOneLine()) {
            call("driver", MAX_FORM_COMMAND + 1);
        }
    }

    private void type(int character) {
        FieldEditor editor = script.form.editor;
        if (editor == null || FieldValidator.accepts(editor.field, character)) {
            String driver = driver();
            drive(driver, driver.equals("wide") && character == 'b' ? 'é' : character, OK);
        }
    }

    private String driver() {
        return wide && random.nextBoolean() ? "wide" : "driver";
    }

    private void request(int code) {
        FieldEditor editor = script.form.editor;
        boolean differs = editor != null
                && (code == REQ_NEW_LINE ? !editor.field.has(O_EDIT) : code == REQ_DEL_WORD && hasLaterWord(editor));
        if (!differs) {
            drive(driver(), code, KEY_CODE_YES);
        }
    }

    private static boolean hasLaterWord(FieldEditor editor) {
        return Stream.of(editor.line(), editor.buffers.line(editor.y))
                .anyMatch(
                        line -> IntStream.range(editor.x, line.end()).anyMatch(x -> line.isBlank(x, editor.field.pad)));
    }

    private void drive(String name, int code, int type) {
        FieldEditor editor = script.form.editor;
        if (editor == null) {
            if (script.form.posted || script.form.current != null) {
                call("driver", code);
            }
            return;
        }
        boolean wraps = (type == OK || code == REQ_INS_CHAR) && WordWrap.applies(editor);
        if (wraps && mayPushFullRow(editor)) {
            return;
        }
        boolean growsSafely = editor.modified && editor.isOnLastRow();
        int rows = editor.buffers.rows;
        int y = editor.y;
        boolean scrolled = editor.firstRow > 0;
        int result = call(name, code, type);
        boolean denied = result == E_REQUEST_DENIED && editor.form.overlay;
        boolean navigated = script.answers.get(script.answers.size() - 1).contains("fieldInit");
        stopIf((wraps && (denied || (editor.buffers.rows > rows && (!growsSafely || editor.y == y))))
                || (navigated && scrolled && isRewound(editor)));
    }

    private static boolean mayPushFullRow(FieldEditor editor) {
        int columns = editor.buffers.columns;
        return Math.max(editor.x, editor.line().end()) >= columns - 1
                && IntStream.range(editor.y + 1, editor.buffers.rows)
                        .anyMatch(y -> editor.text.line(y).end() == columns);
    }

    /** ncurses does not redraw a field that a move to the field itself has scrolled back. */
    private boolean isRewound(FieldEditor editor) {
        return script.form.editor == editor && editor.firstRow == 0;
    }

    private void stopIf(boolean differs) {
        if (differs && !stopped) {
            stopped = true;
            script.retract();
        }
    }

    /** ncurses neither validates nor calls hooks on a click in a field, so validation comes first and hooks are muted. */
    private void click() {
        int y = random.nextInt(16);
        int[] states = {BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED, BUTTON1_PRESSED};
        FormField field = script.form.current;
        boolean inside = y >= 3 && y < 13;
        if (field != null && (!inside || (call("driver", REQ_VALIDATION) == E_OK && field.has(O_PASSOK)))) {
            FieldEditor editor = script.form.editor;
            boolean scrolled = editor != null && editor.firstRow > 0;
            call("click", y, random.nextInt(30), states[random.nextInt(states.length)], inside ? 1 : 0);
            stopIf(scrolled && isRewound(editor));
        }
    }
}
