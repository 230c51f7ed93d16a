package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.TextField;
import java.util.List;
import java.util.function.Function;

/** The line that a member types in chat. It lasts for their call, and so its history does. */
final class ChatInput {
    private static final int HISTORY = 100;

    final TextField field = new TextField().maxLength(Texts.MAX_CHAT).history(HISTORY);

    /** Each text that the last completion could have put before the cursor. */
    private List<String> choices = List.of();

    /**
     * Completes the word at the cursor, or goes to another match if that was just done. Returns whether it did.
     *
     * @param candidates gives the names or commands that may follow the text before that word
     */
    boolean complete(int step, Function<String, List<String>> candidates) {
        String rest = cutAtCursor();
        String text = field.text();
        int shown = choices.indexOf(text);
        if (shown < 0) {
            choices = matches(text, rest, candidates);
        }
        int next = shown < 0 && step < 0 ? step : shown + step;
        field.text((choices.isEmpty() ? text : choices.get(Math.floorMod(next, choices.size()))) + rest);
        Text.clusters(rest).forEach(cluster -> field.handle(Key.of(Key.Code.LEFT)));
        return !choices.isEmpty();
    }

    /** Deletes what follows the cursor, and returns it. A field does not say where its cursor is. */
    private String cutAtCursor() {
        String whole = field.text();
        Text.clusters(whole).forEach(cluster -> field.handle(Key.of(Key.Code.DELETE)));
        return whole.substring(field.text().length());
    }

    void clear() {
        field.text("");
        choices = List.of();
    }

    private static List<String> matches(String text, String rest, Function<String, List<String>> candidates) {
        int word = text.lastIndexOf(' ') + 1;
        int start = text.startsWith("@", word) ? word + 1 : word;
        String before = text.substring(0, start);
        String stem = text.substring(start);
        String colon = start == 0 && !stem.startsWith("/") && !rest.matches("\\p{P}.*") ? ":" : "";
        String ending = colon + (rest.matches("[\\p{Z}\\p{P}].*") ? "" : " ");
        return candidates.apply(before).stream()
                .filter(candidate -> candidate.startsWith("/") == stem.startsWith("/"))
                .filter(candidate -> candidate.regionMatches(true, 0, stem, 0, stem.length()))
                .distinct()
                .map(candidate -> before + candidate + ending)
                .filter(line -> (line + rest).codePoints().count() <= Texts.MAX_CHAT)
                .toList();
    }
}
