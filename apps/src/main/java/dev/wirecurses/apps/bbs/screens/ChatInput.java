package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.TextField;
import java.util.List;
import java.util.function.Function;

/** The line that a member types in chat. It lasts for their call, and so its history does. */
final class ChatInput {
    private static final int HISTORY = 100;

    final TextField field = new TextField().maxLength(Texts.MAX_CHAT).history(HISTORY);

    /** Each whole line that the last completion could have made. */
    private List<String> choices = List.of();

    /**
     * Completes the last word, or goes from one match to another if that was just done. Returns whether it did.
     *
     * @param candidates gives the names or commands that may follow the text before that word
     */
    boolean complete(int step, Function<String, List<String>> candidates) {
        String text = field.text();
        int shown = choices.indexOf(text);
        if (shown < 0) {
            choices = matches(text, candidates);
        }
        if (choices.isEmpty()) {
            return false;
        }
        field.text(choices.get(Math.floorMod(shown < 0 && step < 0 ? step : shown + step, choices.size())));
        return true;
    }

    void clear() {
        field.text("");
        choices = List.of();
    }

    private static List<String> matches(String text, Function<String, List<String>> candidates) {
        int word = text.lastIndexOf(' ') + 1;
        int start = text.startsWith("@", word) ? word + 1 : word;
        String before = text.substring(0, start);
        String stem = text.substring(start);
        return candidates.apply(before).stream()
                .filter(candidate -> candidate.startsWith("/") == stem.startsWith("/"))
                .filter(candidate -> candidate.regionMatches(true, 0, stem, 0, stem.length()))
                .distinct()
                .map(candidate -> before + candidate + (start == 0 && !stem.startsWith("/") ? ": " : " "))
                .filter(line -> line.codePointCount(0, line.length()) <= Texts.MAX_CHAT)
                .toList();
    }
}
