package dev.wirecurses.widgets;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle that a widget draws in, for one drawing. Positions are (y, x) from its own corner. Whatever falls
 * outside is clipped, and a control character in text shows as a placeholder.
 */
public final class Canvas {
    final Widget widget;
    final Area area;
    /** The part of the area that is inside every enclosing canvas. */
    final Area visible;

    private final Ui ui;
    private final Layer layer;
    private final @Nullable Canvas parent;

    private Canvas(Ui ui, Layer layer, @Nullable Canvas parent, Widget widget, Area area) {
        this.ui = ui;
        this.layer = layer;
        this.parent = parent;
        this.widget = widget;
        this.area = area;
        visible = parent == null ? area : area.within(parent.visible);
    }

    static void drawRoot(Ui ui, Layer layer) {
        new Canvas(ui, layer, null, layer.root, new Area(0, 0, ui.window.rows(), ui.window.columns())).drawWidget();
    }

    /** Returns the height, which may be 0. */
    public int rows() {
        return area.rows();
    }

    /** Returns the width, which may be 0. */
    public int columns() {
        return area.columns();
    }

    /** Returns the user interface that is being drawn. */
    public Ui ui() {
        return ui;
    }

    /** Returns the theme's style for a role. */
    public Style style(Role role) {
        return ui.theme().style(role);
    }

    /** Returns whether the focus is on this widget or inside it. Beneath a dialog, nothing has the focus. */
    public boolean isFocused() {
        return isFocused(widget);
    }

    /** Returns whether the focus is on some widget or inside it. */
    public boolean isFocused(Widget other) {
        return ui.isOnTop(layer) && layer.hasFocus(other);
    }

    /**
     * Draws another widget in a part of this one. Tab visits widgets in the order in which they are drawn. The part may
     * reach outside this canvas, which is how a container scrolls.
     */
    public void draw(Widget child, int y, int x, int rows, int columns) {
        part(child, y, x, rows, columns).drawWidget();
    }

    /** Draws another widget in the whole of this one. */
    public void draw(Widget child) {
        draw(child, 0, 0, rows(), columns());
    }

    /** Writes one line of text in a role, and returns the column after it. */
    public int put(int y, int x, String text, Role role) {
        return put(y, x, text, style(role));
    }

    /** Writes one line of text in a style, and returns the column after it. */
    public int put(int y, int x, String text, Style style) {
        int row = area.top() + y;
        int column = area.left() + x;
        if (row >= visible.top() && row < visible.bottom() && column < visible.right()) {
            if (column >= visible.left()) {
                ui.window.putClipped(row, column, text, style, visible.right() - column);
            } else {
                window().putClipped(row - visible.top(), column - visible.left(), text, style);
            }
        }
        return x + Text.width(text);
    }

    /** Writes one line of styled text, and returns the column after it. */
    public int put(int y, int x, StyledText text) {
        int end = x;
        for (StyledText.Span span : text.spans()) {
            end = put(y, end, span.text(), span.style().apply(ui.theme()));
        }
        return end;
    }

    /** Fills a row with blanks in a role. */
    public void fill(int y, Role role) {
        put(y, 0, " ".repeat(columns()), role);
    }

    /** Shows the terminal's cursor at a position, if this widget has the focus, and so says that it takes text. */
    public void cursor(int y, int x) {
        if (isFocused()) {
            layer.cursor(new Area(area.top() + y, area.left() + x, 1, 1).within(visible));
        }
    }

    /** Returns a window on the visible part of this canvas, for plain drawing. It is good for this drawing only. */
    public Window window() {
        return ui.window.sub(visible.top(), visible.left(), visible.rows(), visible.columns());
    }

    /** Returns the first text that the terminal's charset has, or else the last: {@code choose("█", "#")}. */
    public String choose(String best, String... fallbacks) {
        Charset charset = ui.screen().terminal().charset();
        String chosen = best;
        for (String fallback : fallbacks) {
            if (charset.equals(StandardCharsets.UTF_8) || charset.newEncoder().canEncode(chosen)) {
                break;
            }
            chosen = fallback;
        }
        return chosen;
    }

    /** Returns whether a widget that has been drawn, or one inside it, can have the focus. */
    boolean canFocus(Widget child) {
        return layer.firstStop(child) != null;
    }

    String ellipsis() {
        return choose("…", "~");
    }

    void erase() {
        window().erase();
    }

    /** Draws a widget that the present one keeps to itself: it shares the focus, and gets no events of its own. */
    void drawPart(Widget inner, int y, int x, int rows, int columns) {
        inner.draw(part(widget, y, x, rows, columns));
    }

    /** This canvas, then each that encloses it. */
    List<Canvas> path() {
        List<Canvas> path = new ArrayList<>();
        for (Canvas canvas = this; canvas != null; canvas = canvas.parent) {
            path.add(canvas);
        }
        return path;
    }

    boolean isWithin(Widget other) {
        return widget.equals(other) || (parent != null && parent.isWithin(other));
    }

    private Canvas part(Widget owner, int y, int x, int rows, int columns) {
        return new Canvas(ui, layer, this, owner, new Area(area.top() + y, area.left() + x, rows, columns));
    }

    private void drawWidget() {
        layer.add(this);
        widget.draw(this);
    }
}
