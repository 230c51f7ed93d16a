package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.List;

/**
 * Something that draws itself in a rectangle, and may take input. A lambda will do for plain drawing. A widget holds
 * others by drawing them with {@link Canvas#draw}; focus, the mouse and key help follow from what was drawn.
 */
@FunctionalInterface
public interface Widget {
    /** Draws on a blank canvas of any size, down to none. It may be called more than once for a frame. */
    void draw(Canvas canvas);

    /**
     * Takes a key or a paste, if the focus is here or within, or a mouse event, with its position counted from this
     * widget's corner. What a widget does not use goes to the one that drew it.
     *
     * @return whether the event was used
     */
    default boolean handle(Event event) {
        return false;
    }

    /** Returns whether this widget itself can have the focus. */
    default boolean isFocusable() {
        return false;
    }

    /** Returns the keys for {@link KeyHelp} to show while the focus is here or within. */
    default List<KeyHint> hints() {
        return List.of();
    }

    /** Returns the height that this widget would like at a width, or 0 for as much as there is. */
    default int preferredRows(int columns) {
        return 0;
    }

    /** Returns the width that this widget would like, or 0 for as much as there is. */
    default int preferredColumns() {
        return 0;
    }
}
