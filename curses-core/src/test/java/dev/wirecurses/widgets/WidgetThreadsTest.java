package dev.wirecurses.widgets;

import static dev.wirecurses.curses.Key.Code.HOME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testkit.TestScreen;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WidgetThreadsTest extends WidgetTestBase {
    private static final List<Supplier<Widget>> WIDGETS = List.of(
            () -> new Table<String>().column("Word", word -> word),
            ListView<String>::new,
            () -> new Tree<>(List.of("a"), item -> List.of()),
            () -> new Select<>(List.of("a")),
            () -> new RadioButtons<>(List.of("a")),
            () -> new MultiSelect<>(List.of("a")),
            () -> new CommandPrompt("> ", line -> {}),
            () -> new Form().field("A", new Label("a")),
            () -> new Tabs().add("A", new Label("a")),
            () -> new Shortcuts(new Label("a")),
            () -> new Box("A", new Label("a")),
            () -> new Label("a"),
            () -> new Checkbox("a"),
            () -> new Gauge("a"),
            () -> new ProgressBar("a"),
            () -> new Spinner("a"),
            Layout::column,
            Chart::lines,
            Menu::new,
            TextField::new,
            Editor::new,
            Pager::new,
            Sparkline::new);

    private Widget shown = new Label("");

    @Test
    void aChangeFromAnotherThreadIsLoggedOnceWithTheCure() {
        Table<String> table = new Table<String>().column("Word", word -> word);
        try (CapturedLog log = new CapturedLog()) {
            show(4, 20, table.rows(List.of("built")));
            onAppThread(() -> table.rows(List.of("posted")));
            assertEquals(List.of(), log.messages());
            table.rows(List.of("one")).rows(List.of("two"));
            assertEquals(1, log.messages().size());
            String message = log.messages().get(0);
            assertTrue(message.startsWith("Table was changed") && message.contains("ui.post"), message);
        }
    }

    @Test
    void everyMethodThatChangesAWidgetWarns() throws ReflectiveOperationException {
        show(4, 20, canvas -> canvas.draw(shown));
        List<String> silent = new ArrayList<>();
        for (Supplier<Widget> maker : WIDGETS) {
            Class<?> type = maker.get().getClass();
            for (Method method : type.getMethods()) {
                boolean changes = method.getReturnType().equals(type) && !Modifier.isStatic(method.getModifiers());
                if (changes && !warns(maker.get(), method)) {
                    silent.add(method.toString());
                }
            }
        }
        assertEquals(List.of(), silent);
    }

    private boolean warns(Widget widget, Method method) throws IllegalAccessException {
        onAppThread(() -> shown = widget);
        Object[] zeros = Arrays.stream(method.getParameterTypes())
                .map(type -> Array.get(Array.newInstance(type, 1), 0))
                .toArray();
        try (CapturedLog log = new CapturedLog()) {
            try {
                method.invoke(widget, zeros);
            } catch (InvocationTargetException refused) {
                // The thread is checked before the arguments are.
            }
            return log.messages().size() == 1;
        }
    }

    @Test
    void aSharedLogWakesEveryCallerAndEachScrollsAlone() {
        LogView shared = new LogView(99);
        try (CapturedLog log = new CapturedLog();
                TestScreen other = TestScreen.start(2, 20, started -> new Ui(started).run(shared))) {
            show(2, 20, shared);
            shared.append("one\ntwo\nthree");
            screen.awaitIdle().assertShows("three");
            other.awaitIdle().assertShows("three").press(HOME);
            shared.append("four");
            screen.awaitIdle().assertShows("four");
            other.awaitIdle().assertShows("one").assertHides("four");
            assertEquals(List.of(), log.messages());
        }
    }

    @Test
    void aToastFromAnotherThreadWarnsToo() {
        try (CapturedLog log = new CapturedLog()) {
            show(4, 20, new Label(""));
            ui.toast("Done");
            assertEquals(1, log.messages().size());
        }
    }
}
