package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lines to scroll through and search: the works of a {@link Pager} and a {@link LogView}. Its place is a line and a row
 * of that line, so only the lines in view are ever wrapped.
 */
final class TextView {
    private record Place(int line, int row) {
        boolean isBefore(Place other) {
            return line < other.line || (line == other.line && row < other.row);
        }
    }

    private static final int ROOMY = 20;
    /** A dialog measures at its usual width, and then at the one that it takes. */
    private static final int WIDTHS_KEPT = 2;

    private static final Place START = new Place(0, 0);
    private static final Key NEXT = Key.of('n');
    private static final Key PREVIOUS = Key.of('N');

    private final List<StyledText> lines = new ArrayList<>();
    /** The rows of the lines near the view and near the end, by the numbers that they keep for life. */
    private final Map<Long, List<WrappedRow>> wrapped = new HashMap<>();

    private final ScrollBar bar = new ScrollBar();
    private final ScrollMemory<Place> scrolling = new ScrollMemory<>();
    private final SearchLine search = new SearchLine("search", query -> searchAfresh());
    private final boolean sticksToEnd;
    private boolean following;
    private Place top = START;
    private int height = 1;
    private int width = 1;
    /** The line of the current match, or -1. */
    private int match = -1;

    /** A query that is in no line, so that none that begins with it need be looked for; or empty. */
    private String missing = "";

    /** How many lines have gone from the start, so that each line keeps one number for life. */
    private long dropped;

    /** By those numbers, the line after the last that line mode has read. */
    private long read;

    /** The rows that {@link #rowsNeeded} has counted in these lines, by width. */
    private final Map<Integer, Long> measured = new HashMap<>(0);

    TextView(boolean sticksToEnd) {
        this.sticksToEnd = sticksToEnd;
        following = sticksToEnd;
    }

    void clear() {
        dropped += lines.size();
        lines.clear();
        wrapped.clear();
        top = START;
        measured.clear();
        match = -1;
        following = sticksToEnd;
    }

    /** Adds lines, and drops the oldest beyond a number without moving what is in view. */
    void add(Collection<StyledText> more, int capacity) {
        int first = lines.size();
        lines.addAll(more);
        if (!more.isEmpty()) {
            measured.clear();
        }
        // A search that had found nothing is not left saying so of the new lines.
        String query = more.isEmpty() ? "" : search.query();
        for (int line = first; line < lines.size() && match < 0 && !query.isEmpty(); line++) {
            match = SearchLine.find(query, lines.get(line).toString(), 0) >= 0 ? line : -1;
        }
        missing = more.isEmpty() ? missing : "";
        int excess = lines.size() - capacity;
        if (excess > 0) {
            lines.subList(0, excess).clear();
            dropped += excess;
            measured.clear();
            top = top.line() < excess ? START : new Place(top.line() - excess, top.row());
            match = Math.max(-1, match - excess);
        }
    }

    void scrollTo(int line) {
        top = new Place(Ranges.clamp(line, 0, lines.size() - 1), 0);
    }

    int lineCount() {
        return lines.size();
    }

    /** Counted no further than a form or a dialog cares, and for the narrowest text that a width can leave. */
    long rowsNeeded(int columns) {
        if (measured.size() == WIDTHS_KEPT && !measured.containsKey(columns)) {
            measured.clear();
        }
        return Math.max(1, measured.computeIfAbsent(columns, this::countRows) + (search.isShown() ? 1 : 0));
    }

    private long countRows(int columns) {
        long count = 0;
        for (int line = 0; line < lines.size() && count <= FittedHeight.MOST_ROWS; line++) {
            count += WrappedRow.of(lines.get(line).toString(), columns - 2).size();
        }
        return count;
    }

    void draw(Canvas canvas) {
        int rows = canvas.rows() - search.rows(canvas);
        height = Math.max(1, rows);
        int columns = bar.place(canvas, 0, rows, true);
        // Where there is room, text keeps a column away from the bar.
        wrapAt(columns > ROOMY ? columns - 1 : columns);
        Place end = end();
        top = scrolling.settle(height, width, top, from -> following || end.isBefore(from) ? end : moved(from, 0));
        Place place = top;
        for (int y = 0; y < rows && !lines.isEmpty(); y++) {
            canvas.put(y, 0, row(place));
            Place next = moved(place, 1);
            if (next.equals(place)) {
                break;
            }
            place = next;
        }
        if (!end.equals(START)) {
            int shown = Math.max(1, place.line() - top.line());
            bar.draw(canvas, top.equals(end) ? lines.size() : top.line(), shown, Math.max(lines.size(), shown + 1));
        }
        Description description = canvas.description();
        if (description != null && !search.isEditing()) {
            describe(description, end);
        }
        search.draw(canvas, match >= 0 ? "line " + (match + 1) : search.query().isEmpty() ? "" : "not found");
        wrapped.keySet()
                .removeIf(line -> Math.abs(line - dropped - top.line()) > height && line - dropped < end.line());
    }

