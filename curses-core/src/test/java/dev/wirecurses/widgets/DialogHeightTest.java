package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.END;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DialogHeightTest extends WidgetTestBase {
    private static final List<String> TWO = List.of("one", "two");

    private long heightOf(Widget content) {
        show("xterm", 24, 60, ui -> new Button("", () -> ui.popup("", content))).press(ENTER);
        return screen.rows().stream().filter(row -> row.contains("│")).count();
    }

    private long heightInForm(Widget field) {
        return heightOf(new Form().field("Pick", field));
    }

    @Test
    void aShortFieldTakesOnlyItsRows() {
        assertEquals(2, heightInForm(new ListView<String>().items(TWO)));
        assertEquals(2, heightInForm(new Shortcuts(new ListView<String>().items(TWO))));
        assertEquals(2, heightInForm(new RadioButtons<>(TWO)));
        assertEquals(2, heightInForm(new MultiSelect<>(TWO)));
        assertEquals(2, heightInForm(new Menu().item("one", () -> {}).item("two", () -> {})));
        assertEquals(2, heightInForm(new Pager().text("one\ntwo")));
        assertEquals(
                3, heightInForm(new Table<String>().column("Word", word -> word).rows(TWO)));
    }

    @Test
    void soDoesAShortListByItself() {
        assertEquals(2, heightOf(new ListView<String>().items(TWO)));
        assertEquals(3, heightOf(Layout.column(new Label("Pick"), new ListView<String>().items(TWO))));
    }

    @Test
    void aLongListTakesWhatThereIsAndScrolls() {
        assertEquals(
                18,
                heightInForm(new ListView<Integer>()
                        .items(IntStream.range(0, 99).boxed().toList())));
        screen.press(END).assertShows("98");
    }

    @Test
    void inALayoutAListStillTakesTheSpareRows() {
        show(4, 20, Layout.column(new ListView<String>().items(TWO), new Label("foot")));
        assertEquals("foot", screen.rows().get(3).strip());
    }
}
