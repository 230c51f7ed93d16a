package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new board on SQLite, with an empty folder for its look. */
abstract class OnStage {
    static final Key SEND = Key.ctrl('x');

    Stage stage;
    Store store;

    Path database;

    private Path look;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        look = Files.createDirectories(folder.resolve("look/bulletins")).getParent();
        database = folder.resolve("bbs.db");
        store = Store.sqlite(database);
        stage = new Stage(store, Map.of("folder", look.toString()));
    }

    @AfterEach
    void close() {
        stage.close();
    }

    void write(String name, String text) throws IOException {
        Files.writeString(look.resolve(name), text);
    }

    /** The style of the first cell of some text on the screen, on a row that has no wide character before it. */
    static Style styleOf(TestScreen screen, String text) {
        List<String> rows = screen.awaitText(text).rows();
        int y = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains(text))
                .findFirst()
                .orElseThrow();
        return screen.cell(y, rows.get(y).indexOf(text)).style();
    }
}
