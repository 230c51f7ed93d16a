package dev.wirecurses.xopen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs of docs/curses-menus.md and docs/curses-forms.md as they stand. */
class MenuAndFormGuidesTest {
    @TempDir
    Path folder;

    @Test
    void menuTakesKeysLettersAndClicks() throws IOException {
        try (TestScreen screen = start("curses-menus.md", "Drinks")) {
            screen.assertRows("-Coffee black", " Tea    green", " Water  still");
            screen.press(Key.Code.DOWN).assertShows("-Tea");
            screen.type("w").assertShows("-Water");
            screen.sendBytes(new byte[] {'\b'}).type("t").assertShows("-Tea");
            screen.click("Coffee").press(Key.Code.ENTER).assertRows("You chose Coffee.", "", "");
            assertTrue(screen.type(" ").hasEnded());
        }
    }

    @Test
    void formEndsOnlyWhenItIsValid() throws IOException {
        try (TestScreen screen = start("curses-forms.md", "Booking")) {
            screen.type("Zoë 李x")
                    .sendBytes(new byte[] {'\b'})
                    .press(Key.Code.TAB)
                    .type("4x0")
                    .press(Key.Code.ENTER);
            screen.assertRows("Name   Zoë 李", "Seats  40", "");
            screen.press(Key.Code.BACKSPACE, Key.Code.ENTER).assertRows("4 seats for Zoë 李.", "", "");
            assertTrue(screen.type(" ").hasEnded());
        }
    }

    private TestScreen start(String guide, String name) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("project.root"), "docs", guide));
        String source = text.split("```java\n", -1)[1].split("```", -1)[0];
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        URL[] classes = {folder.toUri().toURL()};
        return TestScreen.start(3, 30, unused -> {
            try (URLClassLoader loader = new URLClassLoader(classes, Curses.class.getClassLoader())) {
                loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            }
        });
    }
}
