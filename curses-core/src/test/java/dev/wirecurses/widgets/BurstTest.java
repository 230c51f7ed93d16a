package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is already waiting: it gives what it would have a key at a time, for work in proportion to its length. */
class BurstTest extends WidgetTestBase {
    private static final List<String> PIECES =
            List.of("a", "e", "1", "2", " ", " ", "/", "ab ", "longerword", "日本", "e\u0301", "👍", "。");

    private int drawings;

    /** Every event is waiting before the first is read. */
    private void burst(List<Event> events) {
        onAppThread(() -> {
            for (int index = events.size() - 1; index >= 0; index--) {
                ui.screen().unread(events.get(index));
            }
        });
    }

    private static List<Event> keys(String text) {
        return text.codePoints()
                .<Event>mapToObj(c -> c == '\n' ? Keys.ENTER : Key.of(c))
                .toList();
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Event> randomEvents(Random random) {
        List<Event> others = new ArrayList<>(
                List.of(Key.ctrl('n'), Key.ctrl('n'), Key.ctrl('z'), Key.ctrl('o'), new Paste("x y\nz", false)));
        for (String name : "ENTER ESC UP DOWN LEFT HOME PAGE_UP PAGE_DOWN BACKSPACE".split(" ", -1)) {
            others.add(Key.of(Key.Code.valueOf(name)));
        }
        // Tab is the one key that a burst changes, in an editor.
        others.add(1, Keys.BACK_TAB);
        List<Event> events = new ArrayList<>();
        while (events.size() < 250) {
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> events.add(any(random, others));
                case 3 ->
                    events.add(Mouse.of(Mouse.Action.PRESS, Mouse.Button.LEFT, random.nextInt(9), random.nextInt(24)));
                case 4 -> events.addAll(keys("a\n".repeat(random.nextInt(5))));
                case 5 ->
                    IntStream.range(0, random.nextInt(9)).forEach(count -> events.add(Key.of(Key.Code.BACKSPACE)));
                default ->
                    IntStream.range(0, random.nextInt(6)).forEach(count -> events.addAll(keys(any(random, PIECES))));
            }
        }
        return events;
    }

    private Widget everything(Ui ui, int firstTab) {
        Editor editor = new Editor().onChange(heard::add);
        TextField code = new TextField();
        TextField name = new TextField().history(3);
        Form form = new Form().field("C", code).field("N", name).submit("OK", () -> heard.add(name.text()));
        Tabs tabs = new Tabs();
        code.onChange(text -> {
            heard.add(text);
            switch (text.length() % 7) {
                case 2 -> ui.focus(name);
                case 3 -> form.reject(name, "No");
                case 4 -> tabs.select(0);
                case 5 -> ui.popup("Why", new TextField().onChange(heard::add).onSubmit(why -> ui.close()));
                default -> {}
            }
        });
        List<String> rows = IntStream.range(0, 60)
                .mapToObj(row -> PIECES.get(row % PIECES.size()) + row)
                .toList();
        Table<String> quiet =
                new Table<String>().column("A", row -> row).rows(rows).onActivate(heard::add);
        Table<String> told =
                new Table<String>().column("B", row -> row).rows(rows).onSelect(heard::add);
        tabs.add("E", editor)
                .add("F", form)
                .add("T", Layout.row(quiet, told))
                .add("P", new Pager().text(String.join("\n", rows)));
        return new Shortcuts(Layout.column(tabs.select(firstTab), new KeyHelp()))
                .on(Key.ctrl('o'), "ask", () -> heard.add(Dialogs.confirm(ui, "Ask", "Sure?")));
    }

    private List<Object> outcome(int seed, boolean inBursts) {
        heard.clear();
        show("xterm-256color", 9, 24, ui -> everything(ui, seed % 4));
        List<Event> events = randomEvents(new Random(seed));
        for (int from = 0; from + 25 <= events.size(); from += 25) {
            List<Event> some = events.subList(from, from + 25);
            if (inBursts) {
                burst(some);
            } else {
                screen.send(some.toArray(Event[]::new));
            }
            heard.add(screen.text() + screen.cursorY() + "," + screen.cursorX());
            heard.add(IntStream.range(0, 9 * 24)
                    .mapToObj(at -> screen.cell(at / 24, at % 24).style())
                    .toList()
                    .hashCode());
        }
        return List.copyOf(heard);
    }

    @Test
    void aBurstGivesWhatTheSameKeysGiveOneAtATime() {
        for (int seed = 0; seed < 60; seed++) {
            assertEquals(outcome(seed, false), outcome(seed, true), "seed " + seed);
        }
    }

