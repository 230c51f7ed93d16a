package dev.wirecurses.xopen;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Menus.MenuSpacing;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a new menu takes from its screen's defaults. */
final class MenuSettings {
    static final int ALL_OPTIONS = Menus.O_ONEVALUE
            | Menus.O_SHOWDESC
            | Menus.O_ROWMAJOR
            | Menus.O_IGNORECASE
            | Menus.O_SHOWMATCH
            | Menus.O_NONCYCLIC
            | Menus.O_MOUSE_MENU;

    int options = ALL_OPTIONS;
    int formatRows = 16;
    int formatColumns = 1;
    MenuSpacing spacing = new MenuSpacing(1, 1, 1);
    int fore = Curses.A_REVERSE;
    int back = Curses.A_NORMAL;
    int grey = Curses.A_UNDERLINE;
    int pad = ' ';
    String mark = "-";

    /** Null stands for the standard window, here and in {@link #sub}. */
    @Nullable
    Window window;

    @Nullable
    Window sub;

    @Nullable
    Consumer<CursesMenu> menuInit;

    @Nullable
    Consumer<CursesMenu> menuTerm;

    @Nullable
    Consumer<CursesMenu> itemInit;

    @Nullable
    Consumer<CursesMenu> itemTerm;

    @Nullable
    Object userPointer;

    MenuSettings copy() {
        MenuSettings copy = new MenuSettings();
        copy.options = options;
        copy.formatRows = formatRows;
        copy.formatColumns = formatColumns;
        copy.spacing = spacing;
        copy.fore = fore;
        copy.back = back;
        copy.grey = grey;
        copy.pad = pad;
        copy.mark = mark;
        copy.window = window;
        copy.sub = sub;
        copy.menuInit = menuInit;
        copy.menuTerm = menuTerm;
        copy.itemInit = itemInit;
        copy.itemTerm = itemTerm;
        copy.userPointer = userPointer;
        return copy;
    }
}
