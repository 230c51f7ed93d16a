package dev.wirecurses.widgets;

import dev.wirecurses.curses.Key;
import java.util.List;

/** The exceptions to the rule that the innermost widget sees a key first. A path runs from the focus outwards. */
final class KeyPrecedence {
    private KeyPrecedence() {}

    /** Whether the app has a shortcut for a letter or chord that a built-in widget on the path would take. */
    static boolean isOverridden(List<Canvas> path, int index, Key key, boolean takesText) {
        Widget widget = path.get(index).widget;
        return key.code() == Key.Code.CHARACTER
                && !(takesText && key.isText())
                && yields(widget, key)
                && path.stream()
                        .skip(index + 1)
                        .anyMatch(outer -> outer.widget instanceof Shortcuts shortcuts && shortcuts.binds(key));
    }

    /** Whether a widget gets a key only if nothing round it has a use for it, as tabs have for Ctrl+N. */
    static boolean isLastResort(Widget widget, Key key) {
        return edits(widget) && EditCommand.isLastResort(key);
    }

    /** Space stays with a widget that cannot be worked without it, and a menu's letters are the app's own already. */
    private static boolean yields(Widget widget, Key key) {
        return edits(widget)
                || widget instanceof Tabs
                || widget instanceof Tree
                || (widget instanceof MultiSelect && !key.equals(Keys.SPACE));
    }

    /** Those that take text, if only in a search line. */
    private static boolean edits(Widget widget) {
        return widget instanceof TextField
                || widget instanceof Editor
                || widget instanceof Table
                || widget instanceof Pager
                || widget instanceof LogView;
    }
}
