package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.BUTTON1_CLICKED;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.YX;
import dev.wirecurses.xopen.Menus.MenuSpacing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded sequence of calls on one menu. It steers round the differences that docs/curses-menus.md lists, each of
 * which has a case in {@link MenusTest}.
 */
final class RandomMenuCalls {
    private static final List<String> MENU_GETTERS = List.of(
            "current_item",
            "top_row",
            "item_count",
            "menu_pattern",
            "menu_opts",
            "menu_format",
            "menu_spacing",
            "scale_menu",
            "menu_mark",
            "menu_fore",
            "menu_back",
            "menu_grey",
            "menu_pad",
            "menu_win",
            "menu_sub");
    private static final List<String> ITEM_GETTERS =
            List.of("item_value", "item_visible", "item_opts", "item_index", "item_name", "item_description");

    private final Random random;
    private final MenuTwins twins;
    private final List<MenuItem> items = new ArrayList<>();
    private final List<Window> windows = new ArrayList<>();
    private final CursesMenu menu;

    RandomMenuCalls(long seed, MenuTwins twins) {
        this.random = new Random(seed * 0x9e3779b97f4a7c15L);
        this.twins = twins;
        twins.both("start_color");
        twins.mousemask(Curses.ALL_MOUSE_EVENTS);
        for (int left = random.nextInt(4); left > 0; left--) {
            restyle(null);
            twins.both("set_item_opts", null, random.nextInt(8) == 0 ? 0 : 1);
            twins.both("set_item_value", null, random.nextBoolean());
            twins.both("set_menu_format", null, random.nextInt(5), random.nextInt(4));
            twins.both("set_menu_opts", null, random.nextInt(256));
        }
        menu = (CursesMenu) requireNonNull(twins.both("new_menu", (Object) newItems()));
        Window frame = window("newwin", 14, 64, random.nextInt(4), random.nextInt(4));
        Window sub = random.nextInt(4) == 0 ? window("newwin", 9, 56, 5, 5) : window("derwin", frame, 10, 60, 2, 1);
        twins.both("wbkgd", sub, pick(' ', '.') | attributes());
        twins.both("wattrset", sub, attributes());
        if (random.nextInt(8) > 0) {
            twins.both("set_menu_win", menu, frame);
            twins.both("set_menu_sub", menu, random.nextInt(6) == 0 ? frame : sub);
        } else {
            windows.add(requireNonNull(Curses.stdscr()));
        }
        twins.both("set_menu_format", menu, random.nextInt(6), random.nextInt(5));
        Stream.of("set_item_init", "set_item_term", "set_menu_init", "set_menu_term")
                .filter(unused -> random.nextInt(4) > 0)
                .forEach(this::hook);
    }

    /** ncurses' defaults belong to the process, so the next screen would find them. */
    static void restoreDefaults(MenuTwins twins) {
        twins.theirs("set_menu_fore", null, A_REVERSE);
        twins.theirs("set_menu_back", null, 0);
        twins.theirs("set_menu_grey", null, A_UNDERLINE);
        twins.theirs("set_menu_pad", null, (int) ' ');
        twins.theirs("set_menu_mark", null, "-");
        twins.theirs("set_menu_spacing", null, 0, 0, 0);
        twins.theirs("set_menu_format", null, 16, 1);
        twins.theirs("set_menu_opts", null, -1);
        twins.theirs("set_item_opts", null, 1);
        twins.theirs("set_item_value", null, false);
    }

    void run(int steps) {
        for (int step = 0; step < steps; step++) {
            if (menu.isPosted() == (random.nextInt(8) > 0)) {
                use();
            } else {
                configure();
            }
            if (!menu.isPosted() && random.nextInt(3) == 0) {
                post();
            }
            twins.query("current_item", menu);
            twins.query("top_row", menu);
            twins.query("menu_pattern", menu);
            twins.query(pick(MENU_GETTERS), menu);
            twins.query(pick(ITEM_GETTERS), item());
            twins.compare(requireNonNull(Menus.menu_sub(menu)));
            twins.query("getcury", Menus.menu_win(menu));
            twins.query("getcurx", Menus.menu_win(menu));
        }
        windows.forEach(twins::compare);
        twins.both("unpost_menu", menu);
        twins.both("free_menu", menu);
        items.forEach(item -> twins.both("free_item", item));
    }

