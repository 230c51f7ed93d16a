package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.BACKSPACE;
import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.LEFT;
import static dev.wirecurses.curses.Key.Code.PAGE_UP;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest extends WidgetTestBase {
    private record Fruit(String name, Integer count) {}

    private final Table<Fruit> table = new Table<Fruit>()
            .column("Name", Fruit::name)
            .column("Count", Fruit::count)
            .key(Fruit::name)
            .rows(List.of(new Fruit("pear", 10), new Fruit("Plum", 9), new Fruit("apple", null)));

    @Test
    void sortsByValueWithKeysAndClicks() {
        show(4, 20, table).assertRows(" Name    Count", " pear       10", " Plum        9", " apple");
        screen.type("s").assertRows(" Name↑   Count", " apple", " pear       10", " Plum        9");
        screen.click("Count").assertRows(" Name   ↑Count", " apple", " Plum        9", " pear       10");
        screen.type("S").assertRows(" Name   ↓Count", " pear       10", " Plum        9", " apple");
    }

    @Test
    void optionalColumnsGiveWayFromTheLast() {
        table.column(
                        "Shout",
                        fruit -> fruit.name() + "!",
                        column -> column.optional().grow())
                .column("Ask", fruit -> fruit.name() + "?", Column::optional)
                .column("N", fruit -> fruit.name().length())
                .rows(List.of(new Fruit("pear", 10)));
        show(2, 36, table).assertRows(" Name    Count  Shout     Ask     N", " pear       10  pear!     pear?   4");
        screen.resize(2, 27).assertRows(" Name    Count  Shout    N", " pear       10  pear!    4");
        screen.resize(2, 20).assertRows(" Name    Count   N", " pear       10   4");
    }

    @Test
    void manyColumnsNarrowTheirGapsBeforeTheirText() {
        List.of("A", "B", "C", "D").forEach(title -> table.column(title, fruit -> "x"));
        show(2, 26, table).assertRows(" Name   Count A  B  C  D", " pear      10 x  x  x  x");
    }

    @Test
    void filtersAsTheCallerTypes() {
        show(4, 24, table.onActivate(heard::add)).type("/PL");
        screen.assertRows(" Name    Count", " Plum        9", " apple", "/PL             2 found");
        screen.type("s").assertShows("Nothing matches").press(BACKSPACE, DOWN, ENTER, ENTER);
        assertEquals(List.of(new Fruit("apple", null)), heard);
        screen.press(ESC).assertShows("pear").assertHides("found");
    }

    @Test
    void theSelectedRowSurvivesNewRows() {
        show(5, 20, table.sortBy(1, true)).press(DOWN);
        onAppThread(() -> table.rows(List.of(new Fruit("fig", 50), new Fruit("pear", 10), new Fruit("Plum", 1))));
        assertEquals("Plum 1", highlighted());
        onAppThread(() -> table.rows(List.of(new Fruit("fig", 50))));
        assertEquals("fig 50", highlighted());
    }

    @Test
    void columnsGrowShrinkAndScroll() {
        Table<String> wide = new Table<String>()
                .column("Text", text -> text, Column::grow)
                .column(
                        "Size",
                        String::length,
                        size -> size.text(text -> text.length() + " B").align(Alignment.RIGHT))
                .rows(List.of("日本語 and a longer tail"));
        show(2, 36, wide).assertRows(" Text                          Size", " 日本語 and a longer tail      21 B");
        screen.resize(2, 20).assertRows(" Text          Size", " 日本語 and…   21 B");
        screen.resize(2, 10)
                .press(RIGHT)
                .assertRows("  Size", "  21 B")
                .press(LEFT)
                .assertShows("Text");
    }

    @Test
    void aMillionRowsCostAFewPassesAndNoFullSort() {
        AtomicInteger reads = new AtomicInteger();
        Table<Integer> big = new Table<Integer>()
                .column("N", row -> {
                    reads.incrementAndGet();
                    return row;
                })
                .rows(IntStream.range(0, 1_000_000)
                        .map(row -> (int) (row * 7919L % 1_000_000))
                        .boxed()
                        .toList());
        show(3, 20, big).press(END, PAGE_UP, HOME);
        assertTrue(reads.get() < 100, reads::toString);
        screen.type("S").assertShows("999999").assertShows("999998").press(END);
        assertEquals(Optional.of(0), big.selected());
        assertTrue(reads.get() < 1_000_200, reads::toString);
        onAppThread(() -> big.filter("99999")).assertShows("19 found");
    }

    @Test
    void theLazyOrderIsAStableSort() {
        Random random = new Random(3);
        int[] values = random.ints(100_000, 0, 50).toArray();
        List<Integer> sorted = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparing(index -> values[index]))
                .toList();
        LazyOrder order = new LazyOrder(values.length, (one, other) -> values[one] - values[other]);
        random.ints(1000, 0, values.length).forEach(place -> assertEquals(sorted.get(place), order.itemAt(place)));
        assertEquals(777, order.placeOf(sorted.get(777)));
    }

    @Test
    void aSourceIsAskedOnlyForWhatIsInView() {
        AtomicInteger size = new AtomicInteger(2_000_000_000);
        Table<Integer> paged = new Table<Integer>().column("N", row -> row).source(new Table.Source<>() {
            @Override
            public int count(Table.Query query) {
                heard.add(query.filter() + "/" + query.sortColumn() + "/" + query.isDescending());
                return 2_000_000_000;
            }

            @Override
            public List<Integer> fetch(Table.Query query, int offset, int limit) {
                heard.add(offset);
                return IntStream.range(offset, Math.min(size.get(), offset + limit))
                        .boxed()
                        .toList();
            }
        });
        show(4, 20, paged).press(DOWN, DOWN, END).assertShows("1999999999").type("S/x");
        assertEquals(List.of("/-1/false", 0, 1_999_999_900, "/0/true", 0, "x/0/true", 0), heard);

        size.set(1);
        onAppThread(paged::reload).press(ENTER, END);
        assertEquals(Optional.empty(), paged.selected());
    }
}
