package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_BAD_STATE;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NOT_POSTED;
import static dev.wirecurses.xopen.Eti.E_NO_ROOM;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_POSTED;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.window.WindowState;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes that call a menu's hooks: posting, unposting, and a new current item or top row. */
final class MenuLifecycle {
    private MenuLifecycle() {}

    static int post(CursesMenu menu) {
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        if (menu.isPosted()) {
            return E_POSTED;
        }
        if (menu.items.isEmpty()) {
            return E_NOT_CONNECTED;
        }
        WindowState sub = Windows.live(menu.sub());
        if (sub == null) {
            return E_SYSTEM_ERROR;
        }
        MenuMetrics metrics = MenuMetrics.of(menu);
        // Programs count on a long item being cut. A menu is too large only if some item would be wholly out of sight.
        if (metrics.height() > sub.height() || metrics.width() - metrics.itemWidth() + metrics.mark() >= sub.width()) {
            return E_NO_ROOM;
        }
        Window page = Windows.create(Windows.screenState(sub), metrics.height(), metrics.width(), WindowState.Kind.PAD);
        if (page == null) {
            return E_SYSTEM_ERROR;
        }
        menu.items.forEach(item -> item.selected = false);
        menu.painter = new MenuPainter(menu, metrics, page);
        call(menu, menu.settings.menuInit);
        call(menu, menu.settings.itemInit);
        menu.repaint();
        return E_OK;
    }

    static int unpost(CursesMenu menu) {
        MenuPainter painter = menu.painter;
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        if (painter == null) {
            return E_NOT_POSTED;
        }
        call(menu, menu.settings.itemTerm);
        call(menu, menu.settings.menuTerm);
        painter.erase();
        menu.painter = null;
        return E_OK;
    }

    static int setCurrent(CursesMenu menu, @Nullable MenuItem item) {
        if (item == null || item.menu != menu) {
            return E_BAD_ARGUMENT;
        }
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        if (item.index != menu.current) {
            menu.pattern.clear();
            jumpTo(menu, item.index);
        }
        return E_OK;
    }

    static int setTopRow(CursesMenu menu, int row) {
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        if (menu.items.isEmpty()) {
            return E_NOT_CONNECTED;
        }
        if (row < 0 || row > menu.grid.lastTopRow()) {
            return E_BAD_ARGUMENT;
        }
        if (row != menu.topRow || menu.grid.at(row, 0) != menu.current) {
            menu.pattern.clear();
            moveTo(menu, row, menu.grid.at(row, 0));
        }
        return E_OK;
    }

    /** Makes an item current. If it is on another page, its row becomes the top one, as far as that can be. */
    static void jumpTo(CursesMenu menu, int index) {
        int row = menu.grid.row(index);
        boolean onPage = row >= menu.topRow && row < menu.topRow + menu.grid.pageRows();
        moveTo(menu, onPage ? menu.topRow : Math.min(row, menu.grid.lastTopRow()), index);
    }

    /** Makes an item current, and scrolls no further from a top row than it takes to show it. */
    static void scrollTo(CursesMenu menu, int topRow, int index) {
        int row = menu.grid.row(index);
        moveTo(menu, Math.max(row - menu.grid.pageRows() + 1, Math.min(row, topRow)), index);
    }

    private static void moveTo(CursesMenu menu, int topRow, int index) {
        boolean newItem = menu.isPosted() && index != menu.current;
        boolean newPage = menu.isPosted() && topRow != menu.topRow;
        call(menu, newItem ? menu.settings.itemTerm : null);
        call(menu, newPage ? menu.settings.menuTerm : null);
        menu.current = index;
        menu.topRow = topRow;
        call(menu, newPage ? menu.settings.menuInit : null);
        call(menu, newItem ? menu.settings.itemInit : null);
        if (newItem || newPage) {
            menu.repaint();
        } else {
            menu.placeCursor();
        }
    }

    private static void call(CursesMenu menu, @Nullable Consumer<CursesMenu> hook) {
        if (hook != null) {
            menu.inHook = true;
            try {
                hook.accept(menu);
            } finally {
                menu.inHook = false;
            }
        }
    }
}
