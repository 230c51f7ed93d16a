package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_BAD_STATE;
import static dev.wirecurses.xopen.Eti.E_INVALID_FIELD;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NOT_POSTED;
import static dev.wirecurses.xopen.Eti.E_NO_ROOM;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_POSTED;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;
import static dev.wirecurses.xopen.Forms.O_PASSOK;

import dev.wirecurses.internal.window.WindowState;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Posting a form, and changing its page and current field, with the validation and hooks that go with that. */
final class FormFocus {
    private FormFocus() {}

    static int post(CursesForm form) {
        if (form.posted || form.fields.isEmpty()) {
            return form.posted ? E_POSTED : E_NOT_CONNECTED;
        }
        WindowState window = Windows.live(form.subwindow);
        if (window == null) {
            return E_SYSTEM_ERROR;
        }
        if (form.rows > window.height() || form.columns > window.width()) {
            return E_NO_ROOM;
        }
        form.posted = true;
        showPage(form, form.page, form.current);
        form.call(form.formInit);
        form.call(form.fieldInit);
        return refresh(form, E_OK);
    }

    static int unpost(CursesForm form) {
        if (!form.posted || form.inHook) {
            return form.posted ? E_BAD_STATE : E_NOT_POSTED;
        }
        form.call(form.fieldTerm);
        form.call(form.formTerm);
        Curses.werase(form.subwindow);
        form.editor = null;
        form.posted = false;
        return E_OK;
    }

    static int setCurrent(CursesForm form, FormField field) {
        if (field.form != form || !field.isSelectable()) {
            return E_REQUEST_DENIED;
        }
        if (!form.posted) {
            form.current = field;
            form.page = field.page;
            return E_OK;
        }
        if (form.inHook || form.current == field) {
            return form.inHook ? E_BAD_STATE : E_OK;
        }
        int result = field.page == form.page ? toField(form, () -> field) : toPage(form, field.page, field);
        return result == E_OK ? refresh(form, result) : result;
    }

    static int setPage(CursesForm form, int page) {
        if (page < 0 || page >= form.pages.size()) {
            return E_BAD_ARGUMENT;
        }
        if (!form.posted) {
            form.page = page;
            form.current = form.currentPage().initial();
            return E_OK;
        }
        if (form.inHook || form.page == page) {
            return form.inHook ? E_BAD_STATE : E_OK;
        }
        int result = toPage(form, page, null);
        return result == E_OK ? refresh(form, result) : result;
    }

    static int unfocus(CursesForm form) {
        if (form.inHook || form.current == null) {
            return form.inHook ? E_BAD_STATE : E_REQUEST_DENIED;
        }
        leave(form);
        return E_OK;
    }

    /** Moves within the page. The field is chosen after the hook has run, which may change what can be selected. */
    static int toField(CursesForm form, Supplier<FormField> choice) {
        int result = validate(form);
        if (result == E_OK) {
            form.call(form.fieldTerm);
            FormField field = choice.get();
            if (form.editor != null && field == form.current) {
                form.editor.home();
            } else {
                leave(form);
                enter(form, field);
            }
            form.call(form.fieldInit);
        }
        return result;
    }

    /** Moves to a field of a page, or to its first. */
    static int toPage(CursesForm form, int page, @Nullable FormField field) {
        int result = validate(form);
        if (result == E_OK) {
            form.call(form.fieldTerm);
            form.call(form.formTerm);
            if (page != form.page) {
                showPage(form, page, field);
            }
            form.call(form.formInit);
            form.call(form.fieldInit);
        }
        return result;
    }

    static int validate(CursesForm form) {
        FieldEditor editor = form.editor;
        if (editor == null) {
            return E_OK;
        }
        FormField field = editor.field;
        editor.saveIfModified();
        if (form.needsValidation || !field.has(O_PASSOK)) {
            if (!FieldValidator.accepts(field)) {
                return E_INVALID_FIELD;
            }
            form.needsValidation = false;
            field.changed = true;
            field.buffers.fields.stream().filter(linked -> linked != field).forEach(FieldContents::show);
        }
        // A program's own check may have moved the focus, or taken the form down.
        return form.editor == editor ? E_OK : E_REQUEST_DENIED;
    }

    /** Draws the current field and places the cursor. Returns the result given. */
    static int refresh(CursesForm form, int result) {
        if (form.editor != null) {
            form.editor.refresh();
        }
        return result;
    }

    private static void showPage(CursesForm form, int page, @Nullable FormField field) {
        Curses.werase(form.subwindow);
        form.page = page;
        form.currentPage().sorted.forEach(FieldPainter::display);
        enter(form, field != null ? field : FormPage.first(form.currentPage().listed, 1));
    }

    private static void enter(CursesForm form, FormField field) {
        form.current = field;
        form.editor = new FieldEditor(form, field);
    }

    private static void leave(CursesForm form) {
        if (form.editor != null) {
            form.editor.finish();
        }
        form.editor = null;
        form.current = null;
    }
}
