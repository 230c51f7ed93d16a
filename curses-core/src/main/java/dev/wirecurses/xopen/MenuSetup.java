package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_POSTED;
import static dev.wirecurses.xopen.Menus.O_ONEVALUE;
import static dev.wirecurses.xopen.Menus.O_ROWMAJOR;

import dev.wirecurses.curses.Text;
import dev.wirecurses.xopen.Menus.MenuSpacing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Giving a menu its items, its shape and its looks. */
final class MenuSetup {
    private static final int MAX_ROW_SPACING = 3;

    private MenuSetup() {}

    static @Nullable CursesMenu create(@Nullable MenuItem @Nullable [] items) {
        CursesMenu menu =
                new CursesMenu(MenuDefaults.or((CursesMenu) null).settings.copy(), Curses.stdscr());
        return beforeNull(items).isEmpty() || connect(menu, items) == E_OK ? menu : Eti.fail(E_NOT_CONNECTED);
    }

    static int free(CursesMenu menu) {
        int result = connect(menu, null);
        menu.freed = result == E_OK;
        return result;
    }

    /** Replaces a menu's items, or on an error changes nothing. */
    static int connect(CursesMenu menu, @Nullable MenuItem @Nullable [] array) {
        List<MenuItem> items = beforeNull(array);
        if ((array != null && items.isEmpty()) || items.stream().anyMatch(item -> item.freed)) {
            return E_BAD_ARGUMENT;
        }
        if (menu.isPosted()) {
            return E_POSTED;
        }
        if (items.stream().anyMatch(item -> item.menu != null && item.menu != menu)
                || Set.copyOf(items).size() < items.size()) {
            return E_CONNECTED;
        }
        menu.items.forEach(item -> item.menu = null);
        menu.items = items;
        menu.array = array;
        menu.widestName = 0;
        menu.widestDescription = 0;
        for (int index = 0; index < items.size(); index++) {
            MenuItem item = items.get(index);
            item.menu = menu;
            item.index = index;
            item.selected &= !menu.has(O_ONEVALUE);
            menu.widestName = Math.max(menu.widestName, Text.width(item.name));
            if (item.description != null) {
                menu.widestDescription = Math.max(menu.widestDescription, Text.width(item.description));
            }
        }
        arrange(menu);
        return E_OK;
    }

    private static List<MenuItem> beforeNull(@Nullable MenuItem @Nullable [] array) {
        List<MenuItem> items = new ArrayList<>();
        if (array != null) {
            for (MenuItem item : array) {
                if (item == null) {
                    break;
                }
                items.add(item);
            }
        }
        return items;
    }

    /** Lays the items out afresh, and goes back to the first. */
    private static void arrange(CursesMenu menu) {
        menu.grid = MenuGrid.of(
                menu.items.size(), menu.settings.formatRows, menu.settings.formatColumns, menu.has(O_ROWMAJOR));
        menu.current = 0;
        menu.topRow = 0;
        menu.pattern.clear();
    }

    static int format(CursesMenu menu, int rows, int columns, boolean isDefault) {
        if (rows < 0 || columns < 0) {
            return E_BAD_ARGUMENT;
        }
        if (menu.items.isEmpty() && !isDefault) {
            return E_NOT_CONNECTED;
        }
        return unlessPosted(menu, settings -> {
            settings.formatRows = rows == 0 ? settings.formatRows : rows;
            settings.formatColumns = columns == 0 ? settings.formatColumns : columns;
            arrange(menu);
        });
    }

    static int options(CursesMenu menu, int options) {
        return unlessPosted(menu, settings -> {
            if (((settings.options ^ options) & O_ROWMAJOR) != 0) {
                // As in ncurses, the number of columns is the old order's until the format is set again.
                arrange(menu);
                menu.grid = menu.grid.transposed();
            }
            settings.options = options & MenuSettings.ALL_OPTIONS;
            if (menu.has(O_ONEVALUE)) {
                menu.items.forEach(item -> item.selected = false);
            }
        });
    }

    static int spacing(CursesMenu menu, int description, int rows, int columns) {
        int tab = Curses.TABSIZE() == Curses.ERR ? 8 : Curses.TABSIZE();
        if (menu.isPosted()) {
            return E_POSTED;
        }
        if ((description | rows | columns) < 0 || description > tab || rows > MAX_ROW_SPACING || columns > tab) {
            return E_BAD_ARGUMENT;
        }
        menu.settings.spacing = new MenuSpacing(Math.max(1, description), Math.max(1, rows), Math.max(1, columns));
        return E_OK;
    }

    static int mark(CursesMenu menu, String mark) {
        if ((!mark.isEmpty() && !MenuItem.isPrintable(mark))
                || (menu.isPosted() && Text.width(mark) != Text.width(menu.settings.mark))) {
            return E_BAD_ARGUMENT;
        }
        menu.settings.mark = mark;
        menu.repaint();
        return E_OK;
    }

    /** As in ncurses, even the same character repaints, which also puts the cursor back. */
    static int pad(CursesMenu menu, int character) {
        if (character < ' ' || character > '~') {
            return E_BAD_ARGUMENT;
        }
        menu.settings.pad = character;
        menu.repaint();
        return E_OK;
    }

    /** Sets an attribute, and repaints if that is a change. */
    static int look(CursesMenu menu, boolean valid, ToIntFunction<MenuSettings> read, Consumer<MenuSettings> write) {
        if (!valid) {
            return E_BAD_ARGUMENT;
        }
        int old = read.applyAsInt(menu.settings);
        write.accept(menu.settings);
        if (read.applyAsInt(menu.settings) != old) {
            menu.repaint();
        }
        return E_OK;
    }

    static int unlessPosted(CursesMenu menu, Consumer<MenuSettings> change) {
        if (menu.isPosted()) {
            return E_POSTED;
        }
        change.accept(menu.settings);
        return E_OK;
    }
}
