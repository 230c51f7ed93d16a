package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_DOUBLE_CLICKED;
import static dev.wirecurses.xopen.Curses.BUTTON1_TRIPLE_CLICKED;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;

import dev.wirecurses.internal.window.WindowState;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.YX;
import dev.wirecurses.xopen.MenuDriver.Request;

/** Turns the mouse event behind a {@code KEY_MOUSE} into a menu's requests. */
final class MenuMouse {
    private static final int CLICKS = BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;

    private MenuMouse() {}

    static int click(CursesMenu menu) {
        MEVENT event = Curses.getmouse();
        WindowState sub = Windows.live(menu.sub());
        if (event == null || sub == null) {
            return E_REQUEST_DENIED;
        }
        if ((event.bstate() & CLICKS) == 0 || !Curses.wenclose(menu.window(), event.y(), event.x())) {
            if (menu.has(Menus.O_MOUSE_MENU)) {
                Curses.ungetmouse(event);
            }
            return E_REQUEST_DENIED;
        }
        int y = event.y() - Windows.screenState(sub).area().top() - sub.top();
        if (y < 0) {
            return byClicks(menu, event, Request.SCR_ULINE, Request.SCR_UPAGE, Request.FIRST_ITEM);
        }
        if (y >= sub.height()) {
            return byClicks(menu, event, Request.SCR_DLINE, Request.SCR_DPAGE, Request.LAST_ITEM);
        }
        YX inside = MouseInput.transform(sub, event.y(), event.x(), false);
        int index = inside == null ? MenuGrid.NONE : itemAt(menu, inside);
        int result = MenuDriver.go(menu, index);
        if (result != E_OK || (event.bstate() & BUTTON1_DOUBLE_CLICKED) == 0) {
            return result;
        }
        MenuDriver.perform(menu, Request.TOGGLE_ITEM);
        return E_UNKNOWN_COMMAND;
    }

    private static int byClicks(CursesMenu menu, MEVENT event, Request once, Request twice, Request thrice) {
        if ((event.bstate() & BUTTON1_CLICKED) != 0) {
            return MenuDriver.perform(menu, once);
        }
        return MenuDriver.perform(menu, (event.bstate() & BUTTON1_DOUBLE_CLICKED) != 0 ? twice : thrice);
    }

    private static int itemAt(CursesMenu menu, YX place) {
        MenuMetrics metrics = MenuMetrics.of(menu);
        if (place.y() >= metrics.height()
                || place.y() % metrics.rowStep() != 0
                || place.x() % metrics.columnStep() >= metrics.itemWidth()) {
            return MenuGrid.NONE;
        }
        return menu.grid.at(menu.topRow + place.y() / metrics.rowStep(), place.x() / metrics.columnStep());
    }
}
