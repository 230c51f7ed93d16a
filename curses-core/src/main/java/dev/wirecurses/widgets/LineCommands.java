package dev.wirecurses.widgets;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The words that stand for keys in line mode, for a client that can send only text. */
final class LineCommands {
    static final List<String> HELP = List.of(
            "Type a key, a row's number, or the name of an item or a button. An empty line is Enter.",
            "These words stand for keys. Where text is asked for, put a dot first, as in .back",
            "look reads the page again. back leaves it. quit leaves the app.",
            "down and up move by one. more and less move by a page. top and end go all the way.",
            "go 3 moves to row 3 without opening it. tab and backtab move between fields and lists.",
            "left, right, space, clear, and ^x for Ctrl+X.");

    private static final Map<String, Key> WORDS = Map.ofEntries(
            Map.entry("look", Key.ctrl('l')),
            Map.entry("back", Keys.ESC),
            Map.entry("quit", Key.ctrl('c')),
            Map.entry("down", Key.of(Code.DOWN)),
            Map.entry("up", Key.of(Code.UP)),
            Map.entry("left", Key.of(Code.LEFT)),
            Map.entry("right", Key.of(Code.RIGHT)),
            Map.entry("more", Key.of(Code.PAGE_DOWN)),
            Map.entry("less", Key.of(Code.PAGE_UP)),
            Map.entry("top", Key.of(Code.HOME)),
            Map.entry("end", Key.of(Code.END)),
            Map.entry("tab", Keys.TAB),
            Map.entry("backtab", Keys.BACK_TAB),
            Map.entry("space", Keys.SPACE),
            Map.entry("clear", Key.ctrl('u')));

    private LineCommands() {}

    /** The key for a word in lower case. What a hint says a key does, or the first word of that, names it too. */
    static Optional<Key> key(String word, List<KeyHint> hints) {
        if (word.matches("\\^[a-z]")) {
            return Optional.of(Key.ctrl(word.charAt(1)));
        }
        return hints.stream()
                .filter(hint -> word.equalsIgnoreCase(hint.action()))
                .map(KeyHint::key)
                .findFirst()
                .or(() -> Optional.ofNullable(WORDS.get(word)))
                .or(() -> hints.stream()
                        .filter(hint -> hint.action().toLowerCase(Locale.ROOT).startsWith(word + " "))
                        .map(KeyHint::key)
                        .findFirst());
    }

    /** The keys that work just now, in one line. */
    static StyledText summary(List<KeyHint> hints, boolean takesText) {
        StyledText line = StyledText.of("Keys: ");
        for (KeyHint hint : hints) {
            Key key = hint.key();
            boolean typable = key.isText() || key.equals(Keys.ENTER);
            line = line.and(name(key), Role.KEY).and((typable ? " " : " or .") + hint.action() + ", ");
        }
        return line.and(takesText ? ".help" : "?", Role.KEY).and(takesText ? "" : " help");
    }

    private static String name(Key key) {
        if (key.isText()) {
            return key.equals(Keys.SPACE) ? "Space" : key.toString();
        }
        StringBuilder name = new StringBuilder();
        for (Modifier held : key.modifiers()) {
            name.append(spelled(held)).append('+');
        }
        String character = Character.toString(Character.toUpperCase(Math.max(0, key.codePoint())));
        return name + (key.code() == Code.CHARACTER ? character : spelled(key.code()));
    }

    private static String spelled(Enum<?> constant) {
        String name = constant.name().replace('_', ' ');
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
