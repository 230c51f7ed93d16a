package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.ESC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageHandleTest extends WidgetTestBase {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private PageHandle showDialog() {
        show(8, 40, new Label("console"));
        PageHandle dialog = ui.dialog("", new Label("please wait"));
        onAppThread(dialog::show).assertShows("please wait");
        return dialog;
    }

    @Test
    void anotherThreadClosesItsOwnDialog() {
        showDialog().close();
        screen.awaitIdle().assertRows("console");
    }

    @Test
    void aDialogThatHasGoneTakesNothingElseWithIt() {
        PageHandle dialog = showDialog();
        screen.press(ESC);
        onAppThread(dialog::close).assertRows("console");
        onAppThread(() -> Dialogs.message(ui, "", "another"));
        dialog.close();
        assertFalse(dialog.post(() -> heard.add("late")));
        screen.awaitIdle().assertShows("another").press(ESC).assertRows("console");
        assertFalse(screen.hasEnded());
        assertEquals(List.of(), heard);
    }

    @Test
    void aDialogUnderAnotherClosesAlone() {
        PageHandle dialog = showDialog();
        onAppThread(() -> Dialogs.message(ui, "", "another"));
        dialog.close();
        screen.awaitIdle().assertShows("another").press(ESC).assertRows("console");
    }

    @Test
    void aDialogThatIsClosedFirstNeverShows() {
        show(8, 40, new Label("console"));
        PageHandle dialog = ui.dialog("", new Label("please wait"));
        dialog.close();
        onAppThread(dialog::show).assertRows("console");
    }

    @Test
    void timersEndWithTheirPage() {
        PageHandle dialog = showDialog();
        onAppThread(() -> {
            dialog.every(SECOND, () -> heard.add("tick"));
            ui.current().after(SECOND.multipliedBy(2), () -> heard.add("late"));
            ui.after(SECOND.multipliedBy(3), () -> heard.add("the Ui's own"));
        });
        screen.advance(SECOND).press(ESC).advance(SECOND.multipliedBy(5));
        assertEquals(List.of("tick", "the Ui's own"), heard);
    }
}
