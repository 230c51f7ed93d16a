package dev.wirecurses.curses;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;

import dev.wirecurses.internal.screen.PanelStack;
import java.util.Optional;

/**
 * A window in the screen's stack of overlapping windows, above the standard one. {@link Screen#refresh} draws the
 * stack, and brings back whatever a panel uncovers.
 */
public final class Panel implements AutoCloseable {
    final PanelStack.Entry entry;

    Panel(PanelStack panelStack, Window window) {
        entry = panelStack.add(this, window.windowState);
    }

    /** Returns the window that it shows. */
    public Window window() {
        return windowOf(entry.windowState());
    }

    /** Shows another window in the same place in the stack. */
    public void window(Window other) {
        entry.replace(other.windowState);
    }

    /** Puts it on top of the others, showing it if it was hidden. */
    public void show() {
        entry.raise();
    }

    /** Puts it under the other panels, showing it if it was hidden. */
    public void sink() {
        entry.sink();
    }

    /** Takes it out of the stack until it is shown again. */
    public void hide() {
        entry.hide();
    }

    /** Returns whether it is out of the stack. */
    public boolean isHidden() {
        return entry.isHidden();
    }

    /** Returns the next panel up, if this one is shown and not the top. */
    public Optional<Panel> above() {
        return Optional.ofNullable(entry.neighbour(1));
    }

    /** Returns the next panel down, if this one is shown and not the bottom. */
    public Optional<Panel> below() {
        return Optional.ofNullable(entry.neighbour(-1));
    }

    /** Hides it, so that a dialog can be the resource of a {@code try} statement. */
    @Override
    public void close() {
        hide();
    }
}
