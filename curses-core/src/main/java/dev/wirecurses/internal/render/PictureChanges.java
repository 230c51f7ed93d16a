package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.grid.TextLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is news in a picture, for an app that only draws: new text, a moved highlight or cursor, and typing. */
final class PictureChanges {
    private static final Pattern POINTER = Pattern.compile("^(?:[>*►▶→»]|[-=]>) ?");
    private static final long HIGHLIGHT = Cells.REVERSE | Cells.STANDOUT;

    /** Where the caller's reading has got to. */
    record Heard(List<String> texts, int cursorY) {
        static final Heard NOTHING = new Heard(List.of(), -1);
    }

    final List<TextLine> lines = new ArrayList<>();
    final Heard heard;

    /** The text before a cursor that has nothing after it. */
    String prompt = "";

    private final Picture picture;
    private final Grid shown;
    private final Heard before;
    private final PaneReader reader;
    private final List<Passage> passages;

    /** {@code shown} has the cells as they were at {@code before}. */
    PictureChanges(Picture picture, Grid shown, Heard before, boolean cursorShows) {
        this.picture = picture;
        this.shown = shown;
        this.before = before;
        reader = new PaneReader(picture);
        passages = new ArrayList<>(reader.read());
        Passage atCursor = passages.stream()
                .filter(passage -> passage.contains(picture.cursorY, picture.cursorX))
                .findFirst()
                .orElse(null);
        if (atCursor != null && cursorShows && isEndOf(atCursor)) {
            prompt = reader.text(atCursor.y(), atCursor.from(), picture.cursorX, true)
                    .text();
            passages.remove(atCursor);
            atCursor = null;
        }
        heard = new Heard(passages.stream().map(Passage::text).toList(), picture.cursorY);
        addNewText();
        if (lines.isEmpty() && atCursor != null && before.cursorY() >= 0 && before.cursorY() != picture.cursorY) {
            lines.add(chosen(atCursor.text()));
        }
    }

    /** Whether lines have only been added, or have scrolled, as in a log. Anything else may be an animation. */
    boolean onlyAdds() {
        List<String> old = before.texts();
        List<String> now = heard.texts();
        int first = 0;
        while (first < Math.min(old.size(), now.size()) && old.get(first).equals(now.get(first))) {
            first++;
        }
        int last = 0;
        while (first + last < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - last).equals(now.get(now.size() - 1 - last))) {
            last++;
        }
        List<String> gone = old.subList(first, old.size() - last);
        List<String> come = now.subList(first, now.size() - last);
        if (gone.isEmpty() || come.isEmpty()) {
            return gone.isEmpty();
        }
        int scrolled = gone.indexOf(come.get(0));
        int kept = gone.size() - scrolled;
        return scrolled > 0
                && kept <= come.size()
                && gone.subList(scrolled, gone.size()).equals(come.subList(0, kept));
    }

    private boolean isEndOf(Passage passage) {
        return reader.text(passage.y(), picture.cursorX, passage.to(), false)
                .text()
                .matches("[_ \\]]*");
    }

    private void addNewText() {
        Map<String, Integer> known = new HashMap<>();
        Set<String> unpointed = new HashSet<>();
        for (String text : before.texts()) {
            known.merge(text, 1, Integer::sum);
            String bare = POINTER.matcher(text).replaceFirst("");
            if (!bare.equals(text)) {
                unpointed.add(bare);
            }
        }
        List<Passage> changed = new ArrayList<>();
        for (Passage passage : passages) {
            if (hasChanged(passage)) {
                changed.add(passage);
            } else {
                // It may be what a dialog has left of a longer line.
                known.merge(passage.text(), -1, Integer::sum);
            }
        }
        List<Passage> restyled = new ArrayList<>();
        for (Passage passage : changed) {
            String highlighted = newlyHighlighted(passage);
            if (known.merge(passage.text(), -1, Integer::sum) < 0 && !unpointed.contains(passage.text())) {
                // A bar along the top or the bottom is a title, and no choice.
                boolean inside = passage.y() > 0 && passage.y() < shown.height() - 1;
                lines.add(highlighted.equals(passage.text()) && inside ? chosen(highlighted) : passage.line());
                if (!highlighted.isEmpty() && !highlighted.equals(passage.text()) && inside) {
                    lines.add(chosen(highlighted));
                }
            } else if (!highlighted.isEmpty()) {
                lines.add(chosen(highlighted));
            } else if (hasSameText(passage)) {
                restyled.add(passage);
            }
        }
        Passage choice = lines.isEmpty() ? rarestInStyle(restyled) : null;
        if (choice != null) {
            lines.add(chosen(choice.text()));
        }
    }

    /** Of two rows that have swapped colours, the chosen one is that which looks less like the rest. */
    private @Nullable Passage rarestInStyle(List<Passage> restyled) {
        if (restyled.size() != 2) {
            return null;
        }
        int difference = Long.compare(alike(restyled.get(0)), alike(restyled.get(1)));
        return difference == 0 ? null : restyled.get(difference < 0 ? 0 : 1);
    }

    private long alike(Passage one) {
        long style = one.line().runs().get(0).style();
        return passages.stream()
                .filter(other -> other.line().runs().get(0).style() == style)
                .count();
    }

    private boolean hasChanged(Passage passage) {
        return differs(passage, -1L);
    }

    private boolean hasSameText(Passage passage) {
        return !differs(passage, Cells.GLYPH);
    }

    private boolean differs(Passage passage, long bits) {
        for (int x = passage.from(); x < passage.to(); x++) {
            if (((picture.grid.row(passage.y())[x] ^ shown.row(passage.y())[x]) & bits) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The text of the first run in reverse video that was not so before, or none. */
    private String newlyHighlighted(Passage passage) {
        long[] row = picture.grid.row(passage.y());
        long[] old = shown.row(passage.y());
        for (int from = passage.from(), to = from; from < passage.to(); from = ++to) {
            boolean fresh = false;
            for (; to < passage.to() && (row[to] & HIGHLIGHT) != 0; to++) {
                fresh |= (old[to] & HIGHLIGHT) == 0;
            }
            if (fresh) {
                return reader.text(passage.y(), from, to, false).text();
            }
        }
        return "";
    }

    private static TextLine chosen(String text) {
        return TextLine.plain(POINTER.matcher(text).find() ? text : "> " + text);
    }
}
