package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Resize;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.testkit.TestScreen;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class LoneDialogTest {
    @Test
    void whatComesDuringADialogIsThereForTheNextRead() {
        List<Event> read = new CopyOnWriteArrayList<>();
        Shutdown shutdown = new Shutdown(Duration.ofSeconds(3));
        try (TestScreen test = TestScreen.start(24, 80, screen -> {
            screen.post("posted");
            Timer ticks = screen.every(Duration.ofSeconds(1), "tick");
            Dialogs.confirm(new Ui(screen), "Sure", "Really?");
            ticks.close();
            while (true) {
                read.add(screen.read());
            }
        })) {
            test.advance(Duration.ofSeconds(5))
                    .resize(20, 60)
                    .resize(22, 70)
                    .type("x")
                    .send(shutdown);
            assertEquals(List.of(new Message("posted"), new Message("tick"), new Resize(22, 70), shutdown), read);
        }
    }

    @Test
    void anAppWithItsOwnLoopStillGetsWhatCameDuringADialog() {
        List<Event> read = new CopyOnWriteArrayList<>();
        Shutdown shutdown = new Shutdown(Duration.ofSeconds(3));
        try (TestScreen test = TestScreen.start(24, 80, screen -> {
            Ui ui = new Ui(screen);
            ui.draw(new Label("page"));
            screen.post("posted");
            Dialogs.confirm(ui, "Sure", "Really?");
            while (true) {
                read.add(screen.read());
            }
        })) {
            test.send(shutdown);
            assertEquals(List.of(new Message("posted"), shutdown), read);
        }
    }
}
