package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.PAGE_DOWN;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Mouse;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListTest extends WidgetTestBase {
    private final ListView<Integer> list =
            new ListView<Integer>().items(IntStream.range(0, 100).boxed().toList());

    @Test
    void keysSelectAndTheViewFollows() {
        show(3, 9, list.onActivate(heard::add)).assertRows(" 0      ┃", " 1      │", " 2      │");
        screen.press(UP, DOWN, PAGE_DOWN, ENTER, END, DOWN, ENTER).assertRows(" 97     │", " 98     │", " 99     ┃");
        screen.press(HOME, ENTER);
        assertEquals(List.of(4, 99, 0), heard);
    }

    @Test
    void theMouseSelectsActivatesScrollsAndDrags() {
        show(3, 8, list.onSelect(heard::add).onActivate(item -> heard.add("open " + item)));
        screen.click(1, 1).click(1, 1).send(wheel(Mouse.Button.WHEEL_DOWN, 0, 0));
        screen.send(
                Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, 1, 7),
                Mouse.of(Mouse.Action.DRAG, Mouse.Button.LEFT, 9, 0));
        assertEquals(List.of(1, "open 1", 4, 50, 99), heard);
    }

    @Test
    void anEmptyListHasNoSelection() {
        show(2, 9, list.select(50).items(List.of()).placeholder("None").onActivate(heard::add));
        screen.press(DOWN, ENTER).click(0, 0).assertRows(" None");
        assertEquals(Optional.empty(), list.selected());
        assertEquals(-1, list.selectedIndex());
    }

    @Test
    void aMenuRunsOnAKeyEnterOrOneClick() {
        Menu menu = new Menu()
                .item('m', "Mail", () -> heard.size() + " new", () -> heard.add("mail"))
                .item("Log off", () -> heard.add("off"));
        show(3, 24, menu).assertRows(" m  Mail     0 new", "    Log off");
        screen.click("Log").type("\nM ").click(2, 0).assertShows("3 new");
        assertEquals(List.of("off", "off", "mail"), heard);
    }
}
