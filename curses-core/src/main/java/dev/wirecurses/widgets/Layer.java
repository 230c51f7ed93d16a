package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A page or a dialog: where its widgets were last drawn, which has the focus, and so where an event goes. */
final class Layer {
    final boolean isPopup;
    Widget root;
    final PageScope scope = new PageScope();
    /** The kinds of error that its drawing has been reported for. */
    final Set<Class<?>> failures = new HashSet<>(0);

    final Announcer.Heard heard = new Announcer.Heard();

    /** The thread that draws it, until it has closed. */
    final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();

    /** The last drawing in words, if it was made for line mode. */
    @Nullable
    PageTranscript reading;

    /** Where a dialog's box was last drawn. */
    @Nullable
    Rectangle box;

    final List<Overlay> overlays = new ArrayList<>();

    private final List<Canvas> drawn = new ArrayList<>();
    /** The focused widget, then each that holds it, as of the last drawing. */
    private List<Canvas> focusPath = List.of();

    private List<KeyHint> hints = List.of();
    private @Nullable Rectangle cursor;

    /** The focused item, where a hidden cursor rests for a screen reader to follow. */
    private @Nullable Rectangle focusedItem;
    /** The widget that showed the cursor, and so takes text. */
    private @Nullable Widget cursorOwner;
    /** The widget that used the last key or paste. */
    private @Nullable Widget lastUser;

    private @Nullable Widget wanted;
    /** The widget that took a press gets the drag and the release too, wherever they happen. */
    private @Nullable Widget grabbed;

    Layer(Widget root, boolean isPopup) {
        this.isPopup = isPopup;
        this.root = root;
    }

    /** Any thread. */
    void close() {
        scope.end();
    }

    boolean isClosed() {
        return scope.hasEnded();
    }

    void beginDrawing(@Nullable PageTranscript inWords) {
        thread.set(Thread.currentThread());
        reading = inWords;
        focusedItem = null;
        drawn.clear();
        overlays.clear();
        cursor = null;
        cursorOwner = null;
    }

    void cursor(Widget owner, Rectangle cell) {
        cursorOwner = owner;
        cursor = cell;
    }

    /** Returns whether the cursor is to be shown. */
    boolean placeCursor(Window window) {
        if (moveCursor(window, cursor)) {
            return true;
        }
        if (!moveCursor(window, focusedItem) && !focusPath.isEmpty()) {
            moveCursor(window, focusPath.get(0).visible);
        }
        return false;
    }

    /** Where the cursor is shown or rests, if a widget has said. */
    @Nullable
    Rectangle focusedCell() {
        return cursor != null ? cursor : focusedItem;
    }

    void restCursor(Rectangle cell) {
        focusedItem = cell;
    }

    /** The widget that takes text, if one does. */
    @Nullable
    Widget cursorOwner() {
        return cursorOwner;
    }

    boolean takesText() {
        return cursorOwner != null;
    }

    private static boolean moveCursor(Window window, @Nullable Rectangle place) {
        if (place == null || place.rows() == 0 || place.columns() == 0) {
            return false;
        }
        // A refresh takes the cursor from the outermost window.
        Window outer = window;
        while (outer.parent().isPresent()) {
            outer = outer.parent().get();
        }
        return outer.move(window.top() - outer.top() + place.top(), window.left() - outer.left() + place.left());
    }

    void add(Canvas canvas) {
        drawn.add(canvas);
    }

    /**
     * Works out the focus and the hints from what was just drawn.
     *
     * @return whether they changed, so that the drawing is out of date
     */
    boolean settle() {
        List<Widget> oldFocus = focusedStops();
        List<KeyHint> oldHints = hints;
        focusPath = chooseFocus().path();
        wanted = null;
        boolean lettersAreTaken =
                cursor != null || (focusPath.get(0).widget instanceof Select<?> select && select.isOpen());
        Map<Key, KeyHint> byKey = new LinkedHashMap<>();
        for (int index = 0; index < focusPath.size(); index++) {
            for (KeyHint hint : focusPath.get(index).hints()) {
                if (!(lettersAreTaken && hint.key().isText())
                        && !KeyPrecedence.isOverridden(focusPath, index, hint.key(), takesText())) {
                    byKey.putIfAbsent(hint.key(), hint);
                }
            }
        }
        hints = List.copyOf(byKey.values());
        return !oldFocus.equals(focusedStops()) || !oldHints.equals(hints);
    }

    private List<Widget> focusedStops() {
        return focusPath.stream()
                .map(canvas -> canvas.widget)
                .filter(Widget::isFocusable)
                .toList();
    }

