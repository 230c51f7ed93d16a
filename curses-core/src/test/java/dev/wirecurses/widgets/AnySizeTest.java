package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.BACKSPACE;
import static dev.wirecurses.curses.Key.Code.DELETE;
import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.HOME;
import static dev.wirecurses.curses.Key.Code.LEFT;
import static dev.wirecurses.curses.Key.Code.PAGE_DOWN;
import static dev.wirecurses.curses.Key.Code.PAGE_UP;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static dev.wirecurses.curses.Key.Code.TAB;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Resize;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnySizeTest extends WidgetTestBase {
    private static final List<String> WORDS = List.of("", "one", "two words", "a rather longer one\nwith\ttabs");

    private static Widget everything(Ui ui) {
        LogView log = new LogView(9);
        WORDS.forEach(log::append);
        TextField field = new TextField().history(3).onChange(log::append);
        Form form = new Form()
                .field("Name", field)
                .check(() -> field.text().length() > 5, "That is too short")
                .field("Secret", new TextField().password())
                .field("Notes", new Editor().text(String.join(" ", WORDS).replace("\t", "")))
                .field("", new Checkbox("Sure"))
                .submit("Save", () -> Dialogs.message(ui, "Saved", "It is saved"))
                .button("Ask", () -> Dialogs.prompt(ui, "Ask", "Why"));
        Table<String> table = new Table<String>()
                .column("Word", word -> word.replaceAll("\\s", " "), Column::grow)
                .column("Length", String::length)
                .rows(WORDS)
                .onActivate(word -> ui.popup("Word", new Pager().text(word)));
        Widget meters = Layout.column(
                new Gauge("G").set(0.5),
                new ProgressBar("P"),
                new Sparkline().add(1).add(3));
        Menu menu = new Menu().item('c', "Confirm", "asks", () -> Dialogs.confirm(ui, "Sure", "Really?"));
        Tabs tabs = new Tabs()
                .add("Form", new Box("Form", form).padding(1))
                .add(
                        "Table",
                        Layout.row(table, new ListView<Integer>().items(List.of(1, 2, 3)))
                                .gap(1))
                .add("Rest", Layout.row(Layout.column(menu, meters), new Box("Log", log)))
                .add("Empty", Layout.column(new Table<String>(), new Form(), new Menu(), new Tabs(), new Pager()));
        return Layout.column(tabs, new KeyHelp());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "vt100", "syncterm"})
    void randomInputAtRandomSizesNeverThrows(String term) {
        Random random = new Random(term.hashCode());
        show(term, 1, 1, AnySizeTest::everything);
        for (int step = 0; step < 2500; step++) {
            screen.send(event(random));
        }
        assertFalse(screen.hasEnded());
    }

    private static Event event(Random random) {
        int[] characters = "ab /sSnNG1234c日😀\u0301\u200d".codePoints().toArray();
        Key.Code[] codes = {
            TAB, TAB, ENTER, ESC, UP, DOWN, LEFT, RIGHT, HOME, END, PAGE_UP, PAGE_DOWN, BACKSPACE, DELETE
        };
        return switch (random.nextInt(12)) {
            case 0 -> new Resize(1 + random.nextInt(4), 1 + random.nextInt(9));
            case 1 -> new Resize(1 + random.nextInt(20), 1 + random.nextInt(50));
            case 2, 3 ->
                Mouse.of(
                        List.of(Mouse.Action.values()).get(random.nextInt(2) * random.nextInt(4)),
                        random.nextInt(4) > 0 ? Mouse.Button.LEFT : Mouse.Button.WHEEL_DOWN,
                        random.nextInt(8),
                        random.nextInt(30));
            case 4 -> Key.ctrl("nnnadekuwyz".charAt(random.nextInt(11)));
            case 5 -> new Paste("   日本  \n\ud800x\r", false);
            case 6, 7 -> Key.of(characters[random.nextInt(characters.length)]);
            default -> Key.of(codes[random.nextInt(codes.length)]);
        };
    }

    @Test
    void aVt100NeedsOnlyAsciiAndLineDrawing() {
        show("vt100", 8, 40, AnySizeTest::everything);
        for (int page = 0; page < 4; page++) {
            String text = screen.type(page == 1 ? "s" : "").text();
            assertTrue(text.matches("[ -~\n─│┌┐└┘]*"), text);
            screen.send(Key.ctrl('n'));
        }
    }
}
