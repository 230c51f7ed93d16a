package dev.wirecurses.xopen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a {@code TYPE_ENUM} field, and which of them some text means. */
final class EnumChoices {
    private final List<String> words = new ArrayList<>();
    private final boolean caseMatters;
    private final boolean prefixMustBeUnique;

    EnumChoices(@Nullable String[] list, boolean caseMatters, boolean prefixMustBeUnique) {
        for (String word : list) {
            if (word == null) {
                break;
            }
            words.add(word);
        }
        this.caseMatters = caseMatters;
        this.prefixMustBeUnique = prefixMustBeUnique;
    }

    /** The word that trimmed text is, or starts. */
    @Nullable
    String match(String text) {
        List<String> started = words.stream().filter(word -> starts(word, text)).toList();
        if (started.size() > 1 && prefixMustBeUnique) {
            return started.stream().filter(word -> is(word, text)).findFirst().orElse(null);
        }
        return started.isEmpty() ? null : started.get(0);
    }

    /** The word after (1) or before (-1) trimmed text, wrapping round. A blank field starts at the nearer end. */
    @Nullable
    String step(String text, int direction) {
        int start = direction > 0 ? 0 : words.size() - 1;
        for (int at = start; at >= 0 && at < words.size(); at += direction) {
            if (is(words.get(at), text)) {
                return words.get(Math.floorMod(at + direction, words.size()));
            }
        }
        return text.isEmpty() && !words.isEmpty() ? words.get(start) : null;
    }

    private boolean starts(String word, String text) {
        String trimmed = word.trim();
        return text.isEmpty() ? trimmed.isEmpty() : trimmed.regionMatches(!caseMatters, 0, text, 0, text.length());
    }

    private boolean is(String word, String text) {
        return starts(word, text) && word.trim().length() == text.length();
    }
}
