package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page or a dialog: where its widgets were last drawn, which has the focus, and so where an event goes. */
final class Layer {
    final boolean isPopup;
    Widget root;
    boolean closed;

    private final List<Canvas> drawn = new ArrayList<>();
    /** The focused widget, then each that holds it, as of the last drawing. */
    private List<Canvas> focusPath = List.of();

    private List<KeyHint> hints = List.of();
    private @Nullable Area cursor;
    private @Nullable Widget wanted;
    /** The widget that took a press gets the drag and the release too, wherever they happen. */
    private @Nullable Widget grabbed;

    Layer(Widget root, boolean isPopup) {
        this.isPopup = isPopup;
        this.root = root;
    }

    void beginDrawing() {
        drawn.clear();
        cursor = null;
    }

    void cursor(Area cell) {
        cursor = cell;
    }

    /** Returns whether the cursor is to be shown. */
    boolean placeCursor(Window window) {
        if (cursor == null || cursor.rows() == 0 || cursor.columns() == 0) {
            return false;
        }
        // A refresh takes the cursor from the outermost window.
        Window outer = window;
        while (outer.parent().isPresent()) {
            outer = outer.parent().get();
        }
        return outer.move(window.top() - outer.top() + cursor.top(), window.left() - outer.left() + cursor.left());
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
        Map<Key, KeyHint> byKey = new LinkedHashMap<>();
        for (Canvas canvas : focusPath) {
            for (KeyHint hint : canvas.widget.hints()) {
                // A widget that shows the cursor takes the keys that type text.
                if (cursor == null || !hint.key().isText()) {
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

    boolean hasFocus(Widget widget) {
        return !focusPath.isEmpty() && focusPath.get(0).isWithin(widget);
    }

    List<KeyHint> hints() {
        return hints;
    }

    boolean type(Event event) {
        for (Canvas canvas : focusPath) {
            if (canvas.widget.handle(event)) {
                return true;
            }
        }
        return event instanceof Key key && moveFocus(Keys.focusStep(key));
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
                path = canvas.path();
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
                grabbed = Keys.isClick(mouse) ? canvas.widget : grabbed;
                return true;
            }
        }
        return false;
    }
}
