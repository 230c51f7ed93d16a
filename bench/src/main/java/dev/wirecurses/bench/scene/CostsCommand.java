package dev.wirecurses.bench.scene;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import dev.wirecurses.xopen.Curses;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bin/bench costs}. */
@Command(name = "costs", description = "Shows how a frame's cost grows, and what strings and widgets cost.")
public final class CostsCommand implements Callable<Integer> {
    private static final String TERM = "xterm-256color";
    private static final int[][] SIZES = {{24, 80}, {60, 200}, {120, 400}};
    private static final int PAGES = 4;
    private static final int CALLS = 2400;
    private static final int KEYS = 40;
    private static final int WARMING_KEYS = 500 * KEYS;

    @Option(names = "--seconds", description = "For each figure (default: ${DEFAULT-VALUE}).")
    private double seconds = 1;

    @Override
    public Integer call() {
        // The first round only gives the compiler time to settle.
        measure();
        System.out.print(measure());
        return 0;
    }

    private String measure() {
        Table growth = new Table("Screen").cells(List.of("One cell changed, ns", "All changed, ns a cell"));
        for (int[] size : SIZES) {
            measureGrowth(growth.row(size[1] + "x" + size[0]), size[0], size[1]);
        }

        Table forms = new Table("A row of 78 columns, ns").cells(List.of("Array form", "String form"));
        session(24, 80).run(() -> measureForms(forms));
        Table page = new Table("A page of widgets").cell("A key, microseconds");
        return growth + "\n" + forms + "\n" + page.row("80x24").number(keyOnPage() / 1000, 1);
    }

    /** Handling a key, drawing the page and sending the frame. */
    private double keyOnPage() {
        LocalSession session = session(24, 80);
        Ui ui = new Ui(session.screen());
        Widget page = BoardPage.create();
        IntConsumer key = i -> {
            ui.draw(page);
            session.screen().refresh();
            session.turn();
            ui.handle(Key.of(i < KEYS / 2 ? Key.Code.DOWN : Key.Code.UP));
        };
        // Much of this code runs once a key, and the compiler goes by counts, not by time.
        IntStream.range(0, WARMING_KEYS).forEach(i -> key.accept(i % KEYS));
        return nanos(KEYS, key);
    }

    private void measureGrowth(Table table, int rows, int columns) {
        LocalSession session = session(rows, columns);
        Window window = session.screen().window();
        Random random = new Random(1);
        List<String> lines = IntStream.range(0, PAGES * rows)
                .mapToObj(i -> new String(random.ints(columns, 'a', 'z' + 1).toArray(), 0, columns))
                .toList();
        IntConsumer redraw = page -> {
            for (int y = 0; y < rows; y++) {
                window.put(y, 0, lines.get(page % PAGES * rows + y));
            }
            window.refresh();
            session.turn();
        };
        // A pass of only microseconds is too short for a thread's CPU clock on a virtual machine.
        double whole = nanos(25 * PAGES, redraw) / (rows * columns);

        double one = nanos(CALLS, i -> {
            window.put(i / 2 % rows, i / 2 * 7 % columns, i % 2 == 0 ? "#" : "+");
            window.refresh();
            session.turn();
        });
        table.number(one, 0).number(whole, 2);
    }

    private void measureForms(Table table) {
        String ascii = "the quick brown fox jumps ".repeat(3);
        String mixed = "naïve 日本語 Привет 世界".repeat(3) + "and so";
        int[] chtypes = ascii.chars().toArray();
        table.row("addchstr, addstr")
                .number(nanos(CALLS, i -> Curses.mvaddchstr(i % 24, 0, chtypes)), 0)
                .number(nanos(CALLS, i -> Curses.mvaddstr(i % 24, 0, ascii)), 0);
        for (String text : List.of(ascii, mixed)) {
            Cell[] cells = text.codePoints().mapToObj(Cell::of).toArray(Cell[]::new);
            table.row("add_wchstr, addwstr: " + (text.equals(ascii) ? "ASCII" : "several scripts"))
                    .number(nanos(CALLS, i -> Curses.mvadd_wchstr(i % 24, 0, cells)), 0)
                    .number(nanos(CALLS, i -> Curses.mvaddwstr(i % 24, 0, text)), 0);
        }
    }

    private static LocalSession session(int rows, int columns) {
        Sink sink = new Sink();
        sink.discardFromNow();
        return new LocalSession(TERM, rows, columns, sink);
    }

    /** For one call of a step, in the best pass of so many. */
    private double nanos(int calls, IntConsumer step) {
        return Stopwatch.best(Duration.ofMillis((long) (seconds * 1000)), () -> {
                    for (int i = 0; i < calls; i++) {
                        step.accept(i);
                    }
                })
                / calls;
    }
}
