package dev.wirecurses.xopen;

import dev.wirecurses.curses.Text;
import dev.wirecurses.xopen.Menus.MenuSpacing;

/**
 * The sizes of a menu's parts, in cells. An item is a mark, a name, and perhaps a gap and a description.
 *
 * @param description 0 if none is shown
 */
record MenuMetrics(int mark, int name, int description, MenuSpacing spacing, MenuGrid grid) {
    static MenuMetrics of(CursesMenu menu) {
        return new MenuMetrics(
                Text.width(menu.settings.mark),
                menu.widestName,
                menu.has(Menus.O_SHOWDESC) ? menu.widestDescription : 0,
                menu.settings.spacing,
                menu.grid);
    }

    int itemWidth() {
        return mark + name + (description == 0 ? 0 : spacing.spc_description() + description);
    }

    /** From the start of one column of items to the start of the next. */
    int columnStep() {
        return itemWidth() + spacing.spc_columns();
    }

    int rowStep() {
        return spacing.spc_rows();
    }

    int height() {
        return (grid.pageRows() - 1) * rowStep() + 1;
    }

    int width() {
        return (int) Math.min(Integer.MAX_VALUE, (long) grid.columns() * columnStep() - spacing.spc_columns());
    }
}
