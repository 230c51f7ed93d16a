package dev.wirecurses.apps.home;

import dev.wirecurses.apps.Dragging;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import dev.wirecurses.testkit.TestScreen;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HomeResizeTest {
    private static Session guestAt(Screen screen) {
        List<NamedApp> apps = List.of(NamedApp.of("one", "The first", any -> {}), NamedApp.of("two", "", any -> {}));
        Map<String, Object> answers = Map.of("screen", screen, "apps", apps, "user", "visitor", "isGuest", true);
        InvocationHandler handler =
                (self, method, arguments) -> answers.getOrDefault(method.getName(), Optional.empty());
        return (Session)
                Proxy.newProxyInstance(Session.class.getClassLoader(), new Class<?>[] {Session.class}, handler);
    }

    @Test
    void theMenuIsAsItWasAfterADrag() {
        try (TestScreen test = TestScreen.start(24, 80, screen -> new Home().run(guestAt(screen)))) {
            Dragging.losesNothing(test, 1, 8, text -> text);
            Dragging.losesNothing(test.press(Key.Code.DOWN), 2, 8, text -> text);
        }
    }
}
