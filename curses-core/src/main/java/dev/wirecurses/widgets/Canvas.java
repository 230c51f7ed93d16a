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
    final Rectangle area;
    /** The part of the area that is inside every enclosing canvas. */
    final Rectangle visible;

    private final Ui ui;
    private final Layer layer;
    private final @Nullable Canvas parent;
    private boolean windowLent;

    private Canvas(Ui ui, Layer layer, @Nullable Canvas parent, Widget widget, Rectangle area) {
        this.ui = ui;
        this.layer = layer;
        this.parent = parent;
        this.widget = widget;
        this.area = area;
        visible = parent == null ? area : area.within(parent.visible);
    }

    static void drawRoot(Ui ui, Layer layer) {
        new Canvas(ui, layer, null, layer.root, new Rectangle(0, 0, ui.window.rows(), ui.window.columns()))
                .drawWidget();
        layer.overlays.forEach(overlay -> drawOverlay(ui, layer, overlay));
    }

    static void drawOverlay(Ui ui, Layer layer, Overlay overlay) {
        new Canvas(ui, layer, null, overlay.owner(), overlay.area()).drawOrShowFailure(overlay.content());
        layer.add(new Canvas(ui, layer, null, overlay.content(), overlay.area()));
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

    /** Returns the theme's style for a role, as it suits the terminal. */
    public Style style(Role role) {
        return ui.fitted.style(role);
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
        return put(y, x, text, ui.fitted.forDrawing(text).style(role));
    }

    /** Writes one line of text in a style, and returns the column after it. */
    public int put(int y, int x, String text, Style style) {
        if (layer.reading != null) {
            layer.reading.drawn(this, y, x, StyledText.of(text, style));
        }
        int row = area.top() + y;
        int column = area.left() + x;
        if (row >= visible.top() && row < visible.bottom() && column < visible.right()) {
            if (column >= visible.left()) {
                ui.window.putClipped(row, column, text, style, visible.right() - column);
            } else {
                visibleWindow().putClipped(row - visible.top(), column - visible.left(), text, style);
            }
        }
        return x + Text.width(text);
    }

    /** Writes one line of styled text, and returns the column after it. */
    public int put(int y, int x, StyledText text) {
        int end = x;
        for (StyledText.Span span : text.spans()) {
            end = put(y, end, span.text(), span.style().apply(ui.fitted.forDrawing(span.text())));
        }
        return end;
    }

    /** Fills a row with blanks in a role. */
    public void fill(int y, Role role) {
        put(y, 0, " ".repeat(columns()), role);
    }

    /** Shows the terminal's cursor at a position, if this widget has the focus, and so says that it takes text. Such a widget is not drawn between the characters of a burst. */
    public void cursor(int y, int x) {
        if (isFocused()) {
            layer.cursor(widget, new Rectangle(area.top() + y, area.left() + x, 1, 1).within(visible));
            if (layer.reading != null) {
                layer.reading.cursor(this, y);
            }
        }
    }

    /**
     * Rests the hidden cursor on the chosen item, if this widget has the focus, for a screen reader to follow. Without
     * this it rests in the focused widget's corner.
     */
    public void restCursor(int y, int x) {
        if (isFocused()) {
            layer.restCursor(new Rectangle(area.top() + y, area.left() + x, 1, 1).within(visible));
        }
    }

    /** Returns whether the page is read out as lines, so that art and asides are best left out. */
    public boolean isLineMode() {
        return ui.isLineMode();
    }

    /**
     * Gives line mode a text, of one line or several, to read in place of all that this widget draws. Call it at every
     * drawing: a text is read when the drawing before did not have it. An empty one only silences the widget.
     */
    public void say(StyledText text) {
        Description description = description();
        if (description != null) {
            description.say(text.toString(), text, PageTranscript.Kind.TEXT);
        }
    }

    /** Names a field, or a widget that holds one, for line mode's prompt. Call it before drawing that widget. */
    public void label(Widget field, String label) {
        if (layer.reading != null) {
            layer.reading.labels.put(field, label);
        }
    }

    /** Silences what this widget draws and returns its way to speak, or null if nothing is being read out. */
    @Nullable
    Description description() {
        return layer.reading == null ? null : new Description(this, layer.reading);
    }

    Layer layer() {
        return layer;
    }

    /** Whether a choice needs a mark in its text, because no attribute will show it. */
    boolean needsMarks() {
        return ui.needsMarks();
    }

    /** Returns a window on the visible part of this canvas, for plain drawing. It is good for this drawing only. */
    public Window window() {
        windowLent = true;
        return visibleWindow();
    }

    private Window visibleWindow() {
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

    /** Has something drawn over the whole page or dialog, at a place in the window. */
    void overlay(Widget content, Rectangle place) {
        layer.overlays.add(new Overlay(widget, content, place));
    }

    boolean isInForm() {
        return widget instanceof Form || (parent != null && parent.isInForm());
    }

    String ellipsis() {
        return choose("…", "~");
    }

    void erase() {
        visibleWindow().erase();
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
        return new Canvas(ui, layer, this, owner, new Rectangle(area.top() + y, area.left() + x, rows, columns));
    }

    private void drawWidget() {
        layer.add(this);
        PageTranscript reading = layer.reading;
        if (reading == null) {
            drawOrShowFailure(widget);
            return;
        }
        if (widget instanceof KeyHelp || widget instanceof Sparkline) {
            reading.mute(this);
            reading.showsKeys |= widget instanceof KeyHelp;
        }
        int before = layer.drawnCount();
        drawOrShowFailure(widget);
        if (windowLent && layer.drawnCount() == before && !reading.isMuted(this)) {
            reading.readBack(this, visibleWindow());
        }
        reading.endPieces();
    }

    /** The widget's hints, or none if it throws and the app carries on after errors. */
    List<KeyHint> hints() {
        try {
            return widget.hints();
        } catch (RuntimeException e) {
            ui.failures.reportAfterDrawing(layer, e);
            return List.of();
        }
    }

    private void drawOrShowFailure(Widget content) {
        try {
            content.draw(this);
        } catch (RuntimeException e) {
            ui.failures.reportAfterDrawing(layer, e);
            StyledText text = StyledText.of("Cannot be shown: " + Failures.describe(e), Role.ERROR);
            say(text.onOneLine());
            fill(0, Role.TEXT);
            put(0, 0, text);
        }
    }
}
