package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Mouse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagerTest extends WidgetTestBase {
    private static String numbered(int count) {
        return IntStream.range(0, count).mapToObj(line -> "line " + line).collect(Collectors.joining("\r\n"));
    }

    @Test
    void textIsWrappedAndScrolledByRow() {
        show(2, 7, new Pager().text("one two three four\n\tx")).assertRows("one two", "three");
        screen.press(DOWN).assertRows("three", "four").type("G").assertRows("", "x");
        screen.type("b").assertRows("three", "four").resize(4, 30).assertRows("one two three four", "        x");
    }

    @Test
    void searchFindsMarksAndGoesRound() {
        show(3, 30, new Pager().text(numbered(100_000))).type("/E 9999\n").assertShows("line 9999 ");
        assertEquals("e 9999", highlighted());
        screen.type("n").assertShows("line 99990").type("NN").assertShows("line 100000");
        screen.type("/x").assertShows("not found").press(ESC).assertHides("/");
    }

    @Test
    void aMatchIsMarkedAcrossAWrap() {
        show(3, 4, new Pager().text("abcdefgh")).type("/def");
        assertEquals("def", highlighted());
    }

    @Test
    void theMouseScrolls() {
        Pager pager = new Pager().text(numbered(50));
        show(3, 12, pager).send(wheel(Mouse.Button.WHEEL_DOWN, 0, 0)).assertShows("line 3");
        screen.click(2, 11).assertRows("line 47    │", "line 48    │", "line 49    ┃");
        onAppThread(() -> pager.scrollTo(pager.lineCount() - 10)).assertShows("line 40");
    }

    @Test
    void aLogFollowsUntilTheCallerScrollsBack() {
        LogView log = new LogView(5);
        show(2, 7, log);
        log.append(numbered(4));
        screen.awaitText("line 3").press(UP).assertRows("line 1", "line 2");
        log.append("a\nb");
        screen.assertRows("line 1", "line 2").press(HOME).assertRows("line 1", "line 2");
        screen.press(END);
        log.append("c");
        screen.assertRows("b", "c");
    }

    @Test
    void aHiddenLogWakesNobodyAndStaysBounded() {
        LogView log = new LogView(3);
        Tabs tabs = new Tabs().add("Log", log).add("Other", canvas -> heard.add("drawn"));
        show(5, 20, tabs).type("2");
        heard.clear();
        IntStream.range(0, 10_000).forEach(line -> log.append("line " + line));
        screen.awaitIdle();
        assertEquals(List.of("drawn"), heard);
        screen.type("1").assertRows(" 1 Log  2 Other", "line 9997", "line 9998", "line 9999");
    }
}