    private void use() {
        switch (random.nextInt(20)) {
            case 0, 1, 2 -> {
                if (menu.has(Menus.O_IGNORECASE)) {
                    twins.both("menu_driver", menu, (int) pick('a', 'b', 'A', 'B', ' ', 'z'));
                }
            }
            case 3 -> twins.both("menu_driver", menu, pick(-1, 0, 10, 127, 128, 255, 256, 511, 529, 640));
            case 4, 5, 6 -> click();
            case 7 -> jump();
            case 8 -> twins.both(pick("set_item_opts", "item_opts_on", "item_opts_off"), item(), random.nextInt(4));
            case 9 -> twins.both("set_item_value", item(), random.nextBoolean());
            case 10 -> restyle(menu);
            case 11 -> {
                twins.both("wmove", Menus.menu_sub(menu), 1, 1);
                twins.both(pick("pos_menu_cursor", "unpost_menu"), menu);
            }
            default -> twins.both("menu_driver", menu, Menus.MIN_MENU_COMMAND + random.nextInt(17));
        }
    }

    private void configure() {
        switch (random.nextInt(7)) {
            case 0 -> twins.both("set_menu_format", menu, random.nextInt(7) - 1, random.nextInt(6) - 1);
            case 1, 2 -> options();
            case 3 -> twins.both("set_menu_items", menu, random.nextInt(8) == 0 ? null : newItems());
            case 4 -> restyle(menu);
            case 5 -> jump();
            default -> {
                if (menu.isPosted()) {
                    twins.both("free_menu", menu);
                    twins.both("free_item", Menus.current_item(menu));
                    twins.both("post_menu", menu);
                    twins.both("unpost_menu", menu);
                }
            }
        }
    }

    private void post() {
        YX size = Menus.scale_menu(menu);
        Window sub = requireNonNull(Menus.menu_sub(menu));
        if (size == null || (size.y() <= sub.rows() && size.x() <= sub.columns())) {
            twins.both("post_menu", menu);
        } else {
            twins.both("set_menu_format", menu, 1 + random.nextInt(3), 1 + random.nextInt(2));
        }
    }

    /** ncurses heeds O_SHOWDESC going off only once the spacing is set, and O_NONCYCLIC once the format is. */
    private void options() {
        int before = Menus.menu_opts(menu);
        twins.both(pick("set_menu_opts", "menu_opts_on", "menu_opts_off"), menu, random.nextInt(256));
        if (!menu.has(Menus.O_IGNORECASE) && !menu.pattern.isEmpty()) {
            twins.both("set_menu_pattern", menu, "");
        }
        MenuSpacing now = Menus.menu_spacing(menu);
        twins.both("set_menu_spacing", menu, now.spc_description(), now.spc_rows(), now.spc_columns());
        if (((before ^ Menus.menu_opts(menu)) & (Menus.O_NONCYCLIC | Menus.O_ROWMAJOR)) == Menus.O_NONCYCLIC) {
            twins.both("set_menu_format", menu, 0, 0);
        }
    }

    private void restyle(@Nullable CursesMenu target) {
        switch (random.nextInt(6)) {
            case 0 -> twins.both("set_menu_pad", target, (int) pick('.', '|', ' ', '\t'));
            case 1 -> twins.both("set_menu_mark", target, random.nextInt(6) == 0 ? null : pick("", "*", ">", "=>"));
            case 2 ->
                twins.both("set_menu_spacing", target, pick(-1, 0, 1, 2, 3, 8, 9), random.nextInt(5), pick(0, 2, 3, 9));
            default ->
                twins.both(
                        pick("set_menu_fore", "set_menu_back", "set_menu_grey"),
                        target,
                        attributes() | pick(0, 0, 0, 1));
        }
    }

