package dev.wirecurses.widgets;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.testkit.TestScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;

/** Runs one page in the test kit. A test reads widgets directly only while the app is idle. */
abstract class WidgetTestBase {
    final List<Object> heard = new ArrayList<>();
    TestScreen screen;
    Ui ui;

    TestScreen show(int rows, int columns, Widget page) {
        return show("xterm-256color", rows, columns, any -> page);
    }

    TestScreen show(String term, int rows, int columns, Function<Ui, Widget> page) {
        disconnect();
        screen = TestScreen.start(term, rows, columns, started -> {
            ui = new Ui(started);
            ui.run(page.apply(ui));
        });
        return screen;
    }

    TestScreen onAppThread(Runnable action) {
        ui.post(action);
        return screen.awaitIdle();
    }

    /** The text that is in reverse video, which is how the built-in themes mark what has the focus. */
    String highlighted() {
        StringBuilder text = new StringBuilder();
        List<String> rows = screen.rows();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (screen.cell(y, x).style().has(Attribute.REVERSE)) {
                    text.append(screen.cell(y, x).text());
                }
            }
        }
        return text.toString().strip().replaceAll(" +", " ");
    }

    static Mouse wheel(Mouse.Button direction, int y, int x) {
        return Mouse.of(Mouse.Action.PRESS, direction, y, x);
    }

    @AfterEach
    void disconnect() {
        if (screen != null) {
            screen.close();
        }
    }
}
