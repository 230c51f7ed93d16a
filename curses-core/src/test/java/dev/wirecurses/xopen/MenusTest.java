package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.*;
import static dev.wirecurses.xopen.Menus.*;
import static dev.wirecurses.xopen.Programs.ok;
import static dev.wirecurses.xopen.Programs.rows;
import static dev.wirecurses.xopen.Programs.run;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@link MenusAgreementTest} cannot ask ncurses: the differences from it, and what is Java's own. */
class MenusTest {
    private static MenuItem[] items(String... names) {
        return Stream.of(names).map(name -> new_item(name, null)).toArray(MenuItem[]::new);
    }

    private static CursesMenu menu(String... names) {
        return requireNonNull(new_menu(items(names)));
    }

    private static CursesMenu numbers(int count) {
        return menu(IntStream.range(0, count).mapToObj(String::valueOf).toArray(String[]::new));
    }

    private static String current(CursesMenu menu) {
        return requireNonNull(item_name(current_item(menu)));
    }

    @Test
    void callerTypesClicksAndResizes() {
        try (TestScreen screen = TestScreen.start(3, 20, unused -> {
            ok(noecho(), cbreak(), keypad(stdscr(), true));
            mousemask(BUTTON1_CLICKED);
            CursesMenu menu = menu("tea", "日本茶", "日光", "Éclair");
            ok(set_menu_format(menu, 2, 2), set_menu_mark(menu, "→"), post_menu(menu));
            for (int key = getch(); key != '\n'; key = getch()) {
                menu_driver(menu, key == KEY_LEFT ? REQ_LEFT_ITEM : key == KEY_BACKSPACE ? REQ_BACK_PATTERN : key);
            }
        })) {
            screen.type("日光").assertRows(" tea     日本茶", "→日光    Éclair", "");
            assertEquals(3, screen.cursorX());
            screen.press(Key.Code.BACKSPACE).type("本").assertShows("→日本茶");
            screen.press(Key.Code.LEFT).type("éc").assertShows("→Éclair");
            screen.click("tea").assertShows("→tea");
            screen.resize(1, 4).type("\t").press(Key.Code.LEFT).type("日").resize(3, 20);
            screen.press(Key.Code.LEFT).type("t").assertRows("→tea     日本茶", " 日光    Éclair", "");
        }
    }

    @Test
    void clustersTakeTheirOwnWidth() {
        run(3, 8, () -> {
            CursesMenu menu = requireNonNull(new_menu(
                    new MenuItem[] {new_item("e\u0301e", "a"), new_item("👩\u200d🚀x", "b"), new_item("🇯🇵", "c")}));
            ok(set_menu_pad(menu, '|'), post_menu(menu), set_menu_pattern(menu, "👩\u200d🚀x"));
            assertEquals(new YX(3, 6), scale_menu(menu));
            assertEquals(" e\u0301e |a  |-👩\u200d🚀x|b  | 🇯🇵 |c  ", rows(requireNonNull(stdscr())));
            assertEquals(new YX(1, 3), getyx(stdscr()));
        });
    }

    @Test
    void brokenUtf8IsNoPartOfThePattern() {
        run(2, 9, () -> {
            CursesMenu menu = menu("é", "b");
            ok(post_menu(menu), menu_driver(menu, 0xc3), menu_driver(menu, 'b'));
            assertEquals(E_UNKNOWN_COMMAND, menu_driver(menu, 0xa9));
            assertEquals("b", menu_pattern(menu));
        });
    }

    @Test
    void caseCountsWithoutIgnoreCase() {
        run(3, 9, () -> {
            CursesMenu menu = menu("ab", "Ab", "AB");
            ok(menu_opts_off(menu, O_IGNORECASE), post_menu(menu), menu_driver(menu, 'A'));
            assertEquals("Ab", current(menu));
            assertEquals(E_NO_MATCH, menu_driver(menu, 'z'));
            ok(menu_driver(menu, 'B'));
            assertEquals("AB", current(menu));
        });
    }

    @Test
    void menuTooLargeForItsWindowIsNotPosted() {
        run(3, 9, () -> {
            CursesMenu menu = numbers(4);
            assertEquals(E_NO_ROOM, post_menu(menu));
            ok(set_menu_format(menu, 3, 0), post_menu(menu));
        });
    }

    @Test
    void optionsTakeEffectAtOnce() {
        run(3, 20, () -> {
            CursesMenu menu = requireNonNull(new_menu(new MenuItem[] {new_item("a", "long"), new_item("b", null)}));
            ok(post_menu(menu), unpost_menu(menu), menu_opts_off(menu, O_SHOWDESC | O_NONCYCLIC), post_menu(menu));
            assertEquals(new YX(2, 2), scale_menu(menu));
            ok(menu_driver(menu, REQ_UP_ITEM));
            assertEquals("b", current(menu));
        });
    }

    @Test
    void jumpShowsItsItemAndCallsTheMenuHooks() {
        run(3, 9, () -> {
            CursesMenu menu = numbers(20);
            List<Integer> tops = new ArrayList<>();
            Consumer<CursesMenu> hook = it -> tops.add(top_row(it));
            ok(set_menu_format(menu, 2, 1), post_menu(menu), set_top_row(menu, 10));
            ok(set_menu_term(menu, hook), set_menu_init(menu, hook));
            assertSame(hook, menu_init(menu));
            ok(set_current_item(menu, requireNonNull(menu_items(menu))[13]));
            assertEquals(List.of(10, 13), tops);
            ok(menu_driver(menu, REQ_DOWN_ITEM), set_top_row(menu, 13));
            assertEquals("13", current(menu));
        });
    }

