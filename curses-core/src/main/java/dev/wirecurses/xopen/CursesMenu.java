package dev.wirecurses.xopen;

import dev.wirecurses.curses.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** C's {@code MENU *}. It is made by {@link Menus#new_menu} and used through {@link Menus}. */
public final class CursesMenu {
    final MenuSettings settings;
    final MenuPattern pattern = new MenuPattern(this);
    /** The standard window of the screen that was current when the menu was made. */
    private final @Nullable Window standard;

    List<MenuItem> items = List.of();
    /** The array that the items came in, which {@code menu_items} gives back. */
    @Nullable
    MenuItem @Nullable [] array;

    int widestName;
    int widestDescription;
    MenuGrid grid = new MenuGrid(0, 0, 0, 0, true);
    int current;
    int topRow;
    boolean inHook;
    boolean freed;

    /** Null unless the menu is posted. */
    @Nullable
    MenuPainter painter;

    CursesMenu(MenuSettings settings, @Nullable Window standard) {
        this.settings = settings;
        this.standard = standard;
    }

    boolean has(int option) {
        return (settings.options & option) != 0;
    }

    boolean isPosted() {
        return painter != null;
    }

    boolean shows(int index) {
        return isPosted() && grid.row(index) >= topRow && grid.row(index) < topRow + grid.pageRows();
    }

    @Nullable
    Window window() {
        return orStandard(settings.window);
    }

    @Nullable
    Window sub() {
        return orStandard(settings.sub);
    }

    private @Nullable Window orStandard(@Nullable Window window) {
        return window != null ? window : standard != null ? standard : Curses.stdscr();
    }

    void repaint() {
        if (painter != null) {
            painter.paint();
        }
    }

    int placeCursor() {
        if (painter == null) {
            return Eti.E_NOT_POSTED;
        }
        painter.placeCursor();
        return Eti.E_OK;
    }
}