    private Widget counted(Widget widget) {
        return canvas -> {
            drawings++;
            canvas.draw(widget);
        };
    }

    @Test
    void aFloodIsDrawnSeldomButSteadily() {
        Editor editor = new Editor();
        String text = "some words\n".repeat(360);
        show(10, 40, counted(editor));
        drawings = 0;
        burst(keys(text));
        assertEquals(text, editor.text());
        assertTrue(drawings >= 7 && drawings <= 12, drawings + " drawings");
    }

    @Test
    void aBurstAsksATablesSourceOnce() {
        show(10, 40, new Table<String>().column("A", row -> row).source(new Table.Source<>() {
                    @Override
                    public int count(Table.Query query) {
                        heard.add(query.filter());
                        return 0;
                    }

                    @Override
                    public List<String> fetch(Table.Query query, int offset, int limit) {
                        return List.of();
                    }
                }));
        burst(keys("/a long filter"));
        assertEquals(List.of("", "a long filter"), heard);
    }

    @Test
    void rowsKeptAcrossEditsAreThoseOfAFreshWrap() {
        Random random = new Random(1);
        for (int width = 1; width < 14; width++) {
            EditBuffer buffer = new EditBuffer(true, 150);
            WrapIndex index = new WrapIndex(buffer);
            index.width(width);
            for (int edit = 0; edit < 400; edit++) {
                buffer.moveTo(random.nextInt(buffer.length() + 1));
                switch (random.nextInt(12)) {
                    case 0, 1, 2, 3, 4 -> buffer.handle(Key.of(Key.Code.BACKSPACE));
                    case 5 ->
                        buffer.insert(
                                random.nextBoolean()
                                        ? any(random, List.of("\n", "\t"))
                                        : " ".repeat(random.nextInt(20)));
                    default -> buffer.insert(any(random, PIECES));
                }
                List<WrappedRow> fresh = new ArrayList<>();
                int start = 0;
                for (String line : buffer.text().split("\n", -1)) {
                    for (WrappedRow row : EditorRows.wrap(line, width)) {
                        fresh.add(new WrappedRow(start + row.start(), start + row.end()));
                    }
                    start += line.length() + 1;
                }
                int asked = random.nextInt(fresh.size());
                assertEquals(
                        fresh.subList(0, asked + 1),
                        IntStream.rangeClosed(0, asked).mapToObj(index::row).toList(),
                        buffer::text);
                assertEquals(asked, index.indexOf(fresh.get(asked).start()));
                assertTrue(buffer.text().codePoints().count() <= 151);
            }
        }
    }

    /** Bytes allocated stand for work here: every copy and every wrap of a text allocates in proportion to it. */
    private static void assertLinear(IntFunction<Runnable> job) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] work = IntStream.of(4000, 32_000)
                .mapToObj(job)
                .mapToLong(run -> {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    run.run();
                    return threads.getCurrentThreadAllocatedBytes() - before;
                })
                .toArray();
        assertTrue(work[0] > 0 && work[1] < 12 * work[0], "8 times the job took " + work[1] + " after " + work[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"word ", "x", " ", "\n"})
    void aKeyCostsTheSameHoweverLongTheText(String piece) {
        assertLinear(length -> {
            Editor editor =
                    new Editor().text("quoted ".repeat(length / 7)).cursor(0).onEdit(() -> {});
            show(10, 40, editor);
            List<Event> typed = keys(piece.repeat(length / piece.length()));
            return () -> typed.forEach(editor::handle);
        });
    }

    @Test
    void joiningSplittingAndWrappingStyledTextAreLinear() {
        assertLinear(count -> () -> {
            StyledText text = StyledText.of("");
            for (int index = 0; index < count; index++) {
                text = text.and(index < count / 2 ? "a\tb\n" : "word ", Role.ACCENT);
            }
            List<StyledText> lines = text.lines();
            assertEquals(count / 2 + 1, lines.size());
            WrappedText wrapped = WrappedText.EMPTY.with(lines.get(count / 2));
            assertEquals(count / 4, wrapped.rowCount(10));
            for (int row = 0; row < count / 4; row++) {
                assertEquals("word word", wrapped.row(row, 10).toString().strip());
            }
        });
    }

    @Test
    void aMillionJoinsOnEitherSideNeedNoStack() {
        StyledText before = StyledText.of("<");
        StyledText after = StyledText.of(">", Role.KEY);
        StyledText text = StyledText.of("");
        for (int index = 0; index < 500_000; index++) {
            text = before.and(text).and(after);
        }
        assertEquals("<".repeat(500_000) + ">".repeat(500_000), text.toString());
        assertEquals("<<>", text.slice(499_998, 500_001).toString());
    }
}
