package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.ENTER;
import static dev.wirecurses.curses.Key.Code.ESC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ErrorHandlerTest extends WidgetTestBase {
    private final CapturedLog log = new CapturedLog();

    @AfterEach
    void releaseLog() {
        log.close();
    }

    private TestScreen showHandled(Widget page) {
        return show("xterm", 9, 50, ui -> {
            ui.onError(error -> {
                heard.add(error.getMessage());
                Dialogs.error(ui, error);
            });
            return page;
        });
    }

    private static void fail() {
        throw new IllegalStateException("no database");
    }

    @Test
    void theAppShowsAnErrorAndGoesOn() {
        showHandled(new Button("go", ErrorHandlerTest::fail));
        screen.press(ENTER).assertShows("no database").press(ENTER).assertRows("[ go ]");
        screen.click("go").assertShows("no database").press(ESC);
        onAppThread(ErrorHandlerTest::fail)
                .assertShows("no database")
                .press(ESC)
                .assertRows("[ go ]");
        assertEquals(3, log.messages().size());
    }

    @Test
    void aNullTextIsRefusedAndTheOldOneStays() {
        Label label = new Label("old");
        showHandled(label);
        onAppThread(() -> label.text((String) null)).assertShows("is null").press(ESC);
        onAppThread(() -> label.text((StyledText) null)).assertShows("is null").press(ESC);
        screen.assertRows("old");
    }

    @Test
    void aWidgetThatCannotDrawIsReportedOnceAndLeavesTheRest() {
        showHandled(Layout.column(canvas -> fail(), new TextField()));
        screen.press(ESC).type("typed").assertShows("no database").assertShows("typed");
        assertEquals(List.of("no database"), heard);
    }

    @Test
    void aTimerThatKeepsFailingOpensOneDialog() {
        showHandled(new Label("page"));
        onAppThread(() -> ui.every(Duration.ofSeconds(1), ErrorHandlerTest::fail));
        for (int tick = 0; tick < 5; tick++) {
            screen.advance(Duration.ofSeconds(1));
        }
        screen.press(ESC).assertRows("page");
        assertEquals(List.of("no database"), heard);
    }

    @Test
    void withNoHandlerTheErrorComesOutOfRun() {
        screen = TestScreen.start(
                1,
                20,
                started -> heard.add(assertThrows(
                                IllegalStateException.class,
                                () -> new Ui(started).run(new Button("go", ErrorHandlerTest::fail)))
                        .getMessage()));
        screen.press(ENTER);
        assertEquals(List.of("no database"), heard);
    }

    @Test
    void anItemThatCannotBeShownInAnOpenListDoesNotEndTheSession() {
        Select<String> select = new Select<>(List.of("good", "bad")).format(item -> {
            if (item.equals("bad") && heard.contains("broken")) {
                fail();
            }
            return StyledText.of(item);
        });
        showHandled(select);
        onAppThread(() -> heard.add("broken"));
        screen.press(ENTER).assertShows("no database").press(ESC).assertShows("good");
        assertEquals(List.of("broken", "no database"), heard);
    }
}
