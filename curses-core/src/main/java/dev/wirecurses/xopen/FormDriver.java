package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_DOUBLE_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_TRIPLE_CLICKED;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Curses.OK;
import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_BAD_STATE;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NOT_POSTED;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;

import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.MEVENT;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** form_driver and form_driver_w: tells requests, clicks and characters apart. */
final class FormDriver {
    private static final int CLICKS = BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;

    private FormDriver() {}

    static int narrow(@Nullable CursesForm form, int code) {
        return drive(
                form,
                editor -> code >= 0 && code <= 0xff ? editor.form.typing.typeByte(editor, code) : key(editor, code));
    }

    static int wide(@Nullable CursesForm form, int type, int code) {
        return drive(form, editor -> switch (type) {
            case OK -> editor.form.typing.type(editor, code);
            case KEY_CODE_YES -> key(editor, code);
            default -> E_UNKNOWN_COMMAND;
        });
    }

    private static int drive(@Nullable CursesForm form, ToIntFunction<FieldEditor> input) {
        if (form == null || form.fields.isEmpty() || (form.posted && form.editor == null)) {
            return form == null ? E_BAD_ARGUMENT : E_NOT_CONNECTED;
        }
        if (form.inHook || form.editor == null) {
            return form.inHook ? E_BAD_STATE : E_NOT_POSTED;
        }
        form.editor.staysAtEdge = false;
        return FormFocus.refresh(form, input.applyAsInt(form.editor));
    }

    private static int key(FieldEditor editor, int code) {
        editor.form.typing.interrupt();
        FormRequest request = FormRequest.of(code);
        return request != null ? request.run(editor) : code == KEY_MOUSE ? click(editor) : E_UNKNOWN_COMMAND;
    }

    private static int click(FieldEditor editor) {
        CursesForm form = editor.form;
        MEVENT event = Curses.getmouse();
        WindowState sub = Windows.live(form.subwindow);
        if (event == null
                || sub == null
                || (event.bstate() & CLICKS) == 0
                || !Curses.wenclose(form.window, event.y(), event.x())) {
            return E_REQUEST_DENIED;
        }
        int y = event.y() - Windows.screenState(sub).area().top() - sub.top();
        if (y < 0) {
            return byClicks(event, FormRequest.PREV_FIELD, FormRequest.PREV_PAGE, FormRequest.FIRST_FIELD)
                    .run(editor);
        }
        if (y >= sub.height()) {
            return byClicks(event, FormRequest.NEXT_FIELD, FormRequest.NEXT_PAGE, FormRequest.LAST_FIELD)
                    .run(editor);
        }
        FormField field = form.currentPage().at(y, event.x() - sub.left());
        if (field == null) {
            return E_REQUEST_DENIED;
        }
        if (field == editor.field) {
            editor.home();
        }
        int result = FormFocus.setCurrent(form, field);
        return result == E_OK && (event.bstate() & BUTTON1_DOUBLE_CLICKED) != 0 ? E_UNKNOWN_COMMAND : result;
    }

    private static FormRequest byClicks(MEVENT event, FormRequest one, FormRequest two, FormRequest three) {
        return (event.bstate() & BUTTON1_CLICKED) != 0
                ? one
                : (event.bstate() & BUTTON1_DOUBLE_CLICKED) != 0 ? two : three;
    }
}
