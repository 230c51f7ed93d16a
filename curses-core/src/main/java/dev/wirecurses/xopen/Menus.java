package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.MenuDefaults.change;
import static dev.wirecurses.xopen.MenuDefaults.changeItem;
import static dev.wirecurses.xopen.MenuDefaults.or;
import static dev.wirecurses.xopen.MenuDefaults.require;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.YX;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The menu library under its C names, by the conventions of {@link Curses}.
 *
 * <ul>
 *   <li>{@code MENU *} is {@link CursesMenu} and {@code ITEM *} is {@link MenuItem}.
 *   <li>Functions that act return an {@code E_} code. Where one fails with null, {@link #errno()} has the code.
 *   <li>To get or set a setting of a null menu or item is to get or set the default, which belongs to the calling
 *       thread's screen.
 * </ul>
 */
public final class Menus extends Eti {
    /** Only the current item is selected. Without it, any number can be. */
    public static final int O_ONEVALUE = 0x01;
    /** Shows the descriptions. */
    public static final int O_SHOWDESC = 0x02;
    /** Fills the rows first. Without it, the columns. */
    public static final int O_ROWMAJOR = 0x04;
    /** Matches the pattern in either case. */
    public static final int O_IGNORECASE = 0x08;
    /** Puts the cursor on the last character that the pattern matches. */
    public static final int O_SHOWMATCH = 0x10;
    /** Stops at the edges. Without it, movement goes round them. */
    public static final int O_NONCYCLIC = 0x20;
    /** Pushes back a mouse event that is not a click in the menu's window. */
    public static final int O_MOUSE_MENU = 0x40;
    /** The one option of an item: it can be selected. */
    public static final int O_SELECTABLE = 0x01;

    /** Moves left. */
    public static final int REQ_LEFT_ITEM = Curses.KEY_MAX + 1;
    /** Moves right. */
    public static final int REQ_RIGHT_ITEM = Curses.KEY_MAX + 2;
    /** Moves up. */
    public static final int REQ_UP_ITEM = Curses.KEY_MAX + 3;
    /** Moves down. */
    public static final int REQ_DOWN_ITEM = Curses.KEY_MAX + 4;
    /** Scrolls up a row. */
    public static final int REQ_SCR_ULINE = Curses.KEY_MAX + 5;
    /** Scrolls down a row. */
    public static final int REQ_SCR_DLINE = Curses.KEY_MAX + 6;
    /** Scrolls down a page. */
    public static final int REQ_SCR_DPAGE = Curses.KEY_MAX + 7;
    /** Scrolls up a page. */
    public static final int REQ_SCR_UPAGE = Curses.KEY_MAX + 8;
    /** Moves to the first item. */
    public static final int REQ_FIRST_ITEM = Curses.KEY_MAX + 9;
    /** Moves to the last item. */
    public static final int REQ_LAST_ITEM = Curses.KEY_MAX + 10;
    /** Moves to the next item. */
    public static final int REQ_NEXT_ITEM = Curses.KEY_MAX + 11;
    /** Moves to the previous item. */
    public static final int REQ_PREV_ITEM = Curses.KEY_MAX + 12;
    /** Selects the current item, or deselects it. */
    public static final int REQ_TOGGLE_ITEM = Curses.KEY_MAX + 13;
    /** Empties the pattern. */
    public static final int REQ_CLEAR_PATTERN = Curses.KEY_MAX + 14;
    /** Deletes the pattern's last character. */
    public static final int REQ_BACK_PATTERN = Curses.KEY_MAX + 15;
    /** Moves to the next item that matches the pattern. */
    public static final int REQ_NEXT_MATCH = Curses.KEY_MAX + 16;
    /** Moves to the previous item that matches the pattern. */
    public static final int REQ_PREV_MATCH = Curses.KEY_MAX + 17;
    /** The lowest request. */
    public static final int MIN_MENU_COMMAND = REQ_LEFT_ITEM;
    /** The highest request. */
    public static final int MAX_MENU_COMMAND = REQ_PREV_MATCH;

    /** The columns between a name and its description, the rows that an item takes, and the columns between items. */
    public record MenuSpacing(int spc_description, int spc_rows, int spc_columns) {}

    private Menus() {}

    // Items

    /** Returns a new item, or null if the name is empty or has a control character. The description may be null. */
    public static @Nullable MenuItem new_item(@Nullable String name, @Nullable String description) {
        return name == null || !MenuItem.isPrintable(name)
                ? fail(E_BAD_ARGUMENT)
                : or((MenuItem) null).derive(name, description);
    }

    /** Ends the life of an item that is in no menu. */
    public static int free_item(@Nullable MenuItem item) {
        return item == null ? report(E_BAD_ARGUMENT) : changeItem(item, MenuItem::free);
    }

    /** Returns an item's name. */
    public static @Nullable String item_name(@Nullable MenuItem item) {
        return item == null ? null : item.name;
    }

    /** Returns an item's description, or null if it has none. */
    public static @Nullable String item_description(@Nullable MenuItem item) {
        return item == null ? null : item.description;
    }

    /** Returns an item's place in its menu, from 0, or {@code ERR} if it is in none. */
    public static int item_index(@Nullable MenuItem item) {
        return item == null || item.menu == null ? Curses.ERR : item.index;
    }

    /** Sets an item's options. An item that can no longer be selected is deselected. */
    public static int set_item_opts(@Nullable MenuItem item, int opts) {
        return changeItem(item, it -> it.setSelectable((opts & O_SELECTABLE) != 0));
    }

    /** Turns options of an item on. */
    public static int item_opts_on(@Nullable MenuItem item, int opts) {
        return set_item_opts(item, item_opts(item) | opts);
    }

    /** Turns options of an item off. */
    public static int item_opts_off(@Nullable MenuItem item, int opts) {
        return (opts & ~O_SELECTABLE) != 0 ? report(E_BAD_ARGUMENT) : set_item_opts(item, item_opts(item) & ~opts);
    }

    /** Returns an item's options. */
    public static int item_opts(@Nullable MenuItem item) {
        return or(item).selectable ? O_SELECTABLE : 0;
    }

    /** Selects or deselects an item. Its menu must have {@link #O_ONEVALUE} off. */
    public static int set_item_value(@Nullable MenuItem item, boolean value) {
        return changeItem(item, it -> {
            if (item != null) {
                return it.select(value);
            }
            it.selected = value;
            return E_OK;
        });
    }

    /** Returns whether an item is selected. */
    public static boolean item_value(@Nullable MenuItem item) {
        return or(item).selected;
    }

    /** Returns whether an item is on the page that its posted menu shows. */
    public static boolean item_visible(@Nullable MenuItem item) {
        return item != null && item.menu != null && item.menu.shows(item.index);
    }

    /** Keeps an object of the program's with an item. */
    public static int set_item_userptr(@Nullable MenuItem item, @Nullable Object userptr) {
        return changeItem(item, it -> {
            it.userPointer = userptr;
            return E_OK;
        });
    }

    /** Returns the object kept with an item. */
    public static @Nullable Object item_userptr(@Nullable MenuItem item) {
        return or(item).userPointer;
    }

    // Menus and their items

    /** Returns a new menu of the items before the first null, or null if one of them is in a menu already. */
    public static @Nullable CursesMenu new_menu(@Nullable MenuItem @Nullable [] items) {
        return MenuSetup.create(items);
    }

    /** Ends the life of a menu that is not posted, and lets its items go. */
    public static int free_menu(@Nullable CursesMenu menu) {
        return require(menu, MenuSetup::free);
    }

    /** Replaces the items of a menu that is not posted. Null leaves it with none. */
    public static int set_menu_items(@Nullable CursesMenu menu, @Nullable MenuItem @Nullable [] items) {
        return require(menu, it -> MenuSetup.connect(it, items));
    }

    /** Returns the array that a menu was given. Changing it has no effect until it is given again. */
    public static @Nullable MenuItem @Nullable [] menu_items(@Nullable CursesMenu menu) {
        return menu == null ? null : menu.array;
    }

    /** Returns how many items a menu has, or {@code ERR} for null. */
    public static int item_count(@Nullable CursesMenu menu) {
        return menu == null ? Curses.ERR : menu.items.size();
    }

    /** Keeps an object of the program's with a menu. */
    public static int set_menu_userptr(@Nullable CursesMenu menu, @Nullable Object userptr) {
        return set(menu, settings -> settings.userPointer = userptr);
    }

    /** Returns the object kept with a menu. */
    public static @Nullable Object menu_userptr(@Nullable CursesMenu menu) {
        return or(menu).settings.userPointer;
    }

    // Options and shape, which cannot change while a menu is posted

    /** Sets a menu's options. All are on at first. */
    public static int set_menu_opts(@Nullable CursesMenu menu, int opts) {
        return change(menu, it -> MenuSetup.options(it, opts));
    }

    /** Turns options of a menu on. */
    public static int menu_opts_on(@Nullable CursesMenu menu, int opts) {
        return set_menu_opts(menu, menu_opts(menu) | opts);
    }

    /** Turns options of a menu off. */
    public static int menu_opts_off(@Nullable CursesMenu menu, int opts) {
        return set_menu_opts(menu, menu_opts(menu) & ~opts);
    }

    /** Returns a menu's options. */
    public static int menu_opts(@Nullable CursesMenu menu) {
        return or(menu).settings.options;
    }

    /** Sets the most rows and columns of items that a menu shows, at first 16 and 1. A 0 keeps the old number. */
    public static int set_menu_format(@Nullable CursesMenu menu, int rows, int cols) {
        return change(menu, it -> MenuSetup.format(it, rows, cols, menu == null));
    }

    /** Returns the most rows and columns of items that a menu shows. */
    public static YX menu_format(@Nullable CursesMenu menu) {
        return new YX(or(menu).settings.formatRows, or(menu).settings.formatColumns);
    }

    /** Sets a menu's spacing: up to {@code TABSIZE} columns and 3 rows. A 0 means 1. */
    public static int set_menu_spacing(@Nullable CursesMenu menu, int spc_description, int spc_rows, int spc_columns) {
        return change(menu, it -> MenuSetup.spacing(it, spc_description, spc_rows, spc_columns));
    }

    /** Returns a menu's spacing. */
    public static MenuSpacing menu_spacing(@Nullable CursesMenu menu) {
        return or(menu).settings.spacing;
    }

    /** Sets the window that holds a menu's border and title. Null means the standard window. */
    public static int set_menu_win(@Nullable CursesMenu menu, @Nullable Window win) {
        return change(menu, it -> MenuSetup.unlessPosted(it, settings -> settings.window = win));
    }

    /** Returns a menu's window. */
    public static @Nullable Window menu_win(@Nullable CursesMenu menu) {
        return or(menu).window();
    }

    /** Sets the window that the items are drawn on. Null means the standard window. */
    public static int set_menu_sub(@Nullable CursesMenu menu, @Nullable Window sub) {
        return change(menu, it -> MenuSetup.unlessPosted(it, settings -> settings.sub = sub));
    }

    /** Returns the window that the items are drawn on. */
    public static @Nullable Window menu_sub(@Nullable CursesMenu menu) {
        return or(menu).sub();
    }

    /** Returns the rows and columns that a menu's subwindow needs, or null if the menu has no items. */
    public static @Nullable YX scale_menu(@Nullable CursesMenu menu) {
        if (require(menu, it -> it.items.isEmpty() ? E_NOT_CONNECTED : E_OK) != E_OK) {
            return null;
        }
        MenuMetrics metrics = MenuMetrics.of(or(menu));
        return new YX(metrics.height(), metrics.width());
    }

    // Looks

    /** Sets the attributes of the current and the selected items, at first {@code A_REVERSE}. */
    public static int set_menu_fore(@Nullable CursesMenu menu, int attr) {
        return change(
                menu,
                it -> MenuSetup.look(it, (attr & Curses.A_CHARTEXT) == 0, old -> old.fore, now -> now.fore = attr));
    }

    /** Returns the attributes of the current and the selected items. */
    public static int menu_fore(@Nullable CursesMenu menu) {
        return or(menu).settings.fore;
    }

    /** Sets the attributes of the other items and the space between them, at first {@code A_NORMAL}. */
    public static int set_menu_back(@Nullable CursesMenu menu, int attr) {
        return change(
                menu,
                it -> MenuSetup.look(it, (attr & Curses.A_CHARTEXT) == 0, old -> old.back, now -> now.back = attr));
    }

    /** Returns the attributes of the other items and the space between them. */
    public static int menu_back(@Nullable CursesMenu menu) {
        return or(menu).settings.back;
    }

    /** Sets the attributes of items that cannot be selected, at first {@code A_UNDERLINE}. */
    public static int set_menu_grey(@Nullable CursesMenu menu, int attr) {
        return change(
                menu,
                it -> MenuSetup.look(it, (attr & Curses.A_CHARTEXT) == 0, old -> old.grey, now -> now.grey = attr));
    }

    /** Returns the attributes of items that cannot be selected. */
    public static int menu_grey(@Nullable CursesMenu menu) {
        return or(menu).settings.grey;
    }

    /** Sets the printable ASCII character between a name and its description, at first a space. */
    public static int set_menu_pad(@Nullable CursesMenu menu, int pad) {
        return change(menu, it -> MenuSetup.pad(it, pad & Curses.A_CHARTEXT));
    }

    /** Returns the character between a name and its description. */
    public static int menu_pad(@Nullable CursesMenu menu) {
        return or(menu).settings.pad;
    }

    /** Sets the text before the current and the selected items; null for none. A posted menu must keep its width. */
    public static int set_menu_mark(@Nullable CursesMenu menu, @Nullable String mark) {
        return change(menu, it -> MenuSetup.mark(it, mark == null ? "" : mark));
    }

    /** Returns a menu's mark, at first a dash, or null if it has none. */
    public static @Nullable String menu_mark(@Nullable CursesMenu menu) {
        String mark = or(menu).settings.mark;
        return mark.isEmpty() ? null : mark;
    }

    // Hooks. From inside one, whatever would move, post or unpost its menu gives E_BAD_STATE.

    /** Sets what is called on posting, and after the current item changes. */
    public static int set_item_init(@Nullable CursesMenu menu, @Nullable Consumer<CursesMenu> func) {
        return set(menu, settings -> settings.itemInit = func);
    }

    /** Returns what {@link #set_item_init} set. */
    public static @Nullable Consumer<CursesMenu> item_init(@Nullable CursesMenu menu) {
        return or(menu).settings.itemInit;
    }

    /** Sets what is called on unposting, and before the current item changes. */
    public static int set_item_term(@Nullable CursesMenu menu, @Nullable Consumer<CursesMenu> func) {
        return set(menu, settings -> settings.itemTerm = func);
    }

    /** Returns what {@link #set_item_term} set. */
    public static @Nullable Consumer<CursesMenu> item_term(@Nullable CursesMenu menu) {
        return or(menu).settings.itemTerm;
    }

    /** Sets what is called on posting, and after the top row changes. */
    public static int set_menu_init(@Nullable CursesMenu menu, @Nullable Consumer<CursesMenu> func) {
        return set(menu, settings -> settings.menuInit = func);
    }

    /** Returns what {@link #set_menu_init} set. */
    public static @Nullable Consumer<CursesMenu> menu_init(@Nullable CursesMenu menu) {
        return or(menu).settings.menuInit;
    }

    /** Sets what is called on unposting, and before the top row changes. */
    public static int set_menu_term(@Nullable CursesMenu menu, @Nullable Consumer<CursesMenu> func) {
        return set(menu, settings -> settings.menuTerm = func);
    }

    /** Returns what {@link #set_menu_term} set. */
    public static @Nullable Consumer<CursesMenu> menu_term(@Nullable CursesMenu menu) {
        return or(menu).settings.menuTerm;
    }

    // Showing and driving

    /** Draws a menu on its subwindow, with no item selected. It takes a refresh to show it. */
    public static int post_menu(@Nullable CursesMenu menu) {
        return require(menu, MenuLifecycle::post);
    }

    /** Erases a menu's subwindow. */
    public static int unpost_menu(@Nullable CursesMenu menu) {
        return require(menu, MenuLifecycle::unpost);
    }

    /** Gives a posted menu a {@code REQ_} code, {@code KEY_MOUSE}, or a character from {@code getch} to add to the pattern. Anything else gives {@link #E_UNKNOWN_COMMAND}, and so does a double click on an item. */
    public static int menu_driver(@Nullable CursesMenu menu, int c) {
        return require(menu, it -> MenuDriver.drive(it, c));
    }

    /** Puts the cursor back on the current item. */
    public static int pos_menu_cursor(@Nullable CursesMenu menu) {
        return require(menu, CursesMenu::placeCursor);
    }

    /** Makes an item current, and scrolls to it. */
    public static int set_current_item(@Nullable CursesMenu menu, @Nullable MenuItem item) {
        return require(menu, it -> MenuLifecycle.setCurrent(it, item));
    }

    /** Returns the current item, or null if the menu has none. */
    public static @Nullable MenuItem current_item(@Nullable CursesMenu menu) {
        return menu == null || menu.items.isEmpty() ? null : menu.items.get(menu.current);
    }

    /** Scrolls a row to the top, and makes its leftmost item current. */
    public static int set_top_row(@Nullable CursesMenu menu, int row) {
        return require(menu, it -> MenuLifecycle.setTopRow(it, row));
    }

    /** Returns the first row in sight, or {@code ERR} if the menu has no items. */
    public static int top_row(@Nullable CursesMenu menu) {
        return menu == null || menu.items.isEmpty() ? Curses.ERR : menu.topRow;
    }

    /** Sets the pattern, and moves to the first name that begins with it, searching from the current item. */
    public static int set_menu_pattern(@Nullable CursesMenu menu, @Nullable String pattern) {
        return require(menu, it -> it.pattern.set(pattern));
    }

    /** Returns the pattern, which may be empty. */
    public static @Nullable String menu_pattern(@Nullable CursesMenu menu) {
        return menu == null ? null : menu.pattern.text();
    }

    /** Returns a request's name without its {@code REQ_}, or null if the code is no request. */
    public static @Nullable String menu_request_name(int request) {
        return MenuDriver.isRequest(request)
                ? MenuDriver.REQUESTS.get(request - MIN_MENU_COMMAND).name()
                : fail(E_BAD_ARGUMENT);
    }

    /** Returns the request of a name in either case, or {@link #E_NO_MATCH}. */
    public static int menu_request_by_name(@Nullable String name) {
        for (int index = 0; index < MenuDriver.REQUESTS.size(); index++) {
            if (MenuDriver.REQUESTS.get(index).name().equalsIgnoreCase(name)) {
                return MIN_MENU_COMMAND + index;
            }
        }
        return E_NO_MATCH;
    }

    private static int set(@Nullable CursesMenu menu, Consumer<MenuSettings> assignment) {
        return change(menu, it -> {
            assignment.accept(it.settings);
            return E_OK;
        });
    }
}
