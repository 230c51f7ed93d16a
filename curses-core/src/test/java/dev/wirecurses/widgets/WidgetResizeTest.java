package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testing.Drags;
import dev.wirecurses.testkit.TestScreen;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any resizes that end at the first size, a widget shows what it showed, whatever keys came before. */
class WidgetResizeTest extends WidgetTestBase {
    private static final int ROUNDS = Integer.getInteger("seeds", 25);
    private static final List<String> LINES = IntStream.range(0, 90)
            .mapToObj(number -> "line " + number + " 日本語 word".repeat(number % 11))
            .toList();
    private static final List<Key.Code> MOVES = List.of(
            Key.Code.DOWN,
            Key.Code.DOWN,
            Key.Code.UP,
            Key.Code.LEFT,
            Key.Code.RIGHT,
            Key.Code.PAGE_DOWN,
            Key.Code.PAGE_UP,
            Key.Code.HOME,
            Key.Code.END,
            Key.Code.TAB);

    private static Widget widget(String name, Ui ui) {
        String text = String.join("\n", LINES);
        return switch (name) {
            case "list" -> new ListView<String>().items(LINES);
            case "table" ->
                new Table<String>()
                        .column("Line", line -> line, Column::grow)
                        .column("Length", String::length)
                        .rows(LINES);
            case "menu" -> {
                Menu menu = new Menu();
                LINES.subList(0, 30).forEach(line -> menu.item(' ', line, "", () -> {}));
                yield menu;
            }
            case "pager" -> new Pager().text(text);
            case "log" -> {
                LogView log = new LogView(100);
                LINES.forEach(log::append);
                yield log;
            }
            case "editor" -> new Editor().text(text);
            case "field" -> new TextField().text(LINES.get(10));
            case "form" -> {
                Form form = new Form();
                IntStream.range(0, 30).forEach(number -> form.field("Field " + number, new TextField()));
                yield form.field("", new Checkbox("Sure")).submit("Save", () -> {});
            }
            case "tabs" ->
                new Tabs()
                        .add(
                                "Meters",
                                Layout.column(
                                        new Gauge("G").set(0.5),
                                        new Sparkline().add(1).add(3)))
                        .add("Label", new Box("Box", new Label(LINES.get(10))));
            default -> {
                ui.post(() -> Dialogs.prompt(ui, "Ask", LINES.get(10)));
                yield new Label(text);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"field", "tabs", "dialog", "list", "table", "menu", "pager", "log", "editor", "form"})
    void aPageIsAsItWas(String name) {
        show("xterm-256color", 24, 80, ui -> Layout.column(widget(name, ui), new KeyHelp()));
        dragAbout(new Random(name.hashCode()), this::shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "table", "menu"})
    void theChosenRowStaysChosenAndInSight(String name) {
        show("xterm-256color", 24, 80, ui -> widget(name, ui));
        dragAbout(new Random(name.hashCode()), () -> highlighted().replaceAll("\\D", ""));
    }

    @Test
    void soAreWidgetsInAPartOfTheScreen() {
        screen = TestScreen.start(24, 80, started -> {
            started.window().put(20, 0, "the app's own");
            Ui part = new Ui(started.window().sub(10, 0, 8, 40));
            part.run(widget("form", part));
        });
        dragAbout(new Random(1), this::shown);
    }

    private void dragAbout(Random random, Supplier<String> look) {
        for (int round = 0; round < ROUNDS; round++) {
            random.ints(random.nextInt(6), 0, MOVES.size()).forEach(move -> screen.press(MOVES.get(move)));
            String before = look.get();
            List<Drags.Size> sizes = Drags.andBack(random);
            sizes.forEach(size -> screen.resize(size.rows(), size.columns()));
            assertEquals(before, look.get(), "round " + round + ", " + sizes);
        }
    }

    private String shown() {
        return screen.text() + "\ncursor " + screen.cursorY() + ", " + screen.cursorX();
    }
}