    /** A focused widget that has gone hands over to the first one in the nearest container that is left. */
    private Canvas chooseFocus() {
        List<Widget> choices = new ArrayList<>();
        if (wanted != null) {
            choices.add(wanted);
        }
        focusPath.forEach(canvas -> choices.add(canvas.widget));
        choices.add(root);
        for (Widget choice : choices) {
            Canvas stop = firstStop(choice);
            if (stop != null) {
                return stop;
            }
        }
        // With nothing to focus, keys still have to reach the shortcuts round the first widget.
        int first = 0;
        while (first + 1 < drawn.size() && drawn.get(first + 1).isWithin(drawn.get(first).widget)) {
            first++;
        }
        return drawn.get(first);
    }

    @Nullable
    Canvas firstStop(Widget within) {
        for (Canvas canvas : drawn) {
            if (canvas.widget.isFocusable() && canvas.isWithin(within)) {
                return canvas;
            }
        }
        return null;
    }

    void focus(Widget widget) {
        wanted = widget;
    }

    /** Moves the focus with no drawing, so that the next key goes there. */
    void focusNow(Widget widget) {
        focus(widget);
        settle();
    }

    /** The number of widgets drawn so far. */
    int drawnCount() {
        return drawn.size();
    }

    /** Whether the focus has been worked out yet. */
    boolean hasSettled() {
        return !focusPath.isEmpty();
    }

    boolean hasFocus(Widget widget) {
        return !focusPath.isEmpty() && focusPath.get(0).isWithin(widget);
    }

    List<KeyHint> hints() {
        return hints;
    }

    /** Whether an event only adds to or corrects the text at the cursor, which needs no fresh layout. */
    boolean isTyping(Event event) {
        return event instanceof Key key
                && (key.isText()
                        || (cursorOwner instanceof Editor && (key.equals(Keys.ENTER) || key.is(Key.Code.BACKSPACE))));
    }

    /** Whether the last key went to the widget that shows the cursor. */
    boolean wentToCursor() {
        return cursorOwner != null && cursorOwner.equals(lastUser);
    }

    boolean type(Event event) {
        lastUser = null;
        // An action may open a dialog, and this layer is drawn again meanwhile.
        List<Canvas> path = focusPath;
        Widget lastResort = null;
        for (int index = 0; index < path.size(); index++) {
            Widget widget = path.get(index).widget;
            if (event instanceof Key key && KeyPrecedence.isLastResort(widget, key)) {
                lastResort = widget;
            } else if (!(event instanceof Key key && KeyPrecedence.isOverridden(path, index, key, takesText()))
                    && offer(widget, event)) {
                return true;
            }
        }
        if (lastResort != null && offer(lastResort, event)) {
            return true;
        }
        return event instanceof Key key && moveFocus(Keys.focusStep(key));
    }

    private boolean offer(Widget widget, Event event) {
        boolean used = widget.handle(event);
        lastUser = used ? widget : null;
        return used;
    }

    private boolean moveFocus(int step) {
        List<Widget> stops = drawn.stream()
                .map(canvas -> canvas.widget)
                .filter(Widget::isFocusable)
                .toList();
        if (step == 0 || stops.size() < 2) {
            return false;
        }
        wanted = stops.get(Math.floorMod(stops.indexOf(focusPath.get(0).widget) + step, stops.size()));
        return true;
    }

    /** Takes a mouse event, and the position of the window on the screen. */
    boolean point(Mouse mouse, int top, int left) {
        boolean held = mouse.action() == Mouse.Action.DRAG || mouse.action() == Mouse.Action.RELEASE;
        List<Canvas> path = List.of();
        for (Canvas canvas : drawn) {
            if (held ? canvas.widget.equals(grabbed) : canvas.visible.contains(mouse.y() - top, mouse.x() - left)) {
                // The keys of an open list can still be clicked.
                boolean seesThrough = canvas.widget instanceof DropDown.Backdrop
                        && !path.isEmpty()
                        && path.get(0).widget instanceof KeyHelp;
                path = seesThrough ? path : canvas.path();
            }
        }
        if (Keys.isClick(mouse)) {
            grabbed = null;
            path.stream()
                    .map(canvas -> canvas.widget)
                    .filter(Widget::isFocusable)
                    .findFirst()
                    .ifPresent(this::focus);
        }
        for (Canvas canvas : path) {
            int y = mouse.y() - top - canvas.area.top();
            int x = mouse.x() - left - canvas.area.left();
            if (canvas.widget.handle(new Mouse(mouse.action(), mouse.button(), y, x, mouse.modifiers()))) {
                // A program hears of the release of every button, not only the left.
                grabbed = Keys.isClick(mouse) || canvas.widget instanceof TerminalView ? canvas.widget : grabbed;
                return true;
            }
        }
        return false;
    }
}
