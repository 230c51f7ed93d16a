package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_STATE;
import static dev.wirecurses.xopen.Eti.E_NOT_POSTED;
import static dev.wirecurses.xopen.Eti.E_NOT_SELECTABLE;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;
import static dev.wirecurses.xopen.MenuGrid.NONE;

import java.util.List;

/** Carries out what {@code menu_driver} is given. */
final class MenuDriver {
    /** The requests in the order of their codes. */
    static final List<Request> REQUESTS = List.of(Request.values());

    /** A request, named as {@code menu_request_name} names it. */
    enum Request {
        LEFT_ITEM,
        RIGHT_ITEM,
        UP_ITEM,
        DOWN_ITEM,
        SCR_ULINE,
        SCR_DLINE,
        SCR_DPAGE,
        SCR_UPAGE,
        FIRST_ITEM,
        LAST_ITEM,
        NEXT_ITEM,
        PREV_ITEM,
        TOGGLE_ITEM,
        CLEAR_PATTERN,
        BACK_PATTERN,
        NEXT_MATCH,
        PREV_MATCH
    }

    private MenuDriver() {}

    static boolean isRequest(int code) {
        return code >= Menus.MIN_MENU_COMMAND && code <= Menus.MAX_MENU_COMMAND;
    }

    static int drive(CursesMenu menu, int code) {
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        if (!menu.isPosted()) {
            return E_NOT_POSTED;
        }
        if (isRequest(code)) {
            return perform(menu, REQUESTS.get(code - Menus.MIN_MENU_COMMAND));
        }
        if (code == Curses.KEY_MOUSE) {
            return MenuMouse.click(menu);
        }
        return code >= 0 && code <= 0xff ? menu.pattern.type(code) : E_UNKNOWN_COMMAND;
    }

    static int perform(CursesMenu menu, Request request) {
        if (request != Request.BACK_PATTERN && request != Request.NEXT_MATCH && request != Request.PREV_MATCH) {
            menu.pattern.clear();
        }
        return switch (request) {
            case LEFT_ITEM -> go(menu, menu.grid.beside(menu.current, -1, isCyclic(menu)));
            case RIGHT_ITEM -> go(menu, menu.grid.beside(menu.current, 1, isCyclic(menu)));
            case UP_ITEM -> go(menu, below(menu, menu.current, -1));
            case DOWN_ITEM -> go(menu, below(menu, menu.current, 1));
            case SCR_ULINE -> scrollLine(menu, -1);
            case SCR_DLINE -> scrollLine(menu, 1);
            case SCR_DPAGE -> scroll(menu, 1, menu.grid.pageRows());
            case SCR_UPAGE -> scroll(menu, -1, menu.grid.pageRows());
            case FIRST_ITEM -> go(menu, 0);
            case LAST_ITEM -> go(menu, menu.items.size() - 1);
            case NEXT_ITEM -> step(menu, 1);
            case PREV_ITEM -> step(menu, -1);
            case TOGGLE_ITEM -> toggle(menu);
            case CLEAR_PATTERN -> menu.placeCursor();
            case BACK_PATTERN -> menu.pattern.deleteLast();
            case NEXT_MATCH -> menu.pattern.isEmpty() ? step(menu, 1) : menu.pattern.another(1);
            case PREV_MATCH -> menu.pattern.isEmpty() ? step(menu, -1) : menu.pattern.another(-1);
        };
    }

    private static boolean isCyclic(CursesMenu menu) {
        return !menu.has(Menus.O_NONCYCLIC);
    }

    private static int below(CursesMenu menu, int index, int step) {
        return menu.grid.below(index, step, isCyclic(menu));
    }

    static int go(CursesMenu menu, int index) {
        if (index == NONE) {
            return E_REQUEST_DENIED;
        }
        MenuLifecycle.scrollTo(menu, menu.topRow, index);
        return E_OK;
    }

    private static int step(CursesMenu menu, int step) {
        int wrapped = Math.floorMod(menu.current + step, menu.items.size());
        return go(menu, wrapped != menu.current + step && !isCyclic(menu) ? NONE : wrapped);
    }

    private static int scrollLine(CursesMenu menu, int direction) {
        return below(menu, menu.current, direction) == NONE ? E_REQUEST_DENIED : scroll(menu, direction, 1);
    }

    /** Scrolls by up to so many rows. The current item moves by as many, or as far as its column goes. */
    private static int scroll(CursesMenu menu, int direction, int most) {
        int rows = Math.min(most, direction < 0 ? menu.topRow : menu.grid.lastTopRow() - menu.topRow);
        if (rows == 0) {
            return E_REQUEST_DENIED;
        }
        int index = menu.current;
        for (int moved = 0; moved < rows && below(menu, index, direction) != NONE; moved++) {
            index = below(menu, index, direction);
        }
        MenuLifecycle.scrollTo(menu, menu.topRow + direction * rows, index);
        return E_OK;
    }

    private static int toggle(CursesMenu menu) {
        MenuItem item = menu.items.get(menu.current);
        return !item.selectable && !menu.has(Menus.O_ONEVALUE) ? E_NOT_SELECTABLE : item.select(!item.selected);
    }
}
