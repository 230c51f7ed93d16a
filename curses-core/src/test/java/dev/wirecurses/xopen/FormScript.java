package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Forms.REQ_NEXT_CHAR;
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
import static dev.wirecurses.xopen.Forms.field_buffer;
import static dev.wirecurses.xopen.Forms.field_index;
import static dev.wirecurses.xopen.Forms.field_info;
import static dev.wirecurses.xopen.Forms.field_opts;
import static dev.wirecurses.xopen.Forms.field_opts_off;
import static dev.wirecurses.xopen.Forms.field_opts_on;
import static dev.wirecurses.xopen.Forms.field_status;
import static dev.wirecurses.xopen.Forms.form_driver;
import static dev.wirecurses.xopen.Forms.form_driver_w;
import static dev.wirecurses.xopen.Forms.form_opts;
import static dev.wirecurses.xopen.Forms.form_page;
import static dev.wirecurses.xopen.Forms.link_field;
import static dev.wirecurses.xopen.Forms.link_fieldtype;
import static dev.wirecurses.xopen.Forms.move_field;
import static dev.wirecurses.xopen.Forms.new_field;
import static dev.wirecurses.xopen.Forms.new_fieldtype;
import static dev.wirecurses.xopen.Forms.new_form;
import static dev.wirecurses.xopen.Forms.new_page;
import static dev.wirecurses.xopen.Forms.pos_form_cursor;
import static dev.wirecurses.xopen.Forms.post_form;
import static dev.wirecurses.xopen.Forms.scale_form;
import static dev.wirecurses.xopen.Forms.set_current_field;
import static dev.wirecurses.xopen.Forms.set_field_back;
import static dev.wirecurses.xopen.Forms.set_field_buffer;
import static dev.wirecurses.xopen.Forms.set_field_fore;
import static dev.wirecurses.xopen.Forms.set_field_init;
import static dev.wirecurses.xopen.Forms.set_field_just;
import static dev.wirecurses.xopen.Forms.set_field_pad;
import static dev.wirecurses.xopen.Forms.set_field_status;
import static dev.wirecurses.xopen.Forms.set_field_term;
import static dev.wirecurses.xopen.Forms.set_field_type;
import static dev.wirecurses.xopen.Forms.set_fieldtype_arg;
import static dev.wirecurses.xopen.Forms.set_fieldtype_choice;
import static dev.wirecurses.xopen.Forms.set_form_fields;
import static dev.wirecurses.xopen.Forms.set_form_init;
import static dev.wirecurses.xopen.Forms.set_form_opts;
import static dev.wirecurses.xopen.Forms.set_form_page;
import static dev.wirecurses.xopen.Forms.set_form_sub;
import static dev.wirecurses.xopen.Forms.set_form_term;
import static dev.wirecurses.xopen.Forms.set_form_win;
import static dev.wirecurses.xopen.Forms.set_max_field;
import static dev.wirecurses.xopen.Forms.set_new_page;
import static dev.wirecurses.xopen.Forms.unfocus_current_field;
import static dev.wirecurses.xopen.Forms.unpost_form;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.YX;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes form calls by name and records them, with the answers that oracles/forms.c should give for the same calls. */
final class FormScript {
    private static final String[] WORDS = {"one", "on", "Only", "two a", "b"};

    final List<String> calls = new ArrayList<>();
    final List<String> answers = new ArrayList<>();
    final Set<Integer> requestsDone = new HashSet<>();
    final FormField[] fields = new FormField[7];
    CursesForm form;

    private final Window frame = Curses.newwin(14, 26, 1, 2);
    private final Window sub = Curses.derwin(frame, 10, 22, 2, 2);
    private final StringBuilder answer = new StringBuilder();
    private final FieldType own = new_fieldtype(this::lacksLetter, null);
    private final FieldType linked = link_fieldtype(TYPE_ENUM, own);
    private boolean quiet;

    FormScript() {
        set_fieldtype_arg(own, Iterator::next, null, null);
        set_fieldtype_choice(
                own, (field, letter) -> set_field_buffer(field, 0, "up") == E_OK, (field, letter) -> false);
        call("begin");
    }

    int call(String name, int... numbers) {
        return call(name, "", numbers);
    }

    int call(String name, String text, int... numbers) {
        int[] n = Arrays.copyOf(numbers, 7);
        calls.add(name + IntStream.of(n).mapToObj(each -> " " + each).collect(Collectors.joining()) + " |" + text);
        answer.setLength(0);
        int result = run(name, n, text);
        if (name.equals("driver") && result == E_OK) {
            requestsDone.add(n[0]);
        }
        answer.append("= ").append(result);
        describe();
        answers.add(answer.toString());
        return result;
    }

    /** Leaves the last call out of the comparison. No other may follow. */
    void retract() {
        calls.remove(calls.size() - 1);
        answers.remove(answers.size() - 1);
    }

