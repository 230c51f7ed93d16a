package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Text;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.LineDrawer;
import dev.wirecurses.internal.window.WindowResizer;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.List;

/** A line being typed at a window's cursor, edited as a terminal driver would: erase, word erase and kill. */
public final class LineInput {
    /** A character typed so far, and how far its echo moved the cursor. */
    private record Typed(String cluster, int columns) {}

    private final WindowState owner;
    private final int firstRows;
    private final int firstColumns;
    private final int maxLength;
    private final boolean echo;
    private final Runnable refuse;
    private final List<Typed> typed = new ArrayList<>();
    private int length;
    /** Where the echo goes: the owner, or after a resize a part of it that is no smaller than it was at first. */
    private WindowState window;
    /** The cursor as the last key left it, which a resize does not move. */
    private int cursorY;

    private int cursorX;
    private boolean resized;
    private boolean keepsControls;

    /** {@code refuse} runs for a key that does nothing. The length is in code points. */
    public LineInput(WindowState window, int maxLength, boolean echo, Runnable refuse) {
        this.window = window;
        owner = window;
        firstRows = window.height();
        firstColumns = window.width();
        noteCursor();
        this.maxLength = maxLength;
        this.echo = echo;
        this.refuse = refuse;
    }

    /** Takes a key, and returns whether it ended the line. */
    public boolean accept(Key key) {
        if (key.code() == Key.Code.ENTER && !key.has(Modifier.ALT)) {
            return true;
        }
        if (key.is(Key.Code.BACKSPACE) || key.is(Key.Code.LEFT) || key.equals(Key.ctrl('h'))) {
            erase();
        } else if (key.equals(Key.ctrl('u'))) {
            eraseAll();
        } else if (key.equals(Key.ctrl('w'))) {
            eraseWhile(true);
            eraseWhile(false);
        } else if (length < maxLength && key.isText() && Widths.of(key.codePoint()) >= 0) {
            add(Character.toString(key.codePoint()));
        } else if (length < maxLength && key.is(Key.Code.TAB)) {
            add("\t");
        } else if (length < maxLength && keepsControls && key.has(Modifier.CTRL)) {
            add(Character.toString(key.codePoint() & 0x1f));
        } else {
            refuse.run();
        }
        noteCursor();
        return false;
    }

    /** Makes a control key that does not edit the line a part of it, echoed as {@code ^A} is. */
    public void keepControls() {
        keepsControls = true;
    }

    private void noteCursor() {
        cursorY = window.y();
        cursorX = window.x();
        if (window != owner) {
            WindowResizer.placeCursor(owner, cursorY, cursorX);
        }
    }

    /** Follows a resize that the app has not been told of. A wider window wraps the line anew; a narrower hides it. */
    public void resized() {
        resized = true;
        if (window == owner && owner.height() == firstRows && owner.width() == firstColumns) {
            return;
        }
        if (window == owner) {
            echoIn(firstRows, firstColumns);
        }
        int rows = Math.max(firstRows, owner.height());
        int columns = Math.max(firstColumns, owner.width());
        if (rows != window.height() || columns != window.width()) {
            List<Typed> line = List.copyOf(typed);
            eraseAll();
            noteCursor();
            echoIn(rows, columns);
            // What there is no longer room to show is still part of the line.
            line.forEach(character -> append(character.cluster(), Math.max(0, echo(character.cluster()))));
        }
        noteCursor();
    }

    private void echoIn(int rows, int columns) {
        window = WindowResizer.fixedPart(owner, rows, columns);
        WindowResizer.placeCursor(window, cursorY, cursorX);
    }

    /** Refreshes the window, as a read does. */
    public void show(Compositor compositor) {
        compositor.beginRead(owner);
        if (resized) {
            compositor.refreshKeepingInSight(owner, window);
        } else {
            compositor.refresh(owner);
        }
    }

    /** Whether only {@link #show} is sure to keep the line in sight. */
    public boolean isResized() {
        return resized;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        typed.forEach(character -> text.append(character.cluster()));
        return text.toString();
    }

    private void add(String character) {
        String cluster = character;
        if (!typed.isEmpty() && Text.clusters(last().cluster() + character).size() == 1) {
            cluster = last().cluster() + character;
            if (cluster.codePointCount(0, cluster.length()) > Graphemes.MAX_CODE_POINTS) {
                refuse.run();
                return;
            }
            erase();
        }
        int columns = echo(cluster);
        if (columns < 0) {
            // The window is full, so it could be neither seen nor erased.
            refuse.run();
        } else {
            append(cluster, columns);
        }
    }

    private void append(String cluster, int columns) {
        typed.add(new Typed(cluster, columns));
        length += cluster.codePointCount(0, cluster.length());
    }

    /** Returns how far the cursor moved, or -1 if there was no room. */
    private int echo(String cluster) {
        int startY = window.y();
        int startX = window.x();
        if (echo && !CursorWriter.add(window, cluster, cluster.length(), 0)) {
            LineDrawer.fill(window, startY, startX, 1, window.width(), Cells.BLANK);
            window.move(startY, startX);
            return -1;
        }
        boolean wrapped = window.y() != startY || window.x() < startX;
        return window.x() - startX + (wrapped ? window.width() : 0);
    }

    private void eraseAll() {
        while (!typed.isEmpty()) {
            erase();
        }
    }

    private void eraseWhile(boolean blank) {
        while (!typed.isEmpty() && last().cluster().isBlank() == blank) {
            erase();
        }
    }

    private Typed last() {
        return typed.get(typed.size() - 1);
    }

    private void erase() {
        if (typed.isEmpty()) {
            return;
        }
        Typed erased = typed.remove(typed.size() - 1);
        length -= erased.cluster().codePointCount(0, erased.cluster().length());
        for (int column = 0; column < erased.columns(); column++) {
            if (window.move(window.y(), window.x() - 1) || window.move(window.y() - 1, window.width() - 1)) {
                LineDrawer.fill(window, window.y(), window.x(), 1, 1, Cells.BLANK);
            }
        }
    }
}
