package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Forms.NO_JUSTIFICATION;
import static dev.wirecurses.xopen.Forms.O_ACTIVE;
import static dev.wirecurses.xopen.Forms.O_DYNAMIC_JUSTIFY;
import static dev.wirecurses.xopen.Forms.O_INPUT_LIMIT;
import static dev.wirecurses.xopen.Forms.O_STATIC;
import static dev.wirecurses.xopen.Forms.O_VISIBLE;

import dev.wirecurses.internal.window.WindowState;
import org.jspecify.annotations.Nullable;

/** C's {@code FIELD *}, for the functions of {@link Forms}. */
public final class FormField {
    /** The most cells that a dynamic field grows to when the program has set no maximum. */
    static final int GROWTH_LIMIT = 1 << 18;

    static final int STANDARD_OPTIONS = 2 * O_STATIC - 1;
    static final int ALL_OPTIONS = 2 * O_INPUT_LIMIT - 1;

    final int rows;
    final int columns;
    final int offscreen;
    final int extraBuffers;
    final FieldBuffers buffers;
    int top;
    int left;
    int maximum;
    int options = STANDARD_OPTIONS;
    int justification;
    int foreground;
    int background;
    int pad = ' ';
    boolean changed;
    boolean startsPage;
    boolean freed;
    int index;
    int page;

    @Nullable
    CursesForm form;

    @Nullable
    FieldValidator validator;

    @Nullable
    Object userPointer;

    /** What editing left in the window, until the field is next drawn from its buffer. */
    @Nullable
    FieldText leftOnScreen;

    /** Whether the field was left showing other rows than its first. */
    boolean leftScrolled;

    FormField(int rows, int columns, int offscreen, int extraBuffers, FieldBuffers buffers) {
        this.rows = rows;
        this.columns = columns;
        this.offscreen = offscreen;
        this.extraBuffers = extraBuffers;
        this.buffers = buffers;
    }

    /** Whether all of some options are on. */
    boolean has(int option) {
        return (options & option) == option;
    }

    boolean isSelectable() {
        return has(O_VISIBLE | O_ACTIVE);
    }

    boolean isOneLine() {
        return rows + offscreen == 1;
    }

    boolean scrolls() {
        return buffers.rows > rows || buffers.columns > columns;
    }

    boolean isJustified() {
        return justification != NO_JUSTIFICATION
                && isOneLine()
                && (has(O_DYNAMIC_JUSTIFY) || (has(O_STATIC) && buffers.columns <= columns));
    }

    /** The size along the side that grows: columns for a field of one line, else rows. */
    int length() {
        return isOneLine() ? buffers.columns : buffers.rows;
    }

    /** The most that {@link #length()} may grow to. */
    int limit() {
        int cells = maximum == 0 ? GROWTH_LIMIT : WindowState.MAX_CELLS;
        int possible = Math.min(WindowState.MAX_SIDE, isOneLine() ? cells : cells / Math.max(1, columns));
        return maximum == 0 ? possible : Math.min(maximum, possible);
    }

    int largestSize() {
        return isOneLine() ? limit() : limit() * columns;
    }

    boolean canGrow() {
        return !has(O_STATIC) && length() < limit();
    }

    boolean isOnPostedPage() {
        return form != null && form.posted && form.page == page;
    }

    /** The editor, while this is the current field of a posted form. */
    @Nullable
    FieldEditor editor() {
        return form != null && form.current == this ? form.editor : null;
    }
}
