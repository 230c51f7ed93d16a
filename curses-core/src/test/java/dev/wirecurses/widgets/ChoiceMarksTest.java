package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Key;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A choice can be told with no attributes: by the cursor everywhere, and by a mark where nothing else shows it. */
class ChoiceMarksTest extends WidgetTestBase {
    private static Widget everything() {
        return new Tabs()
                .add(
                        "One",
                        Layout.column()
                                .add(new Menu().item("tea", () -> {}).item("milk", () -> {}))
                                .fixed(2, new ListView<String>().items(List.of("red", "green")))
                                .fixed(
                                        2,
                                        new Table<String>()
                                                .column("Name", name -> name)
                                                .rows(List.of("ada")))
                                .add(new Checkbox("Loud"))
                                .add(new Button("Save", () -> {}))
                                .fixed(1, new Pager().text("words")))
                .add("Two", new Label("other"));
    }

    private void assertRestsOn(String text) {
        String row = screen.rows().get(screen.cursorY());
        assertEquals(text, row.substring(screen.cursorX()));
        assertEquals(CursorShape.HIDDEN, screen.cursorShape());
    }

    @Test
    void theHiddenCursorRestsOnTheFocusedItem() {
        show(10, 20, everything()).assertHides(">").assertHides("*");
        assertRestsOn("tea");
        screen.press(Key.Code.DOWN);
        assertRestsOn("milk");
        for (String next : List.of("red", "ada", " ] Loud", "Save ]", "words", "One  2 Two")) {
            screen.type("\t");
            assertRestsOn(next);
        }
    }

    @Test
    void itRestsInADialogAndComesBack() {
        show("xterm", 10, 40, ui -> new Button("Go", () -> Dialogs.confirm(ui, "Sure", "Really?")));
        screen.type("\n\t");
        assertEquals("Yes", screen.rows().get(screen.cursorY()).substring(screen.cursorX(), screen.cursorX() + 3));
        screen.type("n");
        assertRestsOn("Go ]");
    }

    @Test
    void withNoReverseVideoTheTextHasMarks() {
        show("vt52", 10, 20, ui -> everything())
                .assertRows(
                        "[1 One] 2 Two",
                        ">tea",
                        " milk",
                        "*red",
                        " green",
                        " Name",
                        "*ada",
                        "[ ] Loud",
                        "[ Save ]",
                        "words");
        screen.type("\t").assertShows("*tea").assertShows(">red");
        screen.type("\t\t ").assertShows("[x]>Loud");
        screen.type("\t").assertShows("[>Save<]");
        screen.type("\t\t").assertShows(">1 One<");
    }
}
