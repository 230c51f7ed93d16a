package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_POSTED;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Making forms and connecting fields to them. */
final class FormSetup {
    private FormSetup() {}

    static @Nullable CursesForm create(@Nullable FormField @Nullable [] fields) {
        FormDefaults defaults = FormDefaults.current();
        if (defaults == null) {
            return Eti.fail(E_SYSTEM_ERROR);
        }
        CursesForm model = defaults.form;
        CursesForm form = new CursesForm(model.stdscr);
        form.window = model.window;
        form.subwindow = model.subwindow;
        form.options = model.options;
        form.userPointer = model.userPointer;
        form.formInit = model.formInit;
        form.formTerm = model.formTerm;
        form.fieldInit = model.fieldInit;
        form.fieldTerm = model.fieldTerm;
        return Eti.report(connect(form, fields)) == E_OK ? form : null;
    }

    /** Replaces a form's fields, or changes nothing. */
    static int connect(CursesForm form, @Nullable FormField @Nullable [] array) {
        if (form.posted) {
            return E_POSTED;
        }
        List<FormField> fields = new ArrayList<>();
        Set<FormField> seen = new HashSet<>();
        for (int i = 0; array != null && i < array.length; i++) {
            FormField field = array[i];
            if (field == null) {
                break;
            }
            if (field.freed) {
                return E_BAD_ARGUMENT;
            }
            if ((field.form != null && field.form != form) || !seen.add(field)) {
                return E_CONNECTED;
            }
            fields.add(field);
        }
        if (array != null && fields.isEmpty()) {
            return E_BAD_ARGUMENT;
        }
        form.fields.forEach(field -> field.form = null);
        form.fields = fields;
        form.fieldArray = array;
        paginate(form);
        form.page = fields.isEmpty() ? -1 : 0;
        form.current = null;
        return E_OK;
    }

    private static void paginate(CursesForm form) {
        form.pages = new ArrayList<>();
        form.rows = 0;
        form.columns = 0;
        int start = 0;
        for (int i = 0; i < form.fields.size(); i++) {
            FormField field = form.fields.get(i);
            field.form = form;
            field.index = i;
            field.page = form.pages.size();
            form.rows = Math.max(form.rows, edge(field.top, field.rows));
            form.columns = Math.max(form.columns, edge(field.left, field.columns));
            if (i + 1 == form.fields.size() || form.fields.get(i + 1).startsPage) {
                form.pages.add(new FormPage(form.fields.subList(start, i + 1)));
                start = i + 1;
            }
        }
    }

    private static int edge(int start, int length) {
        return (int) Math.min(Integer.MAX_VALUE, (long) start + length);
    }

    static int setWindow(@Nullable CursesForm form, Consumer<CursesForm> set) {
        return form != null && form.posted ? Eti.report(E_POSTED) : FormDefaults.changeForm(form, set);
    }
}