    /** Lines are read whole, for the terminal to wrap. A log leaves out none that came between two drawings. */
    private void describe(Description description, Place end) {
        int first = top.line();
        if (following && read > 0 && !description.readsWholePage()) {
            first = Ranges.clamp(read - dropped, 0, first);
        }
        int last = Math.min(lines.size() - 1, moved(top, height - 1).line());
        for (int line = first; line <= last; line++) {
            PageTranscript.Kind kind = line == match
                    ? PageTranscript.Kind.CHOSEN
                    : following ? PageTranscript.Kind.URGENT : PageTranscript.Kind.TEXT;
            // In a log the same words again are a new line.
            StyledText text = lines.get(line);
            description.say(sticksToEnd ? List.of(this, dropped + line) : text.toString(), text, kind);
        }
        if (top.isBefore(end)) {
            description.say(
                    List.of(this, top), StyledText.of("More: Space or .more", Role.MUTED), PageTranscript.Kind.TEXT);
        }
        description.onceRead(() -> read = dropped + last + 1);
    }

    private void wrapAt(int columns) {
        if (columns != width) {
            width = columns;
            wrapped.clear();
        }
    }

    private List<WrappedRow> rows(int line) {
        return wrapped.computeIfAbsent(
                dropped + line, key -> WrappedRow.of(lines.get(line).toString(), width));
    }

    private StyledText row(Place place) {
        StyledText line = lines.get(place.line());
        WrappedRow row = rows(place.line()).get(place.row());
        StyledText shown = line.slice(row.start(), row.end());
        String query = search.query();
        if (query.isEmpty()) {
            return shown;
        }
        // A match may begin on the row before or end on the next.
        int from = Math.max(0, row.start() - query.length());
        String near = line.toString().substring(from, Math.min(line.toString().length(), row.end() + query.length()));
        for (int at = SearchLine.find(query, near, 0);
                at >= 0;
                at = SearchLine.find(query, near, at + query.length())) {
            int start = from + at - row.start();
            int length = row.end() - row.start();
            shown = shown.marked(
                    Ranges.clamp(start, 0, length), Ranges.clamp(start + query.length(), 0, length), Role.MATCH);
        }
        return shown;
    }

    /** The top of the view when the last row is at its foot. */
    private Place end() {
        return moved(new Place(lines.size() - 1, Integer.MAX_VALUE), 1 - height);
    }

    private Place moved(Place from, int step) {
        if (lines.isEmpty()) {
            return START;
        }
        int line = from.line();
        int row = Math.min(from.row(), rows(line).size() - 1) + step;
        while (row < 0 && line > 0) {
            row += rows(--line).size();
        }
        while (row >= rows(line).size() && line < lines.size() - 1) {
            row -= rows(line++).size();
        }
        return new Place(line, Ranges.clamp(row, 0, rows(line).size() - 1));
    }

    private void goTo(Place place) {
        Place end = end();
        top = place.isBefore(end) ? place : end;
        following = sticksToEnd && top.equals(end);
    }

    /** A log is searched from its newest line back, and other text from the top of the view on. */
    private void searchAfresh() {
        match = -1;
        String query = search.query();
        if (!query.isEmpty() && (missing.isEmpty() || !query.startsWith(missing))) {
            find(sticksToEnd ? lines.size() - 1 : top.line(), sticksToEnd ? -1 : 1);
            missing = match < 0 ? query : "";
        }
    }

    private void find(int from, int direction) {
        String query = search.query();
        for (int tried = 0; tried < lines.size(); tried++) {
            int line = Math.floorMod(from + tried * direction, lines.size());
            int at = SearchLine.find(query, lines.get(line).toString(), 0);
            if (at >= 0) {
                match = line;
                int row = (int) rows(line).stream()
                        .skip(1)
                        .filter(next -> next.start() <= at)
                        .count();
                goTo(new Place(line, row));
                following = false;
                return;
            }
        }
    }

    boolean handle(Event event) {
        if (search.handle(event)) {
            return true;
        }
        if (event instanceof Mouse mouse) {
            double along = bar.pointedAt(mouse);
            if (along >= 0) {
                goTo(along == 1 ? end() : new Place((int) (along * end().line()), 0));
            }
            return along >= 0 || scroll(Keys.wheelStep(mouse));
        }
        if (!(event instanceof Key key)) {
            return false;
        }
        if ((key.equals(NEXT) || key.equals(PREVIOUS)) && !search.query().isEmpty()) {
            int direction = key.equals(NEXT) != sticksToEnd ? 1 : -1;
            find(match + direction, direction);
        } else if (key.is(Key.Code.HOME) || key.is('g')) {
            goTo(START);
        } else if (key.is(Key.Code.END) || key.is('G')) {
            goTo(end());
        } else {
            return scroll(key.is(' ') ? height : key.is('b') ? -height : Keys.rowStep(key, height));
        }
        return true;
    }

    private boolean scroll(int step) {
        if (step != 0) {
            goTo(moved(top, step));
        }
        return step != 0;
    }

    List<KeyHint> hints() {
        List<KeyHint> hints = new ArrayList<>(search.hints());
        if (match >= 0) {
            hints.add(0, new KeyHint(NEXT, "next"));
        }
        if (sticksToEnd && !following) {
            hints.add(new KeyHint(Key.of('G'), "follow"));
        }
        return hints;
    }
}
