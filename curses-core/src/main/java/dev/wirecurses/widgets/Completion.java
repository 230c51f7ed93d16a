package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Text;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Completes the text before a field's cursor, or its last word. In a field Tab does so only straight after an edit,
 * and otherwise moves on. At a command prompt that is not in a form it always does, as in a shell.
 */
final class Completion {
    private static final Key LIST = Key.of(Key.Code.DOWN).with(Modifier.ALT);
    private static final int MOST_READ_OUT = 20;

    private final EditBuffer buffer;
    private final Function<String, ? extends Collection<String>> source;
    private final boolean byWord;
    private final Runnable reportEdit;
    private final ChoiceList<String> list = new ChoiceList<>();
    private final DropDown dropDown;
    private boolean open;
    private boolean justEdited;
    private boolean likeShell;
    private boolean lineMode;
    private boolean mustBeep;

    /** {@code source} is given all the text before the cursor. */
    Completion(
            EditBuffer buffer,
            Function<String, ? extends Collection<String>> source,
            boolean byWord,
            Runnable reportEdit) {
        this.buffer = buffer;
        this.source = source;
        this.byWord = byWord;
        this.reportEdit = reportEdit;
        dropDown = new DropDown(list, this::acceptListed, this::reset);
    }

    void reset() {
        open = false;
        justEdited = false;
    }

    /** The caller has changed the text. Line mode would read the list again for each letter, so there it closes. */
    void edited() {
        justEdited = true;
        if (open) {
            open = false;
            show(lineMode ? List.of() : matches());
        }
    }

    void draw(Canvas canvas, int cursorColumn) {
        likeShell = byWord && !canvas.isInForm();
        Description description = canvas.description();
        lineMode = description != null;
        if (mustBeep) {
            canvas.ui().screen().beep();
        }
        mustBeep = false;
        if (!canvas.isFocused()) {
            reset();
        } else if (open && description != null) {
            describe(description);
        } else if (open) {
            dropDown.show(canvas, Math.max(0, cursorColumn - Text.width(stem())) - 2);
        }
    }

    private void describe(Description description) {
        List<String> all = list.items();
        int shown = Math.min(all.size(), MOST_READ_OUT);
        String rest = all.size() > shown ? " and " + (all.size() - shown) + " more" : "";
        description.say("Matches: " + String.join(", ", all.subList(0, shown)) + rest, Role.MUTED);
        description.item(list.text(list.cursor.index()), true);
    }

    /** Sees each event before the field does, and returns whether it took it. */
    boolean handle(Event event) {
        if (open && event instanceof Key key && handleOpen(key)) {
            return true;
        }
        if (event.equals(LIST)) {
            show(matches());
            return open;
        }
        if (event.equals(Keys.TAB) && takesTab()) {
            return complete();
        }
        boolean typing = event instanceof Paste
                || (event instanceof Key key && (key.isText() || (key.is(Key.Code.BACKSPACE) && buffer.cursor() > 0)));
        if (!typing) {
            reset();
        }
        return false;
    }

    private boolean takesTab() {
        return likeShell || (justEdited && buffer.cursor() > 0);
    }

    private boolean handleOpen(Key key) {
        boolean cycles = likeShell && key.code() == Key.Code.TAB;
        if (cycles || key.is(Key.Code.UP) || key.is(Key.Code.DOWN)) {
            list.cursor.select(Math.floorMod(
                    list.cursor.index() + Keys.focusStep(key), list.items().size()));
        } else if (key.equals(Keys.ENTER) || key.equals(Keys.TAB)) {
            acceptListed();
        } else if (key.equals(Keys.ESC)) {
            reset();
        } else {
            return Keys.rowStep(key, 1) != 0 && list.move(key);
        }
        return true;
    }

    private boolean complete() {
        List<String> matches = matches();
        if (matches.isEmpty() || (!likeShell && matches.contains(stem()))) {
            mustBeep = likeShell;
            reset();
            return likeShell;
        }
        if (matches.size() == 1) {
            accept(matches.get(0));
            return true;
        }
        String shared = matches.stream().reduce(Completion::sharedStart).orElseThrow();
        if (shared.length() > stem().length()) {
            replaceStem(shared);
        }
        show(matches);
        return true;
    }

    private static String sharedStart(String one, String other) {
        int end = 0;
        for (String cluster : Text.clusters(one)) {
            if (!other.regionMatches(true, end, cluster, 0, cluster.length())) {
                break;
            }
            end += cluster.length();
        }
        return one.substring(0, end);
    }

    private void show(List<String> matches) {
        list.items(matches);
        list.cursor.select(0);
        open = !matches.isEmpty();
    }

    private List<String> matches() {
        String stem = stem();
        return source.apply(buffer.text(0, buffer.cursor())).stream()
                .filter(candidate -> ChoiceList.startsWith(candidate, stem))
                .distinct()
                .toList();
    }

    /** What a completion takes the place of. */
    private String stem() {
        String before = buffer.text(0, buffer.cursor());
        return before.substring(byWord ? before.lastIndexOf(' ') + 1 : 0);
    }

    private void acceptListed() {
        accept(list.items().get(list.cursor.index()));
    }

    private void accept(String match) {
        boolean goesOn = match.endsWith("/") || match.endsWith("=");
        reset();
        replaceStem(byWord && !goesOn && buffer.cursor() == buffer.length() ? match + " " : match);
    }

    private void replaceStem(String text) {
        String stem = stem();
        if (text.startsWith(stem)) {
            buffer.insert(text.substring(stem.length()));
        } else {
            buffer.replaceBeforeCursor(stem.length(), text);
        }
        if (buffer.takeChanged()) {
            reportEdit.run();
        }
    }

    List<KeyHint> hints() {
        if (open) {
            return List.of(new KeyHint(Keys.ENTER, "choose"), new KeyHint(Keys.ESC, "cancel"));
        }
        return takesTab() ? List.of(new KeyHint(Keys.TAB, "complete")) : List.of();
    }
}