    @Test
    void clickUnderThePageFindsNoItem() {
        run(5, 9, () -> {
            CursesMenu menu = numbers(9);
            ok(set_menu_format(menu, 2, 1), post_menu(menu), ungetmouse(new MEVENT(3, 1, BUTTON1_CLICKED)));
            assertEquals(E_REQUEST_DENIED, menu_driver(menu, getch()));
        });
    }

    @Test
    void defaultsBelongToTheScreen() {
        run(5, 9, () -> {
            Window window = newwin(2, 5, 1, 1);
            ok(set_menu_mark(null, "*"), set_menu_sub(null, window), set_menu_userptr(null, "m"));
            ok(set_item_opts(null, 0), set_item_userptr(null, "i"));
            CursesMenu menu = menu("a");
            assertSame(window, menu_sub(menu));
            assertEquals("m", menu_userptr(menu));
            assertEquals("i", item_userptr(current_item(menu)));
            run(5, 9, () -> {
                assertEquals("-", menu_mark(menu("a")));
                assertEquals(O_SELECTABLE, item_opts(new_item("a", null)));
            });
        });
    }

    @Test
    void menuCanBeMadeBeforeThereIsAScreen() {
        CursesMenu menu = menu("a");
        assertEquals(E_SYSTEM_ERROR, set_menu_mark(null, "*"));
        assertEquals(E_SYSTEM_ERROR, post_menu(menu));
        run(1, 4, () -> ok(post_menu(menu), refresh())).assertRows("-a");
    }

    @Test
    void nullComesWithItsCause() {
        assertNull(new_item("a\033[2J", null));
        assertEquals(E_BAD_ARGUMENT, errno());
        MenuItem[] items = items("a");
        new_menu(items);
        assertNull(new_menu(items));
        assertEquals(E_NOT_CONNECTED, errno());
        assertNull(menu_request_name(MAX_MENU_COMMAND + 1));
        assertEquals(E_BAD_ARGUMENT, errno());
        assertNull(scale_menu(new_menu(null)));
        assertEquals(E_NOT_CONNECTED, errno());
    }

    @Test
    void requestsHaveNames() {
        assertEquals("SCR_DPAGE", menu_request_name(REQ_SCR_DPAGE));
        assertEquals(REQ_PREV_MATCH, menu_request_by_name("prev_match"));
        assertEquals(E_NO_MATCH, menu_request_by_name("REQ_PREV_MATCH"));
    }

    @Test
    void refusedItemsChangeNeitherMenu() {
        CursesMenu first = menu("a", "b");
        CursesMenu second = menu("c");
        assertEquals(E_CONNECTED, set_menu_items(second, menu_items(first)));
        assertEquals("c", current(second));
        assertEquals(0, item_index(current_item(first)));
        MenuItem twice = new_item("d", null);
        assertEquals(E_CONNECTED, set_menu_items(second, new MenuItem[] {twice, twice}));
        ok(set_menu_items(second, new MenuItem[] {twice, null, twice}));
        assertEquals(1, item_count(second));
    }

    @Test
    void freedHandlesAreRefused() {
        CursesMenu menu = menu("a");
        MenuItem item = current_item(menu);
        assertEquals(E_CONNECTED, free_item(item));
        ok(free_menu(menu), free_item(item));
        assertEquals(E_BAD_ARGUMENT, free_menu(menu));
        assertEquals(E_BAD_ARGUMENT, free_item(item));
        assertEquals(E_BAD_ARGUMENT, set_menu_items(menu("b"), new MenuItem[] {item}));
    }

    @Test
    void hookThatThrowsLeavesTheMenuUsable() {
        run(3, 9, () -> {
            CursesMenu menu = numbers(2);
            ok(post_menu(menu), set_item_term(menu, unused -> {
                throw new IllegalStateException();
            }));
            assertThrows(IllegalStateException.class, () -> menu_driver(menu, REQ_DOWN_ITEM));
            ok(set_item_term(menu, null), menu_driver(menu, REQ_DOWN_ITEM));
        });
    }

    @Test
    void moreItemsThanAPadHasRows() {
        run(3, 9, () -> {
            CursesMenu menu = numbers(100_000);
            ok(set_menu_format(menu, 3, 1), post_menu(menu));
            assertTrue(item_visible(requireNonNull(menu_items(menu))[0]));
            ok(menu_driver(menu, REQ_LAST_ITEM));
            assertFalse(item_visible(requireNonNull(menu_items(menu))[0]));
            assertEquals(" 99997   | 99998   |-99999   ", rows(requireNonNull(stdscr())));
        });
    }

    @Test
    void markTakesItsColumnsAndNotItsBytes() {
        run(2, 4, () -> {
            CursesMenu menu = menu("a", "b");
            ok(Menus.set_menu_mark(menu, "→"), post_menu(menu));
            assertEquals("→a  | b  ", rows(requireNonNull(stdscr())));
        });
    }

    @Test
    void cursorFollowsAPatternAsFarAsTheWindowsEdge() {
        run(1, 6, () -> {
            CursesMenu menu = menu("a日本".repeat(20));
            ok(post_menu(menu), set_menu_pattern(menu, "a日本"));
            assertEquals(new YX(0, 4), getyx(stdscr()));
            ok(set_menu_pattern(menu, "a"), set_menu_pattern(menu, "a日本".repeat(19)));
            assertEquals(new YX(0, 1), getyx(stdscr()));
        });
    }
}
