package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Style;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wrapping makes objects for every row, so the bytes that a drawing allocates count the wrapping that it does. */
class RepeatedWorkTest extends WidgetTestBase {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private static final String LONG = "a few short words ".repeat(4000);

    @Test
    void labelInBoxesIsWrappedOnce() {
        assertNotWrappedAgain(text -> Layout.column(new Box("", Layout.row(new Box("", new Label(text))))));
    }

    @Test
    void labelThatMakesItsTextAnewIsWrappedOnce() {
        assertNotWrappedAgain(text -> Layout.column(new Label(() -> StyledText.of(text, Role.MUTED))));
    }

    @Test
    void labelMeasuredAtAnotherWidthIsWrappedOnceAtEach() {
        assertNotWrappedAgain(text -> {
            Label label = new Label(text);
            return canvas -> canvas.draw(label, 0, 0, label.preferredRows(canvas.columns() - 1), canvas.columns());
        });
    }

    @Test
    void pagerIsMeasuredOnce() {
        assertNotWrappedAgain(text -> {
            Pager pager = new Pager().text(text);
            return canvas -> canvas.draw(pager, 0, 0, Math.max(3, FittedHeight.of(pager, 30)), 30);
        });
    }

    @Test
    void pagerInAFormInADialogIsMeasuredOnceAtEachWidth() {
        assertNotWrappedAgain(text -> new Popup("", new Form().field("", new Pager().text(text))));
    }

    @Test
    void menuInADialogIsMeasuredOnce() {
        assertNotWrappedAgain(text -> {
            Menu menu = new Menu();
            IntStream.range(0, 5000).forEach(index -> menu.item("Item " + index, () -> {}));
            return new Popup("", menu);
        });
    }

    @Test
    void menuFollowsADescriptionThatChanges() {
        AtomicReference<String> unread = new AtomicReference<>("");
        Menu menu = new Menu().item("Boards", () -> {});
        assertEquals(8, menu.preferredColumns());
        assertEquals(11, menu.item('m', "Mail", unread::get, () -> {}).preferredColumns());
        unread.set("12 new");
        assertEquals(19, menu.preferredColumns());
        assertEquals(20, menu.item('q', "Quit", "Hang up", () -> {}).preferredColumns());
    }

    @Test
    void tabTitlesAreMeasuredOnce() {
        assertNotWrappedAgain(text -> {
            Tabs tabs = new Tabs();
            IntStream.range(0, 60).forEach(index -> tabs.add("Page " + index, new Label("")));
            return tabs;
        });
    }

    @Test
    void selectGrowsWithAnItemThatChangesInPlace() {
        AtomicReference<String> name = new AtomicReference<>("Inbox");
        show(1, 30, new Select<>(List.of(name)).format(item -> StyledText.of(item.get())));
        onAppThread(() -> name.set("Inbox, 12 new")).assertShows("Inbox, 12 new");
    }

    @Test
    void chartGroupsItsValuesAgainOnlyWhenTheyOrTheGroupsChange() {
        ChartSeries series = new ChartSeries("", new double[] {1, 2, 3, 4});
        assertSame(series.grouped(2, 4), series.grouped(2, 4));
        assertEquals(2, series.grouped(2, 4).get(0).getMax());
        series.add(5, 4);
        assertEquals(3, series.grouped(2, 4).get(0).getMax());
        assertEquals(4, series.grouped(2, 6).get(0).getMax());
        assertEquals(5, series.grouped(1, 6).get(0).getMax());
    }

    @Test
    void toastIsWrappedOnce() {
        long toast = bytesOfDrawing(started -> {
            started.toast(LONG);
            return new Label("");
        });
        assertTrue(toast < LONG.length(), toast + " bytes");
    }

    @Test
    void fullLogKeepsItsRowsWhenALineGoes() {
        LogView log = new LogView(3);
        show(8, 30, log);
        onAppThread(() -> List.of("first", "second", LONG).forEach(log::append));
        long before = allocated();
        onAppThread(() -> log.append("last"));
        long bytes = allocated() - before;
        assertTrue(bytes < 2L * LONG.length(), bytes + " bytes");
        assertTrue(screen.rows().get(7).startsWith("last"));
    }

    @Test
    void labelFollowsItsTextItsStyleAndItsWidth() {
        AtomicReference<StyledText> text = new AtomicReference<>(StyledText.of("one two three"));
        show(3, 8, new Label(text::get));
        assertRows("one two", "three", "");
        onAppThread(() -> text.set(StyledText.of("one two ").and("three", Style.DEFAULT.underline())));
        assertTrue(screen.cell(1, 0).style().has(Attribute.UNDERLINE));
        screen.resize(3, 5).awaitIdle();
        assertRows("one", "two", "three");
        onAppThread(() -> text.set(StyledText.of("a b three one")));
        assertRows("a b", "three", "one");
    }

    @Test
    void pagerIsMeasuredAgainWhenItsTextChanges() {
        Pager pager = new Pager().text("one");
        assertEquals(1, pager.rowsNeeded(9));
        assertEquals(3, pager.append("two three").rowsNeeded(9));
        assertEquals(2, pager.rowsNeeded(20));
        assertEquals(1, pager.clear().rowsNeeded(20));
    }

    private void assertRows(String... rows) {
        assertEquals(List.of(rows), screen.rows().stream().map(String::strip).toList());
    }

    private void assertNotWrappedAgain(Function<String, Widget> page) {
        long bytes = bytesOfDrawing(any -> page.apply(LONG));
        // The rows alone would take more than the text does.
        assertTrue(bytes < LONG.length(), bytes + " bytes");
    }

    private long bytesOfDrawing(Function<Ui, Widget> page) {
        show("xterm-256color", 8, 30, page);
        long least = Long.MAX_VALUE;
        // The first drawings also load classes.
        for (int drawing = 0; drawing < 3; drawing++) {
            long before = allocated();
            least = Math.min(least, allocated() - before);
        }
        return least;
    }

    /** By the app's thread so far. Asking causes a drawing. */
    private long allocated() {
        long[] bytes = {0};
        onAppThread(() -> bytes[0] = THREADS.getCurrentThreadAllocatedBytes());
        return bytes[0];
    }
}
