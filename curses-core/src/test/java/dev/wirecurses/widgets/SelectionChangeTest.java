package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.BACKSPACE;
import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.TAB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionChangeTest extends WidgetTestBase {
    private static final List<String> FRUIT = List.of("apple", "banana", "cherry", "mango");

    private Table<String> table() {
        return new Table<String>()
                .column("Fruit", fruit -> fruit)
                .onSelect(heard::add)
                .onDeselect(() -> heard.add("none"));
    }

    /** Starts with {@link #FRUIT}. */
    private void assertToldOfRemovals(Widget widget, Consumer<List<String>> replace) {
        replace.accept(FRUIT);
        show(8, 30, widget).press(DOWN);
        onAppThread(() -> replace.accept(List.of("apple", "banana", "cherry")));
        assertEquals(List.of("banana"), heard);
        onAppThread(() -> replace.accept(List.of("apple", "cherry")));
        assertTrue(highlighted().endsWith("cherry"), highlighted());
        onAppThread(() -> replace.accept(List.of()));
        onAppThread(() -> replace.accept(List.of("mango")));
        assertEquals(List.of("banana", "cherry", "none", "mango"), heard);
    }

    @Test
    void aTableTellsOfASelectedRowThatHasGone() {
        Table<String> table = table();
        assertToldOfRemovals(table, table::rows);
    }

    @Test
    void soDoesAList() {
        ListView<String> list = new ListView<String>().onSelect(heard::add).onDeselect(() -> heard.add("none"));
        assertToldOfRemovals(list, list::items);
    }

    @Test
    void soDoesATree() {
        Tree<String> tree = new Tree<String>(List.of(), item -> List.of())
                .onSelect(heard::add)
                .onDeselect(() -> heard.add("none"));
        assertToldOfRemovals(tree, tree::roots);
    }

    @Test
    void aListThatIsChangedInPlaceTellsToo() {
        List<String> items = new ArrayList<>(FRUIT);
        ListView<String> list = new ListView<String>().items(items).onSelect(heard::add);
        show(8, 30, list);
        onAppThread(() -> {
            items.remove(0);
            list.items(items);
        });
        assertEquals(List.of("banana"), heard);
    }

    @Test
    void anActionThatReplacesTheRowsIsNotRunAgain() {
        Table<String> table = table().rows(FRUIT);
        table.onSelect(row -> {
            heard.add(row);
            table.rows(List.of(row + "!"));
        });
        Tree<String> tree = new Tree<>(FRUIT, item -> List.of());
        tree.onSelect(row -> {
            heard.add(row);
            tree.roots(List.of(row + "?"));
        });
        show(8, 30, Layout.row(table, tree)).press(DOWN, TAB, DOWN);
        assertEquals(List.of("banana", "banana"), heard);
    }

    @Test
    void clearingAFilterLeavesTheSelectionOnItsRow() {
        Table<String> table = table().rows(FRUIT);
        show(8, 30, table).type("/an\n").press(DOWN, ESC).assertShows("apple");
        assertEquals(Optional.of("mango"), table.selected());
        screen.type("/ch").press(BACKSPACE, BACKSPACE, ENTER);
        assertEquals(Optional.of("cherry"), table.selected());
        screen.type("/zz").assertShows("Nothing matches");
        assertEquals("none", heard.get(heard.size() - 1));
        screen.press(ESC);
        assertEquals(Optional.of("cherry"), table.selected());
        assertEquals("cherry", heard.get(heard.size() - 1));
    }

    @Test
    void aSourceKeepsItsRowToo() {
        Table<Integer> table = new Table<Integer>().column("N", n -> n).source(new Table.Source<>() {
            private List<Integer> matching(Table.Query query) {
                return IntStream.range(0, 5000)
                        .boxed()
                        .filter(n -> n.toString().contains(query.filter()))
                        .toList();
            }

            @Override
            public int count(Table.Query query) {
                return matching(query).size();
            }

            @Override
            public List<Integer> fetch(Table.Query query, int offset, int limit) {
                return matching(query).stream().skip(offset).limit(limit).toList();
            }

            @Override
            public int indexOf(Table.Query query, Integer row) {
                return row < 1000 ? -1 : matching(query).indexOf(row);
            }
        });
        show(8, 30, table).type("/777\n").press(ESC);
        assertEquals(Optional.of(777), table.selected());
        screen.type("/4321\n").press(ESC);
        assertEquals(Optional.of(4321), table.selected());
    }

    @Test
    void aReloadFiltersAndSortsRowsThatChangedInPlace() {
        List<AtomicInteger> rows = List.of(new AtomicInteger(11), new AtomicInteger(12), new AtomicInteger(25));
        Table<AtomicInteger> table =
                new Table<AtomicInteger>().column("N", AtomicInteger::get).rows(rows);
        show(8, 30, table).type("s/1\n").assertHides("25");
        onAppThread(() -> {
            rows.get(0).set(44);
            rows.get(2).set(10);
            table.reload();
        });
        screen.assertHides("44").assertShows("2 found").press(HOME);
        assertEquals(Optional.of(rows.get(2)), table.selected());
    }

    @Test
    void anAppThatKeepsItsOwnSelectionHearsLastOfTheRowThatIsSelected() {
        List<String> more = List.of("acorn", "apple", "banana");
        ListView<String> list = new ListView<String>().items(FRUIT).onSelect(heard::add);
        Table<String> table = table().rows(FRUIT);
        show(8, 30, Layout.row(list, table));
        onAppThread(() -> list.items(more).select(1));
        onAppThread(() -> table.rows(List.of("acorn", "apple!")).select(1));
        assertEquals(List.of("acorn", "apple", "acorn", "apple!"), heard);
        heard.clear();
        onAppThread(() -> list.select(0));
        onAppThread(() -> table.select(0));
        assertEquals(List.of(), heard);
    }
}
