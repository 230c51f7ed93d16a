package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_CURRENT;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;
import static dev.wirecurses.xopen.Forms.NO_JUSTIFICATION;
import static dev.wirecurses.xopen.Forms.O_DYNAMIC_JUSTIFY;
import static dev.wirecurses.xopen.Forms.O_NO_LEFT_STRIP;
import static dev.wirecurses.xopen.Forms.O_PUBLIC;
import static dev.wirecurses.xopen.Forms.O_STATIC;
import static dev.wirecurses.xopen.Forms.O_VISIBLE;

import dev.wirecurses.internal.window.WindowState;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Making and freeing fields, and changing their options and looks. */
final class FieldSetup {
    private FieldSetup() {}

    static @Nullable FormField create(int rows, int columns, int top, int left, int offscreen, int extraBuffers) {
        if (rows <= 0 || columns <= 0 || top < 0 || left < 0 || offscreen < 0 || extraBuffers < 0) {
            return Eti.fail(E_BAD_ARGUMENT);
        }
        FormDefaults defaults = FormDefaults.current();
        if (defaults == null || !WindowState.isPossibleSize(rows + offscreen, columns)) {
            return Eti.fail(E_SYSTEM_ERROR);
        }
        FormField field =
                new FormField(rows, columns, offscreen, extraBuffers, new FieldBuffers(rows + offscreen, columns));
        field.changed = defaults.field.changed;
        field.startsPage = defaults.field.startsPage;
        return finish(field, defaults.field, top, left);
    }

    static @Nullable FormField copy(@Nullable FormField model, int top, int left, boolean linked) {
        if (model == null || model.freed || top < 0 || left < 0) {
            return Eti.fail(E_BAD_ARGUMENT);
        }
        FieldBuffers buffers = linked ? model.buffers : model.buffers.copy();
        return finish(
                new FormField(model.rows, model.columns, model.offscreen, model.extraBuffers, buffers),
                model,
                top,
                left);
    }

    private static @Nullable FormField finish(FormField field, FormField model, int top, int left) {
        if (model.validator != null) {
            field.validator = model.validator.copy();
            if (field.validator == null) {
                return Eti.fail(E_SYSTEM_ERROR);
            }
        }
        field.top = top;
        field.left = left;
        field.maximum = model.maximum;
        field.options = model.options;
        field.justification = model.justification;
        field.foreground = model.foreground;
        field.background = model.background;
        field.pad = model.pad;
        field.userPointer = model.userPointer;
        field.buffers.fields.add(field);
        Eti.report(E_OK);
        return field;
    }

    static int free(FormField field) {
        if (field.freed || field.form != null) {
            return field.freed ? E_BAD_ARGUMENT : E_CONNECTED;
        }
        field.freed = true;
        field.buffers.fields.remove(field);
        return setType(field, null, new Object[0]);
    }

    static int move(FormField field, int top, int left) {
        if (top < 0 || left < 0) {
            return E_BAD_ARGUMENT;
        }
        if (field.form != null) {
            return E_CONNECTED;
        }
        field.top = top;
        field.left = left;
        return E_OK;
    }

    static int setType(FormField field, @Nullable FieldType type, @Nullable Object[] arguments) {
        if (field.validator != null) {
            field.validator.free();
            field.validator = null;
        }
        if (type != null) {
            field.validator = FieldValidator.make(type, Arrays.asList(arguments).iterator());
        }
        return type != null && field.validator == null ? E_SYSTEM_ERROR : E_OK;
    }

    static int setOptions(FormField field, int options) {
        if (field.editor() != null) {
            return E_CURRENT;
        }
        int changed = (field.options ^ options) & FormField.ALL_OPTIONS;
        field.options ^= changed;
        boolean switched = (changed & O_STATIC) != 0 && (field.has(O_STATIC) ? !field.scrolls() : field.canGrow());
        boolean justifiesAnew = field.justification != NO_JUSTIFICATION
                && field.isOneLine()
                && (switched || (changed & (O_DYNAMIC_JUSTIFY | O_NO_LEFT_STRIP)) != 0);
        if ((changed & O_VISIBLE) != 0 && !field.has(O_VISIBLE)) {
            FieldPainter.erase(field);
        } else if (justifiesAnew || (changed & (O_VISIBLE | O_PUBLIC)) != 0) {
            FieldPainter.display(field);
        }
        return E_OK;
    }

    /** Sets a field's justification, attributes or pad character, and redraws it if that is a change. */
    static int setLook(@Nullable FormField field, Predicate<FormField> isSet, Consumer<FormField> set) {
        return FormDefaults.changeField(field, meant -> {
            if (isSet.test(meant)) {
                return;
            }
            FieldEditor editor = meant.editor();
            if (editor == null) {
                set.accept(meant);
                FieldPainter.display(meant);
            } else {
                editor.saveIfModified();
                set.accept(meant);
                editor.restyle();
            }
        });
    }
}
