package dev.wirecurses.apps.home;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HomeTest {
    private static final List<NamedApp> APPS = List.of(
            new Home(),
            NamedApp.of("first", "Reads an event", session -> {
                session.screen().window().put("inside first");
                session.screen().read();
            }),
            NamedApp.of("second", "A C program", session -> {
                Curses.addstr("inside second");
                Curses.getch();
            }));

    private static TestScreen home(List<NamedApp> apps) {
        return TestScreen.start(24, 80, screen -> new Home().run(session(screen, apps)));
    }

    private static Session session(Screen screen, List<NamedApp> apps) {
        return (Session) Proxy.newProxyInstance(
                Session.class.getClassLoader(),
                new Class<?>[] {Session.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "screen" -> screen;
                    case "apps" -> apps;
                    case "resumable" -> Optional.empty();
                    case "user" -> "visitor";
                    case "isGuest" -> true;
                    case "open" -> {
                        apps.stream()
                                .filter(app -> app.name().equals(arguments[0]))
                                .findFirst()
                                .orElseThrow()
                                .run((Session) self);
                        yield null;
                    }
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    @Test
    void listsTheOtherAppsAndComesBackFromThem() {
        try (TestScreen test = home(APPS)) {
            test.assertShows("Welcome, visitor (guest)")
                    .assertShows("1  first   Reads an event")
                    .assertHides("home");
            test.press(Key.Code.ENTER).assertRows("inside first").type("x").assertShows("Welcome");
            test.type("2").assertRows("inside second").send(Key.ctrl('c')).assertShows("Welcome");
            test.resize(1, 1).resize(6, 30).assertShows("first");
            assertTrue(test.type("q").hasEnded());
        }
    }

    @Test
    void aShutdownThatEndsAnAppEndsTheMenuToo() {
        try (TestScreen test = home(APPS)) {
            assertTrue(test.type("1").send(new Shutdown(Duration.ofSeconds(5))).hasEnded());
        }
    }

    @Test
    void saysWhenThereIsNothingToOpen() {
        try (TestScreen test = home(List.of())) {
            test.assertShows("No app is open to you.");
        }
    }
}
