package dev.wirecurses.internal.session;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.text.Graphemes;
import dev.wirecurses.internal.text.Widths;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Lines;
import dev.wirecurses.internal.window.Typing;
import java.util.ArrayList;
import java.util.List;

/** A line being typed at a window's cursor, edited as a terminal driver would: erase, word erase and kill. */
public final class LineInput {
    /** A character typed so far, and how far its echo moved the cursor. */
    private record Typed(String cluster, int columns) {}

    private final Canvas canvas;
    private final int maxLength;
    private final boolean echo;
    private final Runnable refuse;
    private final List<Typed> typed = new ArrayList<>();
    private int length;

    /** {@code refuse} runs for a key that does nothing. The length is in code points. */
    public LineInput(Canvas canvas, int maxLength, boolean echo, Runnable refuse) {
        this.canvas = canvas;
        this.maxLength = maxLength;
        this.echo = echo;
        this.refuse = refuse;
    }

    /** Takes a key, and returns whether it ended the line. */
    public boolean accept(Key key) {
        if (key.is(Key.Code.ENTER)) {
            return true;
        }
        if (key.is(Key.Code.BACKSPACE) || key.is(Key.Code.LEFT) || key.equals(Key.ctrl('h'))) {
            erase();
        } else if (key.equals(Key.ctrl('u'))) {
            while (!typed.isEmpty()) {
                erase();
            }
        } else if (key.equals(Key.ctrl('w'))) {
            eraseWhile(true);
            eraseWhile(false);
        } else if (length < maxLength && key.isText() && Widths.of(key.codePoint()) >= 0) {
            add(Character.toString(key.codePoint()));
        } else if (length < maxLength && key.is(Key.Code.TAB)) {
            add("\t");
        } else {
            refuse.run();
        }
        return false;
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
        int startY = canvas.y();
        int startX = canvas.x();
        if (echo && !Typing.add(canvas, cluster, cluster.length(), 0)) {
            // The window is full, so it could be neither seen nor erased.
            Lines.fill(canvas, startY, startX, 1, canvas.width(), Cells.BLANK);
            canvas.move(startY, startX);
            refuse.run();
            return;
        }
        boolean wrapped = canvas.y() != startY || canvas.x() < startX;
        typed.add(new Typed(cluster, canvas.x() - startX + (wrapped ? canvas.width() : 0)));
        length += cluster.codePointCount(0, cluster.length());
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
            if (canvas.move(canvas.y(), canvas.x() - 1) || canvas.move(canvas.y() - 1, canvas.width() - 1)) {
                Lines.fill(canvas, canvas.y(), canvas.x(), 1, 1, Cells.BLANK);
            }
        }
    }
}
