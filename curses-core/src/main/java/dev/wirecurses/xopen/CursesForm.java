package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.O_BS_OVERLOAD;
import static dev.wirecurses.xopen.Forms.O_NL_OVERLOAD;

import dev.wirecurses.curses.Window;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** C's {@code FORM *}, for the functions of {@link Forms}. */
public final class CursesForm {
    static final int ALL_OPTIONS = O_NL_OVERLOAD | O_BS_OVERLOAD;

    final Window stdscr;
    final FieldTyping typing = new FieldTyping();
    Window window;
    Window subwindow;
    int options = ALL_OPTIONS;
    List<FormField> fields = List.of();
    List<FormPage> pages = List.of();
    int page = -1;
    int rows;
    int columns;
    boolean posted;
    boolean inHook;
    boolean overlay;
    /** Whether typing has reached a buffer and has not passed validation yet. */
    boolean needsValidation;

    /** The array that the program gave, which {@code form_fields} gives back. */
    @Nullable
    FormField @Nullable [] fieldArray;

    @Nullable
    FormField current;

    /** Present while the form is posted and has a current field. */
    @Nullable
    FieldEditor editor;

    @Nullable
    Object userPointer;

    @Nullable
    Consumer<CursesForm> formInit;

    @Nullable
    Consumer<CursesForm> formTerm;

    @Nullable
    Consumer<CursesForm> fieldInit;

    @Nullable
    Consumer<CursesForm> fieldTerm;

    CursesForm(Window stdscr) {
        this.stdscr = stdscr;
        window = stdscr;
        subwindow = stdscr;
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    FormPage currentPage() {
        return pages.get(page);
    }

    void call(@Nullable Consumer<CursesForm> hook) {
        if (hook != null) {
            inHook = true;
            try {
                hook.accept(this);
            } finally {
                inHook = false;
            }
        }
    }
}
