package dev.wirecurses.apps.bbs.look;

import dev.wirecurses.apps.config.Spelling;
import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a style that is written as words, such as {@code bold bright yellow on #202040}. */
final class StyleWords {
    private static final List<String> HUES =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final Map<String, Attribute> ATTRIBUTES = Map.of(
            "bold", Attribute.BOLD,
            "italic", Attribute.ITALIC,
            "underline", Attribute.UNDERLINE,
            "reverse", Attribute.REVERSE);
    private static final String BRIGHT = "bright-";
    private static final String COLOURS =
            "a colour is one of " + String.join(", ", HUES) + ", bright and one of those, 0 to 255, #rrggbb or default";

    private StyleWords() {}

    /** Throws {@link IllegalArgumentException}, with words for the sysop, if the text is no style. */
    static Style parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z},]+", " ")
                .replaceAll("\\b(bright|light)[ _-]?", BRIGHT)
                .strip();
        Style style = Style.DEFAULT;
        boolean hasForeground = false;
        boolean hasBackground = false;
        boolean afterOn = false;
        for (String word : plain.split(" ", -1)) {
            Attribute attribute = ATTRIBUTES.get(word);
            if (attribute != null) {
                style = style.with(attribute);
            } else if (word.equals("on")) {
                afterOn = true;
            } else {
                Color color = color(word);
                if (afterOn ? hasBackground : hasForeground) {
                    throw new IllegalArgumentException("there is one colour too many; write \"white on blue\"");
                }
                style = afterOn ? style.bg(color) : style.fg(color);
                hasBackground |= afterOn;
                hasForeground |= !afterOn;
            }
        }
        if (afterOn && !hasBackground) {
            throw new IllegalArgumentException("\"on\" needs a colour after it");
        }
        if (!style.bg().equals(Color.DEFAULT) && style.fg().equals(Color.DEFAULT)) {
            throw new IllegalArgumentException("a background needs a colour for its text, as in \"white on blue\"");
        }
        return style;
    }

    private static Color color(String word) {
        boolean bright = word.startsWith(BRIGHT);
        int hue = HUES.indexOf(bright ? word.substring(BRIGHT.length()) : word);
        if (hue >= 0) {
            return Color.indexed(bright ? hue + HUES.size() : hue);
        }
        if (word.matches("(bright-)?gr[ae]y")) {
            return bright ? Color.WHITE : Color.BRIGHT_BLACK;
        }
        if (word.equals("default")) {
            return Color.DEFAULT;
        }
        if (word.matches("\\d{1,3}") && Integer.parseInt(word) <= 255) {
            return Color.indexed(Integer.parseInt(word));
        }
        if (word.matches("#(\\p{XDigit}{3}){1,2}")) {
            String digits = word.substring(1);
            return Color.rgb(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
        }
        List<String> known = new ArrayList<>(ATTRIBUTES.keySet());
        HUES.forEach(name -> known.addAll(List.of(name, BRIGHT + name)));
        throw new IllegalArgumentException("\"" + word + "\" is not a colour; "
                + Spelling.nearest(word, known)
                        .map(meant -> "did you mean \"" + meant + "\"?")
                        .orElse(COLOURS));
    }
}
