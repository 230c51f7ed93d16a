package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;

import dev.wirecurses.curses.Window;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The field and the form that a null argument stands for on one screen, and that new ones are copied from. */
final class FormDefaults {
    final FormField field = new FormField(0, 0, 0, 0, new FieldBuffers(0, 0));
    final CursesForm form;

    private FormDefaults(Window stdscr) {
        form = new CursesForm(stdscr);
    }

    /** Those of the calling thread's screen, if it has one. */
    static @Nullable FormDefaults current() {
        return CursesState.get(state -> {
            if (state.forms == null) {
                state.forms = new FormDefaults(state.screenState.screen().window());
            }
            return state.forms;
        });
    }

    static <T> @Nullable T ofField(@Nullable FormField field, Function<FormField, @Nullable T> query) {
        FormField meant = orDefault(field);
        return meant == null ? null : query.apply(meant);
    }

    static <T> @Nullable T ofForm(@Nullable CursesForm form, Function<CursesForm, @Nullable T> query) {
        CursesForm meant = orDefault(form);
        return meant == null ? null : query.apply(meant);
    }

    static int withField(@Nullable FormField field, ToIntFunction<FormField> action) {
        FormField meant = orDefault(field);
        return meant == null ? E_SYSTEM_ERROR : action.applyAsInt(meant);
    }

    static int withForm(@Nullable CursesForm form, ToIntFunction<CursesForm> action) {
        CursesForm meant = orDefault(form);
        return meant == null ? E_SYSTEM_ERROR : action.applyAsInt(meant);
    }

    static int changeField(@Nullable FormField field, Consumer<FormField> change) {
        return Eti.report(withField(field, meant -> {
            change.accept(meant);
            return E_OK;
        }));
    }

    static int changeForm(@Nullable CursesForm form, Consumer<CursesForm> change) {
        return Eti.report(withForm(form, meant -> {
            change.accept(meant);
            return E_OK;
        }));
    }

    private static @Nullable FormField orDefault(@Nullable FormField field) {
        FormDefaults defaults = field == null ? current() : null;
        return defaults == null ? field : defaults.field;
    }

    private static @Nullable CursesForm orDefault(@Nullable CursesForm form) {
        FormDefaults defaults = form == null ? current() : null;
        return defaults == null ? form : defaults.form;
    }
}
