package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static dev.wirecurses.curses.Key.Code.TAB;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UiTest extends WidgetTestBase {
    private Button button(String label) {
        return new Button(label, () -> heard.add(label));
    }

    @Test
    void focusFollowsTheOrderOfDrawingAndTheMouse() {
        show(3, 20, Layout.column(button("a"), new Label("text"), Layout.row(button("b"), button("c"))));
        assertEquals("[ a ]", highlighted());
        screen.type("\t\n\t \t\n").send(Key.of(TAB).with(Modifier.SHIFT)).type("\n");
        screen.click("b").press(UP, ENTER);
        assertEquals(List.of("b", "c", "a", "c", "b", "a"), heard);
    }

    @Test
    void keysGoOutwardsAndTheHelpShowsThoseThatWork() {
        TextField field = new TextField();
        Widget page = Layout.column(field, button("b"), new KeyHelp());
        show(
                3,
                30,
                new Shortcuts(page)
                        .on('x', "cut", () -> heard.add("x"))
                        .on(Key.ctrl('s'), "save", () -> heard.add("s")));
        screen.type("x").send(Key.ctrl('s')).assertRows("x", "[ b ]", " ^S save");
        screen.type("\tx").assertRows("x", "[ b ]", " x cut  ^S save").click("save");
        assertEquals(List.of("s", "x", "s"), heard);
        screen.resize(3, 9).assertRows("x", "[ b ]", " ^S save");
    }

    @Test
    void shortcutsWorkWithNothingToFocus() {
        show(
                "vt100",
                2,
                9,
                ui -> Layout.column(new Shortcuts(new Label("hi")).on('q', "quit", ui::quit), new KeyHelp()));
        assertTrue(screen.assertRows("hi", " q quit").type("q").hasEnded());
    }

    @Test
    void timersAndPostsDrawAndNothingElseDoes() {
        AtomicInteger ticks = new AtomicInteger();
        AtomicInteger drawings = new AtomicInteger();
        show(1, 9, canvas -> {
            drawings.incrementAndGet();
            canvas.put(0, 0, "n=" + ticks, Role.TEXT);
        });
        int before = drawings.get();
        screen.advance(Duration.ofHours(1));
        assertEquals(before, drawings.get());

        onAppThread(() -> heard.add(ui.every(Duration.ofSeconds(1), ticks::incrementAndGet)));
        screen.advance(Duration.ofSeconds(3)).assertRows("n=3");
        onAppThread(((Timer) heard.get(0))::close)
                .advance(Duration.ofSeconds(3))
                .assertRows("n=3");

        before = drawings.get();
        onAppThread(() -> IntStream.range(0, 10_000).forEach(any -> ui.redraw()));
        assertEquals(before + 2, drawings.get());
    }

    @Test
    void pagesNestAndEscapeClosesOnlyInnerOnes() {
        show(
                "xterm",
                1,
                9,
                ui -> Layout.row(button("a"), new Button("b", () -> heard.add(ui.run(new Label("inner"))))));
        screen.type("\t\n").assertRows("inner").press(ESC, ESC).assertRows("[ a ]b");
        assertEquals("b", highlighted());
        assertTrue(screen.type("\n").send(Key.ctrl('c')).hasEnded());
        assertEquals(List.of(true, false), heard);
    }

    @Test
    void whatNoWidgetTakesGoesToTheAppAndAShutdownQuits() {
        show("xterm", 9, 40, ui -> {
            ui.onEvent(heard::add);
            return new Button("ask", () -> heard.add(Dialogs.confirm(ui, "", "Sure?")));
        });
        Event[] events = {Key.of('z'), new Message("m"), new Shutdown(Duration.ZERO)};
        assertTrue(screen.type("\n").send(events).hasEnded());
        assertEquals(List.of(events[0], events[1], events[2], false), heard);
    }

    @Test
    void theTerminalIsPutBackAfterwards() {
        screen = TestScreen.start(1, 9, started -> {
            new Ui(started).theme(Theme.CLASSIC).run(new Label("a"));
            started.readKey();
        });
        assertEquals(Mouse.Tracking.DRAGS, screen.mouseTracking());
        assertEquals(CursorShape.HIDDEN, screen.cursorShape());
        assertEquals(Color.indexed(19), screen.cell(0, 5).style().bg());
        screen.send(Key.ctrl('c'));
        assertEquals(Mouse.Tracking.OFF, screen.mouseTracking());
        assertEquals(CursorShape.DEFAULT, screen.cursorShape());
        assertEquals(Color.DEFAULT, screen.cell(0, 5).style().bg());
    }

    @Test
    void anAppMayKeepItsOwnLoopAndGiveWidgetsOneWindow() {
        TextField field = new TextField();
        screen = TestScreen.start(2, 12, started -> {
            started.window().put(0, 0, "plain");
            Ui own = new Ui(started.window().sub(1, 2, 1, 6));
            while (true) {
                own.draw(Layout.row(field));
                own.handle(started.read());
            }
        });
        screen.type("ac").click(1, 3).type("b").assertRows("plain", "  abc");
        assertEquals(List.of(1, 4), List.of(screen.cursorY(), screen.cursorX()));
    }

    @Test
    void drawingIsClippedToTheCanvas() {
        Widget rude = canvas -> {
            canvas.put(-1, 0, "above", Role.TEXT);
            canvas.put(0, -1, "日本語です", Role.TEXT);
            canvas.window().put(1, 0, "plain drawing");
        };
        show(4, 8, new Box("", rude)).assertRows("┌──────┐", "│ 本語 │", "│plain │", "└──────┘");
    }

    @Test
    void layoutSharesWhatIsLeftAndFollowsResizes() {
        Layout row = Layout.row().fixed(2, filled("a")).share(1, filled("b")).share(2, filled("c"));
        show(2, 14, Layout.column(row.add(new Label("d")).gap(1), new Label("end")));
        screen.assertRows("aa bb cccccc d", "end");
        screen.resize(3, 5).assertRows("aabcd", "", "end");
        screen.resize(1, 3).assertRows("abc");
        assertThrows(IllegalArgumentException.class, () -> row.share(0, row));
    }

    private static Widget filled(String letter) {
        return canvas -> canvas.put(0, 0, letter.repeat(99), Role.TEXT);
    }

    @Test
    void aBoxLightsUpAndGivesWayWhenSmall() {
        show(3, 24, Layout.row().share(1, new Box("A long title", button("a"))).share(1, new Box("B", button("b"))));
        screen.assertRows("┌─ A lon… ─┐┌─ B ──────┐", "│[ a ]     ││[ b ]     │", "└──────────┘└──────────┘");
        assertEquals(Theme.DEFAULT.style(Role.FOCUSED_BORDER), screen.cell(0, 0).style());
        assertEquals(
                Theme.DEFAULT.style(Role.BORDER), screen.type("\t").cell(0, 0).style());
        screen.resize(1, 12).assertRows("[ a ] [ b ]");
    }

    @Test
    void tabsTurnByKeyAndMouseAndFocusTheirPage() {
        Tabs tabs = new Tabs()
                .add("One", new Label("first"))
                .add("Two", new TextField())
                .add("Three", button("c"))
                .onChange(heard::add);
        show(2, 30, tabs).assertRows(" 1 One  2 Two  3 Three", "first");
        screen.type("23").assertRows(" 1 One  2 Two  3 Three", "3");
        screen.send(Key.alt('3')).press(ENTER, RIGHT).click("Two").type("\t3").send(Key.ctrl('p'));
        assertEquals(List.of(1, 2, "c", 0, 1, 2, 1), heard);
        screen.send(Key.ctrl('n')).resize(2, 10).assertRows("  3 Three", "[ c ]");
    }

    @Test
    void theAppCanTurnATabAndChooseItsFocus() {
        Button second = button("b");
        Tabs tabs = new Tabs().add("One", button("x")).add("Two", Layout.row(button("a"), second));
        show(2, 30, tabs);
        onAppThread(() -> {
                    tabs.select(1);
                    ui.focus(second);
                })
                .press(ENTER);
        assertEquals(List.of("b"), heard);
    }

    @Test
    void labelsWrapAlignAndShowControlsAsText() {
        Label label = new Label(StyledText.of("one ").and("two three", Role.ERROR)).align(Alignment.RIGHT);
        show(2, 8, label).assertRows(" one two", "   three");
        assertEquals(Theme.DEFAULT.style(Role.ERROR), screen.cell(1, 3).style());
        onAppThread(() -> label.text("\033[2J").align(Alignment.LEFT))
                .assertShows("[2J")
                .assertHides("\033");
    }

    @Test
    void metersHaveAnAsciiForm() {
        Sparkline graph = new Sparkline().add(0).add(4).add(8).add(Double.NaN);
        Widget page = Layout.column(new Gauge("CPU").set(0.95), new ProgressBar("").set(0.29), graph);
        show(4, 19, page)
                .assertRows("CPU ■■■■■■■■■■  95%", "████░░░░░░░░░░  29%", "                 █", "               ▁██▁");
        assertEquals(Color.indexed(160), screen.cell(0, 4).style().fg());
        show("vt100", 3, 12, any -> page).assertRows("#######  95%", "==.....  29%", "        _.#_");
        screen.resize(2, 3).assertRows("95%", ".#_");
    }

    @Test
    void keyHelpWrapsUpwardsWhenGivenTheRows() {
        Shortcuts page = new Shortcuts(Layout.column(new Label("page")).fixed(2, new KeyHelp()));
        List.of("add", "move", "quit").forEach(action -> page.on(action.charAt(0), action, () -> heard.add(action)));
        show(3, 18, page).assertRows("page", " a add", " m move  q quit");
        screen.click("add").click("move");
        assertEquals(List.of("add", "move"), heard);
    }

    @Test
    void shortcutsWorkOnATabWithNothingToFocus() {
        Widget page = new Shortcuts(new Label("text")).on('p', "pause", () -> heard.add("pause"));
        show(3, 20, new Tabs().add("One", new Label("")).add("Two", page)).type("2p");
        assertEquals(List.of("pause"), heard);
    }
}
