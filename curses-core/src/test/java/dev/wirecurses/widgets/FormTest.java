package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.DOWN;
import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static dev.wirecurses.curses.Key.Code.RIGHT;
import static dev.wirecurses.curses.Key.Code.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FormTest extends WidgetTestBase {
    private final TextField name = new TextField();
    private final TextField age = new TextField();
    private final Checkbox admin = new Checkbox("Admin");
    private final Form form = new Form()
            .field("Name", name)
            .check(() -> !name.text().isBlank(), "Enter a name")
            .field("Age", age)
            .check(() -> age.text().matches("[0-9]*"), "Digits only")
            .field("", admin)
            .submit("Save", () -> heard.add(name.text() + "/" + age.text() + "/" + admin.isChecked()))
            .button("Cancel", () -> heard.add("cancel"));

    @Test
    void enterMovesOnAndThenSubmits() {
        show(6, 30, form).type("Al\n7\n ");
        screen.assertRows("Name  Al", "Age   7", "      [x] Admin", "", "      [ Save ]  [ Cancel ]");
        screen.type("\n").press(DOWN, RIGHT, ENTER).click("Admin").click("Save");
        assertEquals(List.of("Al/7/true", "cancel", "Al/7/false"), heard);
    }

    @Test
    void failedChecksShowAndTheFirstGetsTheFocus() {
        show(8, 30, form).type("\tx").click("Save");
        screen.assertRows(
                "Name",
                "      Enter a name",
                "Age   x",
                "      Digits only",
                "      [ ] Admin",
                "",
                "      [ Save ]  [ Cancel ]");
        screen.type("Al\t").assertHides("Enter a name").assertShows("Digits only");
        assertEquals(List.of(), heard);
        onAppThread(() -> form.reject(name, "Taken")).assertShows("Taken").type("f");
        assertEquals("Alf", name.text());
    }

    @Test
    void aSmallFormStacksAndScrollsToTheFocus() {
        show(2, 12, form).type("Al").assertRows("Name", "Al");
        screen.type("\t7").assertRows("Age", "7");
        screen.type("\t\t\t").assertRows("[ Save ]", "[ Cancel ]");
        screen.resize(1, 12).press(UP).assertRows("[ Save ]").press(UP, UP).assertRows("7");
    }

    @Test
    void anEditorTakesTheSpareRows() {
        Form post = new Form()
                .field("To", name)
                .field("From", new Label("me"))
                .field("Text", new Editor())
                .submit("Send", () -> {});
        show(8, 20, post)
                .type("\na\nb")
                .assertRows("To", "From  me", "Text  a", "      b", "", "", "", "      [ Send ]");
    }

    @Test
    void misuseIsNamed() {
        assertThrows(IllegalStateException.class, () -> new Form().check(() -> true, "x"));
        assertThrows(IllegalArgumentException.class, () -> form.reject(new TextField(), "x"));
    }

    @Test
    void aQuestionLiesOverThePageAndDefaultsToNo() {
        show("xterm", 7, 34, ui -> new Button("Go", () -> heard.add(Dialogs.confirm(ui, "Delete", "Really?"))));
        screen.type("\n")
                .assertRows(
                        "[ Go ]",
                        "  ┌─ Delete ───────────────────┐",
                        "  │ Really?                    │",
                        "  │                            │",
                        "  │      [ No ]  [ Yes ]       │",
                        "  └────────────────────────────┘");
        assertEquals("[ No ]", highlighted());
        screen.click("Go")
                .type("\n\ny\n")
                .press(ESC, ENTER, RIGHT, ENTER, ENTER)
                .click("Yes")
                .assertRows("[ Go ]");
        assertEquals(List.of(false, true, false, true, true), heard);
    }

    @Test
    void promptsAndChoicesReturnTheAnswer() {
        show(
                "xterm",
                9,
                40,
                ui -> new Menu()
                        .item('p', "Prompt", "", () -> heard.add(Dialogs.prompt(ui, "Greet", "Name")))
                        .item('c', "Choose", "", () -> heard.add(Dialogs.choose(ui, "Level", List.of("low", "high"))))
                        .item('m', "Message", "", () -> Dialogs.message(ui, "Note", "All done")));
        screen.type("pAl\np").press(ESC).type("C").click("high");
        assertEquals(List.of(Optional.of("Al"), Optional.empty(), Optional.of("high")), heard);
        screen.type("m").assertShows("All done").type("\n").assertHides("All done");
    }
}
