package dev.wirecurses.apps;

import dev.wirecurses.apps.demo.Demo;
import dev.wirecurses.apps.home.Home;
import dev.wirecurses.apps.inspect.Inspect;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.testing.ContrastCheck;
import dev.wirecurses.testkit.TestScreen;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HomeAndInspectContrastTest {
    @ParameterizedTest
    @MethodSource(ScreenContrast.CHECKS)
    void theMenuAndInspect(ContrastCheck check, @TempDir Path folder) {
        CursesServer.Builder apps = CursesServer.builder()
                .dataDirectory(folder)
                .app(new Home())
                .app(new Inspect())
                .app(new Demo());
        try (TestScreen test = TestScreen.start(
                check.term(), ScreenContrast.ROWS, ScreenContrast.COLUMNS, screen -> apps.runOn(screen, "home"))) {
            ScreenContrast.answer(check, test.assertShows("Welcome"));
            test.click("inspect").type("\n");
            ScreenContrast.assertReadable(check, test.type("x").assertShows("term="));
        }
    }
}
