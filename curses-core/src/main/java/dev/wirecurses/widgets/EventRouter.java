package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Message;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes a {@link Ui}'s events to the innermost page or dialog, to the actions that they carry, or else to the app. */
final class EventRouter {
    /** A flood of typing is drawn after so many keys at the latest. */
    private static final int MOST_UNDRAWN_KEYS = 512;

    private static final Paste PASTED_TAB = new Paste("\t", false);

    private record Task(Runnable action) {}

    @Nullable
    Consumer<Event> onEvent;
    /** Whether something has happened that the next key must not be handled without a drawing of. */
    boolean mustDraw;

    private final Window window;
    private final Screen screen;
    private final LayerStack layers;
    private final Predicate<Event> useCommonKey;
    private final Runnable draw;
    private final PasteDetector pastes;
    private final DeferredEvents deferred = new DeferredEvents();
    /** Actions that must not be lost, and found the screen's queue full. */
    private final Queue<Runnable> undelivered = new ConcurrentLinkedQueue<>();

    EventRouter(Window window, LayerStack layers, Predicate<Event> useCommonKey, Runnable draw) {
        this.window = window;
        this.layers = layers;
        this.useCommonKey = useCommonKey;
        this.draw = draw;
        screen = window.screen();
        pastes = new PasteDetector(screen);
    }

    /** The value of a message that runs an action when it is handled. */
    static Object task(Runnable action) {
        return new Task(action);
    }

    /** Any thread. Posts an action that is not lost to a full queue: the next message to be read runs it. */
    void deliver(Runnable action) {
        if (!screen.post(task(action))) {
            undelivered.add(action);
            screen.post(task(() -> {}));
        }
    }

    /**
     * Reads an event, and the typing that is already waiting behind it. Focus, hit tests and scrolling come from the
     * last drawing, so only typing goes without one, and the result is that of the same keys one at a time.
     *
     * @param dispatch handles an event, and says whether a widget used it
     */
    void handleBurst(Layer layer, Predicate<Event> dispatch) {
        Event event = screen.read();
        for (int undrawn = 1;
                dispatchTyping(layer, event, dispatch) && undrawn < MOST_UNDRAWN_KEYS && screen.hasInput();
                undrawn++) {
            event = screen.read(Duration.ZERO).orElse(null);
            if (event == null) {
                return;
            }
            if (!isTyping(layer, event)) {
                draw.run();
            }
        }
    }

    /** Returns whether the event was typing, and left the layout good for more. */
    private boolean dispatchTyping(Layer layer, Event event, Predicate<Event> dispatch) {
        boolean typing = isTyping(layer, event);
        boolean used = dispatch.test(event);
        return typing && (used ? layer.wentToCursor() : onEvent == null) && !mustDraw && layers.isOpen(layer);
    }

    private boolean isTyping(Layer layer, Event event) {
        return layer.isTyping(event) || pastes.continuesText(event, layer);
    }

    /** Returns whether the event was used. */
    boolean handle(Event event) {
        while (event instanceof Message && !undelivered.isEmpty()) {
            undelivered.remove().run();
        }
        if (event instanceof Focus && !layers.isEmpty() && layers.top().cursorOwner() instanceof TerminalView view) {
            return view.handle(event);
        }
        if (layers.isEmpty() || !(event instanceof Key || event instanceof Mouse || event instanceof Paste)) {
            return runTask(event);
        }
        Layer layer = layers.top();
        Event meant = pastes.isPastedTab(event, layer) ? PASTED_TAB : event;
        boolean text = meant.equals(PASTED_TAB) || (layer.isTyping(event) && !event.equals(Keys.BACKSPACE));
        pastes.handled(false);
        boolean used = route(layer, meant);
        pastes.handled(text && layer.cursorOwner() instanceof Editor);
        return used;
    }

    private static boolean runTask(Event event) {
        if (event instanceof Message message && message.value() instanceof Task task) {
            task.action().run();
            return true;
        }
        return false;
    }

    private boolean route(Layer layer, Event input) {
        if (input instanceof Mouse mouse) {
            return layer.point(mouse, window.top(), window.left());
        }
        // Most terminals send a plain Enter for Shift+Enter, and one that can tell them apart must not be worse off.
        return layer.type(input)
                || useCommonKey.test(input)
                || (input.equals(Keys.ENTER.with(Modifier.SHIFT)) && layer.type(Keys.ENTER));
    }

    /** Handles a key that a command stands for. */
    void press(Key key) {
        pastes.expectKey();
        if (!handle(key)) {
            passOn(key);
        }
    }

    /** Gives the app an event that no widget used, and returns whether it listens for those. */
    boolean passOn(Event event) {
        if (onEvent != null) {
            onEvent.accept(event);
        } else if (layers.beganWithDialog()) {
            deferred.add(event);
        }
        return onEvent != null;
    }

    void giveBackDeferred() {
        deferred.giveBack(screen);
    }
}
