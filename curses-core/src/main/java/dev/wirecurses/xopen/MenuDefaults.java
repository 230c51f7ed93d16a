package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_SYSTEM_ERROR;
import static dev.wirecurses.xopen.Eti.report;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The menu and the item that null stands for on one screen, and the ways to act on a handle that may be null. */
final class MenuDefaults {
    private final CursesMenu menu = new CursesMenu(new MenuSettings(), null);
    private final MenuItem item = new MenuItem("", null);

    private static @Nullable MenuDefaults ofScreen() {
        return CursesState.get(state -> {
            if (state.menuDefaults == null) {
                state.menuDefaults = new MenuDefaults();
            }
            return state.menuDefaults;
        });
    }

    /** Before there is a screen, the defaults can be read but not changed. */
    private static MenuDefaults readable() {
        MenuDefaults defaults = ofScreen();
        return defaults == null ? new MenuDefaults() : defaults;
    }

    static CursesMenu or(@Nullable CursesMenu menu) {
        return menu == null ? readable().menu : menu;
    }

    static MenuItem or(@Nullable MenuItem item) {
        return item == null ? readable().item : item;
    }

    /** Changes a menu, or for null the defaults. */
    static int change(@Nullable CursesMenu menu, ToIntFunction<CursesMenu> action) {
        return menu == null && ofScreen() == null ? report(E_SYSTEM_ERROR) : require(or(menu), action);
    }

    /** Changes an item, or for null the defaults. */
    static int changeItem(@Nullable MenuItem item, ToIntFunction<MenuItem> action) {
        if (item == null && ofScreen() == null) {
            return report(E_SYSTEM_ERROR);
        }
        return report(or(item).freed ? E_BAD_ARGUMENT : action.applyAsInt(or(item)));
    }

    /** For what cannot be done to the defaults. */
    static int require(@Nullable CursesMenu menu, ToIntFunction<CursesMenu> action) {
        return report(menu == null || menu.freed ? E_BAD_ARGUMENT : action.applyAsInt(menu));
    }
}
