package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.ESC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpinnerAndToastTest extends WidgetTestBase {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Spinner spinner = new Spinner("Loading");
    private int drawings;

    private Widget counted(Widget page) {
        return canvas -> {
            drawings++;
            canvas.draw(page);
        };
    }

    private void assertAsleep() {
        int before = drawings;
        screen.advance(MINUTE);
        assertEquals(before, drawings);
    }

    @Test
    void aSpinnerTurnsOnlyWhileItShowsAndRuns() {
        show("vt100", 2, 20, ui -> counted(new Tabs().add("A", spinner).add("B", new Label("b"))));
        screen.assertShows("| Loading").advance(Duration.ofMillis(130)).assertShows("/ Loading");
        screen.type("2");
        assertAsleep();
        screen.type("1").advance(Duration.ofMillis(130)).assertShows("- Loading");
        onAppThread(() -> spinner.running(false)).assertHides("Loading");
        assertAsleep();
    }

    @Test
    void aSpinnerThatIsScrolledOutOfSightSleeps() {
        show(2, 20, counted(canvas -> canvas.draw(spinner, 5, 0, 1, 20)));
        assertAsleep();
    }

    @Test
    void lineModeReadsEachOnce() {
        show("dumb", 12, 60, ui -> counted(spinner));
        onAppThread(() -> ui.toast("Saved"));
        assertAsleep();
        assertEquals("Loading\nSaved\n", screen.takeTranscript());
    }

    @Test
    void noTimerOutlivesTheLastPage() {
        screen = TestScreen.start(12, 40, started -> {
            ui = new Ui(started);
            ui.toast("Hello");
            ui.run(spinner);
            heard.add(started.read());
        });
        screen.assertShows("Hello").send(Key.ctrl('c')).advance(MINUTE).type("x");
        assertEquals(List.of(Key.of('x')), heard);
    }

    @Test
    void aToastLeavesTheFocusAloneAndGoesByItself() {
        TextField field = new TextField();
        show(12, 30, counted(Layout.column(field)));
        onAppThread(() -> ui.toast("Saved")).type("abc").assertShows("│ Saved │");
        assertEquals("abc", field.text());
        screen.advance(Duration.ofSeconds(5)).assertHides("Saved");
        assertAsleep();
    }

    @Test
    void onlyTheLatestAreKeptAndARepeatIsCounted() {
        show(24, 40, new Label(""));
        onAppThread(() -> IntStream.range(0, 10_000).forEach(n -> ui.toast("n" + Math.min(n, 9_998))));
        screen.assertShows("n9998 (2 times)").assertShows("n9996").assertHides("n9995");
        screen.click("n9997")
                .assertHides("n9997")
                .assertShows("n9996")
                .press(ESC)
                .assertHides("n99");
    }

    @Test
    void aToastOutlastsItsDialogAndKeepsOffTheCursor() {
        TextField field = new TextField().text("x".repeat(25));
        show(16, 30, canvas -> canvas.draw(field, 12, 0, 1, 30));
        onAppThread(() -> ui.popup("Edit", new Button("Save", () -> {
            ui.toast("Saved " + "word ".repeat(100_000));
            ui.close();
        })));
        screen.type("\n").assertShows("x".repeat(25)).assertShows("…");
        assertTrue(screen.rows().get(3).contains("Saved"), screen.text());
    }

    @Test
    void aToastKeepsOffADialogsQuestion() {
        show(24, 60, new Label(""));
        onAppThread(() -> {
            List.of("first", "second", "third").forEach(word -> ui.toast((word + " ").repeat(12)));
            Dialogs.confirm(ui, "Sure", "Delete every single order of this year?");
        });
        for (int rows = 24; rows >= 5; rows--) {
            screen.resize(rows, 60).assertShows("Delete every single order of this year?");
            screen.assertShows("[ Yes ]").assertShows("third");
        }
    }
}