    private void jump() {
        int row = random.nextInt(8) - 1;
        if (random.nextInt(3) == 0 && row != menu.topRow) {
            twins.both("set_top_row", menu, row);
            return;
        }
        // From a top row other than the first, ncurses can scroll past the item that it jumps to.
        if (menu.topRow > 0 && menu.grid.rows() - menu.topRow < menu.grid.lastTopRow()) {
            twins.both("set_top_row", menu, 0);
        }
        if (random.nextBoolean() || !menu.has(Menus.O_IGNORECASE)) {
            MenuItem item = item();
            // When set_current_item scrolls, ncurses calls neither of the menu's hooks.
            twins.comparesHooks(Menus.item_visible(item));
            twins.both("set_current_item", menu, item);
            twins.comparesHooks(true);
        } else {
            twins.both("set_menu_pattern", menu, text(0, 2, "a", "b", "A"));
        }
    }

    private void click() {
        Window sub = requireNonNull(Menus.menu_sub(menu));
        int y = Math.max(0, Curses.getbegy(sub) + (random.nextBoolean() ? random.nextInt(4) : random.nextInt(16) - 3));
        int x = Math.max(0, Curses.getbegx(sub) + random.nextInt(pick(8, 30, 70)) - 2);
        int buttons = BUTTON1_CLICKED << pick(0, 0, 0, 1, 1, 2, 5);
        int row = y - Curses.getbegy(sub);
        // Under a page that leaves room in its window, ncurses finds the items of the next page.
        if (menu.isPosted()
                && row >= MenuMetrics.of(menu).height()
                && row < sub.rows()
                && menu.topRow < menu.grid.lastTopRow()) {
            return;
        }
        twins.both("ungetmouse", new MEVENT(y, x, buttons));
        Window input = window("newpad", 1, 1); // reading from a pad refreshes nothing
        windows.remove(input);
        twins.both("nodelay", input, true);
        twins.both("wgetch", input);
        twins.both("menu_driver", menu, Curses.KEY_MOUSE);
        twins.both("wgetch", input);
        twins.both("getmouse");
    }

    private void hook(String setter) {
        boolean selects = setter.contains("item") && random.nextInt(4) == 0;
        twins.hook(setter, menu, side -> {
            Object current = side.call("current_item", menu);
            return Stream.of(
                            side.call("item_index", current),
                            side.call("top_row", menu),
                            side.call("menu_pattern", menu),
                            side.call("item_visible", current),
                            side.call("menu_driver", menu, Menus.REQ_NEXT_ITEM),
                            side.call("set_current_item", menu, current),
                            side.call("set_top_row", menu, 0),
                            side.call("set_menu_pattern", menu, "a"),
                            side.call("post_menu", menu),
                            side.call("unpost_menu", menu),
                            side.call("set_menu_format", menu, 1, 1),
                            selects ? side.call("set_item_value", current, true) : "")
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", " ", ""));
        });
    }

    private MenuItem[] newItems() {
        MenuItem[] made = new MenuItem[1 + random.nextInt(pick(3, 10, 24))];
        boolean described = random.nextBoolean();
        for (int index = 0; index < made.length; index++) {
            String name = text(1, 3, "a", "b", "A", "B") + text(0, 1, " ", "é", "日");
            String description = described ? text(0, 3, "x", "y", "本", "\t") : null;
            made[index] = (MenuItem) requireNonNull(twins.both("new_item", name, description));
            items.add(made[index]);
        }
        return made;
    }

    private MenuItem item() {
        return menu.items.isEmpty() || random.nextInt(10) == 0 ? pick(items) : pick(menu.items);
    }

    private Window window(String function, Object... arguments) {
        Window window = (Window) requireNonNull(twins.both(function, arguments));
        windows.add(window);
        return window;
    }

    private int attributes() {
        return pick(0, A_BOLD, A_REVERSE, A_UNDERLINE | A_DIM) | COLOR_PAIR(random.nextInt(3));
    }

    private String text(int least, int most, String... parts) {
        return Stream.generate(() -> pick(parts))
                .limit(least + (long) random.nextInt(most - least + 1))
                .collect(Collectors.joining());
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
