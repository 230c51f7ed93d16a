package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random keys, clicks, sizes and data never end the session, and what a widget last reported is what it holds. */
class ConsoleWidgetsPropertyTest extends WidgetTestBase {
    private static final int STEPS = Integer.getInteger("steps", 500);
    private static final List<String> WORDS =
            List.of("", "a", "ab", "a b", "日本語", "😀e\u0301", "b\n\t\033[2J", "wide ".repeat(30), "1", "2", "c", "d");
    private static final double[] VALUES = {
        0, 1, -1, 2.5, 1e300, -Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY
    };
    private static final List<Code> CODES = List.of(
            Code.TAB,
            Code.TAB,
            Code.TAB,
            Code.ENTER,
            Code.ESC,
            Code.UP,
            Code.DOWN,
            Code.DOWN,
            Code.LEFT,
            Code.RIGHT,
            Code.HOME,
            Code.END,
            Code.PAGE_UP,
            Code.PAGE_DOWN,
            Code.BACKSPACE);
    private static final List<String> LINES = List.of("1", "3", "99", "ab", "go 2", ".tab", ".complete", "all", "look");

    private final Map<String, Object> told =
            new HashMap<>(Map.of("select", "", "radio", "", "tree", "", "multi", Set.of()));
    private final Select<String> select = new Select<>(WORDS).onChange(item -> told.put("select", item));
    private final RadioButtons<String> radio = new RadioButtons<>(WORDS).onChange(item -> told.put("radio", item));
    private final MultiSelect<String> multi =
            new MultiSelect<>(WORDS).onChange(items -> told.put("multi", Set.copyOf(items)));
    private final Tree<String> tree =
            new Tree<>(WORDS, word -> WORDS.subList(0, word.length() % 5)).onSelect(item -> told.put("tree", item));
    private final List<Chart> charts = List.of(
            Chart.lines().labels(WORDS),
            Chart.bars().labels(WORDS),
            Chart.lines().range(0, 1),
            Chart.bars().range(1, 2));
    private final Spinner spinner = new Spinner("日本語");

    private Widget page(Ui ui) {
        Form form = new Form()
                .field("Select", select)
                .field("Field", new TextField().maxLength(20).history(2).completions(any -> WORDS))
                .field("Radio", radio)
                .field("Multi", multi)
                .field("Tree", tree)
                .field("Chart", charts.get(0))
                .submit("Save", () -> ui.toast("Saved"));
        CommandPrompt prompt = new CommandPrompt("日本> ", ui::toast).completions(any -> WORDS);
        Tabs tabs = new Tabs()
                .add("Form", form)
                .add("Bare", Layout.column(Layout.row(select, radio, multi), tree, spinner, prompt))
                .add("Charts", Layout.row(charts.toArray(Widget[]::new)));
        return new Shortcuts(Layout.column(tabs, new KeyHelp()))
                .on(Key.ctrl('o'), "dialog", () -> ui.popup("Form", form));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "vt100", "syncterm", "dumb"})
    void nothingThrowsAndEveryChangeIsReported(String term) {
        long seed = term.hashCode() + Long.getLong("seed", 0);
        Random random = new Random(seed);
        show(term, 1, 1, this::page);
        for (int step = 0; step < STEPS; step++) {
            switch (random.nextInt(20)) {
                case 0, 1 -> onAppThread(() -> change(random));
                case 2 -> screen.advance(Duration.ofMillis(random.nextInt(300)));
                case 3 -> screen.sendBytes((pick(random, LINES) + "\r").getBytes(StandardCharsets.US_ASCII));
                default -> screen.send(event(random));
            }
            String where = "seed " + seed + ", step " + step;
            assertFalse(screen.hasEnded(), where);
            if (step % 5 == 0) {
                onAppThread(() -> assertReported(where));
            }
        }
    }

    /** On the app's thread, since the tree's loads end when they like. */
    private void assertReported(String where) {
        Map.of("select", select.selected(), "radio", radio.selected(), "tree", tree.selected())
                .forEach((name, item) ->
                        item.ifPresent(held -> assertEquals(told.get(name), held, name + ", " + where)));
        assertEquals(told.get("multi"), Set.copyOf(multi.selected()), where);
    }

    private void change(Random random) {
        List<String> some = new ArrayList<>(WORDS);
        Collections.shuffle(some, random);
        some = some.subList(0, random.nextInt(WORDS.size() + 1));
        switch (random.nextInt(8)) {
            case 0 -> select.items(some);
            case 1 -> radio.items(some);
            case 2 -> multi.items(some);
            case 3 -> tree.roots(some).reload();
            case 4 -> ui.toast(pick(random, WORDS));
            case 5 -> spinner.running(random.nextBoolean());
            default -> {
                String name = WORDS.get(random.nextInt(6));
                double[] values = random.ints(random.nextInt(60), 0, 1 + random.nextInt(VALUES.length))
                        .mapToDouble(index -> VALUES[index])
                        .toArray();
                charts.forEach(chart -> chart.series(name, values));
            }
        }
    }

    private static Event event(Random random) {
        return switch (random.nextInt(14)) {
            case 0 -> new Resize(1 + random.nextInt(5), 1 + random.nextInt(12));
            case 1 -> new Resize(1 + random.nextInt(24), 1 + random.nextInt(60));
            case 2, 3, 4 ->
                Mouse.of(
                        List.of(Mouse.Action.values()).get(random.nextInt(2) * random.nextInt(4)),
                        random.nextInt(4) > 0 ? Mouse.Button.LEFT : Mouse.Button.WHEEL_DOWN,
                        random.nextInt(12),
                        random.nextInt(30));
            case 5 -> pick(random, List.of(Key.ctrl('n'), Key.ctrl('n'), Key.ctrl('a'), Key.ctrl('u'), Key.ctrl('o')));
            case 6 ->
                pick(random, List.of(new Paste("日本\n", false), Key.of(Code.DOWN).with(Modifier.ALT), Keys.BACK_TAB));
            case 7, 8 -> Key.of(pick(random, "   ab日2".codePoints().boxed().toList()));
            default -> Key.of(pick(random, CODES));
        };
    }

    private static <T> T pick(Random random, List<? extends T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