    private int run(String name, int[] n, String text) {
        FormField field = n[0] >= 0 && n[0] < fields.length ? fields[n[0]] : null;
        return switch (name) {
            case "begin" -> 0;
            case "new" -> made(n[0], new_field(n[1], n[2], n[3], n[4], n[5], n[6]));
            case "dup" -> made(n[0], dup_field(fields[n[1]], n[3], n[4]));
            case "link" -> made(n[0], link_field(fields[n[1]], n[3], n[4]));
            case "form" -> {
                form = new_form(fields);
                yield Eti.errno();
            }
            case "windows" -> set_form_win(form, frame) + set_form_sub(form, sub);
            case "hooks" ->
                set_form_init(form, hook("formInit"))
                        + set_form_term(form, hook("formTerm"))
                        + set_field_init(form, hook("fieldInit"))
                        + set_field_term(form, hook("fieldTerm"));
            case "fields" -> set_form_fields(form, fields) == E_OK ? set_form_page(form, 0) : Eti.errno();
            case "move" -> move_field(field, n[1], n[2]);
            case "newPage" -> set_new_page(field, n[1] != 0);
            case "on" -> field_opts_on(field, n[1]);
            case "off" -> field_opts_off(field, n[1]);
            case "max" -> set_max_field(field, n[1]);
            case "just" -> set_field_just(field, n[1]);
            case "fore" -> set_field_fore(field, n[1]);
            case "back" -> set_field_back(field, n[1]);
            case "pad" -> set_field_pad(field, n[1]);
            case "status" -> set_field_status(field, n[1] != 0);
            case "buffer" -> set_field_buffer(field, n[1], text);
            case "type" -> setType(field, n, text);
            case "formOpts" -> set_form_opts(form, n[0]);
            case "post" -> post_form(form);
            case "unpost" -> unpost_form(form);
            case "current" -> set_current_field(form, field);
            case "unfocus" -> unfocus_current_field(form);
            case "page" -> set_form_page(form, n[0]);
            case "cursor" -> Curses.wmove(sub, 0, 0) + pos_form_cursor(form);
            case "driver" -> form_driver(form, n[0]);
            case "wide" -> form_driver_w(form, n[1], n[0]);
            case "click" -> click(n);
            case "search" -> search(text);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private int made(int index, FormField field) {
        fields[index] = field;
        return Eti.errno();
    }

    private int setType(FormField field, int[] n, String text) {
        return switch (n[1]) {
            case 0 -> set_field_type(field, TYPE_ALPHA, n[2]);
            case 1 -> set_field_type(field, TYPE_ALNUM, n[2]);
            case 2 -> set_field_type(field, TYPE_ENUM, WORDS, n[2], n[3]);
            case 3 -> set_field_type(field, TYPE_INTEGER, n[2], n[3], n[4]);
            case 4 -> set_field_type(field, TYPE_NUMERIC, n[2], n[3], n[4]);
            case 5 -> set_field_type(field, TYPE_REGEXP, text);
            case 6 -> set_field_type(field, TYPE_IPV4);
            case 7 -> set_field_type(field, own, (char) ('a' + n[2]));
            case 8 -> set_field_type(field, linked, WORDS, n[2], n[3], 'a');
            default -> set_field_type(field, null);
        };
    }

    private int click(int[] n) {
        Curses.ungetmouse(new MEVENT(n[0], n[1], n[2]));
        Curses.getch();
        quiet = n[3] != 0;
        int result = form_driver(form, KEY_MOUSE);
        quiet = false;
        return result;
    }

    private static int search(String text) {
        int tab = text.indexOf('\t');
        PosixRegex regex = PosixRegex.compile(text.substring(0, tab));
        return regex == null ? -1 : bit(regex.find(text.substring(tab + 1)));
    }

    private Consumer<CursesForm> hook(String name) {
        return hooked -> log(name + ":" + form_page(hooked) + ":" + field_index(current_field(hooked)) + ":"
                + form_driver(hooked, REQ_NEXT_CHAR));
    }

    private boolean lacksLetter(FormField field, Object letter) {
        log("check:" + letter);
        return !field_buffer(field, 0).contains(letter.toString());
    }

    private void log(String event) {
        answer.append(quiet ? "" : event + " ");
    }

    private void describe() {
        for (int i = 0; fields[i] != null; i++) {
            FormField field = fields[i];
            Forms.DynamicFieldInfo size = dynamic_field_info(field);
            answer.append(" field " + field_index(field) + " " + size.rows() + "x" + size.cols() + "/" + size.max());
            answer.append(" " + Integer.toHexString(field_opts(field)));
            answer.append(" " + bit(field_status(field)) + " " + bit(new_page(field)));
            for (int buffer = 0; buffer <= field_info(field).nbuf(); buffer++) {
                answer.append(" [" + field_buffer(field, buffer) + "]");
            }
        }
        if (form != null) {
            YX size = scale_form(form);
            answer.append(" form " + form_page(form) + " " + field_index(current_field(form)));
            answer.append(" " + size.y() + "x" + size.x() + " " + form_opts(form));
            answer.append(" " + bit(data_ahead(form)) + " " + bit(data_behind(form)));
            describeWindow();
        }
    }

    private void describeWindow() {
        answer.append(" cursor " + sub.cursorY() + "," + sub.cursorX());
        answer.append(" " + frame.cursorY() + "," + frame.cursorX() + " ");
        int look = 0;
        for (int y = 0; y < sub.rows(); y++) {
            for (int x = 0; x < sub.columns(); x += sub.cell(y, x).width()) {
                Curses.CChar cell = Curses.getcchar(sub.cell(y, x));
                if (look != (cell.attrs() >>> 16) * 256 + cell.pair()) {
                    look = (cell.attrs() >>> 16) * 256 + cell.pair();
                    answer.append("<" + Integer.toHexString(look) + ">");
                }
                answer.append(cell.wch());
            }
            answer.append('|');
        }
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
