package dev.wirecurses.widgets;

/**
 * The height that a form or a dialog gives a widget. In a layout a list, table or pager takes all there is, but here a
 * short one takes only what it needs.
 */
final class FittedHeight {
    static final int MOST_ROWS = 10;

    private FittedHeight() {}

    /** As {@link Widget#preferredRows}: 0 for as much as there is. */
    static int of(Widget widget, int columns) {
        if (widget instanceof ListView<?> list) {
            return ifShort(list.rowsNeeded());
        } else if (widget instanceof Table<?> table) {
            return ifShort(table.rowsNeeded());
        } else if (widget instanceof Pager pager) {
            return ifShort(pager.rowsNeeded(columns));
        } else if (widget instanceof Box box) {
            return box.rows(columns, FittedHeight::of);
        } else if (widget instanceof Shortcuts shortcuts) {
            return of(shortcuts.content(), columns);
        } else if (widget instanceof Layout layout) {
            return layout.fittedRows(columns);
        }
        return widget.preferredRows(columns);
    }

    private static int ifShort(long rows) {
        return rows <= MOST_ROWS ? (int) rows : 0;
    }
}
