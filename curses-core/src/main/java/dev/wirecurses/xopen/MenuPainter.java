package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_COLOR;
import static dev.wirecurses.xopen.Curses.copywin;
import static dev.wirecurses.xopen.Curses.delwin;
import static dev.wirecurses.xopen.Curses.getmaxx;
import static dev.wirecurses.xopen.Curses.getmaxy;
import static dev.wirecurses.xopen.Curses.mvwaddch;
import static dev.wirecurses.xopen.Curses.mvwaddstr;
import static dev.wirecurses.xopen.Curses.untouchwin;
import static dev.wirecurses.xopen.Curses.wattrset;
import static dev.wirecurses.xopen.Curses.wcursyncup;
import static dev.wirecurses.xopen.Curses.werase;
import static dev.wirecurses.xopen.Curses.wmove;
import static dev.wirecurses.xopen.Curses.wsyncup;

import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;

/**
 * Draws a posted menu. The page in sight is drawn on a pad and copied from there, so that the subwindow's attributes
 * and background have no say, and a subwindow that has shrunk just cuts it.
 */
final class MenuPainter {
    private final CursesMenu menu;
    private final MenuSettings settings;
    private final MenuMetrics metrics;
    private final Window page;

    MenuPainter(CursesMenu menu, MenuMetrics metrics, Window page) {
        this.menu = menu;
        this.settings = menu.settings;
        this.metrics = metrics;
        this.page = page;
    }

    void paint() {
        for (int y = 0; y < metrics.height(); y++) {
            field(y, 0, metrics.width(), "", settings.back);
        }
        for (int row = 0; row < menu.grid.pageRows(); row++) {
            for (int column = 0; column < menu.grid.columns(); column++) {
                int index = menu.grid.at(menu.topRow + row, column);
                if (index != MenuGrid.NONE) {
                    paint(menu.items.get(index), row * metrics.rowStep(), column * metrics.columnStep());
                }
            }
        }
        Window sub = menu.sub();
        int rows = Math.min(metrics.height(), getmaxy(sub));
        int columns = Math.min(metrics.width(), getmaxx(sub));
        copywin(page, sub, 0, 0, 0, 0, rows - 1, columns - 1, false);
        placeCursor();
    }

    private void paint(MenuItem item, int y, int x) {
        boolean current = item.index == menu.current;
        if (current || item.selected) {
            field(y, x, metrics.mark(), settings.mark, current ? settings.back : over(settings.fore, settings.back));
        }
        int attributes = !item.selectable ? settings.grey : current || item.selected ? settings.fore : settings.back;
        field(y, x + metrics.mark(), metrics.itemWidth() - metrics.mark(), item.name, attributes);
        if (metrics.description() > 0) {
            int gapX = x + metrics.mark() + metrics.name();
            int gap = metrics.spacing().spc_description();
            mvwaddch(page, y, gapX + gap / 2, settings.pad);
            mvwaddstr(page, y, gapX + gap, item.description);
            wattrset(page, settings.back);
            for (int below = 1; below < metrics.rowStep(); below++) {
                mvwaddch(page, y + below, gapX + gap / 2, settings.pad);
            }
        }
    }

    private void field(int y, int x, int width, String text, int attributes) {
        wattrset(page, attributes);
        mvwaddstr(page, y, x, Text.padEnd(text, width));
    }

    /** Two sets of attributes together. A cell has one colour pair, so the upper one's wins. */
    private static int over(int upper, int lower) {
        return upper | ((upper & A_COLOR) == 0 ? lower : lower & ~A_COLOR);
    }

    void placeCursor() {
        int x = menu.grid.column(menu.current) * metrics.columnStep();
        if (menu.has(Menus.O_SHOWMATCH) && !menu.pattern.isEmpty()) {
            x += metrics.mark() + menu.pattern.lastColumn(getmaxx(menu.sub()));
        }
        Window sub = menu.sub();
        wmove(sub, (menu.grid.row(menu.current) - menu.topRow) * metrics.rowStep(), x);
        if (sub != menu.window()) {
            wcursyncup(sub);
            wsyncup(sub);
            untouchwin(sub);
        }
    }

    void erase() {
        werase(menu.sub());
        wsyncup(menu.sub());
        delwin(page);
    }
}
