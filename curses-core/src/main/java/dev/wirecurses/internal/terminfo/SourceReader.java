package dev.wirecurses.internal.terminfo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads entries in terminfo's source format. An entry can {@code use} only those above it. */
final class SourceReader {
    private static final Pattern FIELD = Pattern.compile("\\s*+((?:%\\^|[\\\\^].|[^,])++),");
    private static final Pattern CAPABILITY = Pattern.compile("([^=#@]+)([=#@]?)(.*)");
    private static final Pattern ESCAPE = Pattern.compile("%[%^]|\\^.|\\\\(?:[0-7]{1,3}|.)");

    private SourceReader() {}

    /** Every entry under each of its names. */
    static Map<String, Terminfo> read(String source) {
        Map<String, Terminfo> entries = new LinkedHashMap<>();
        for (String text : entries(source)) {
            int namesEnd = text.indexOf(',');
            String names = text.substring(0, namesEnd);
            List<String> fields = new ArrayList<>();
            for (Matcher field = FIELD.matcher(text.substring(namesEnd + 1)); field.find(); ) {
                fields.add(field.group(1));
            }
            Terminfo entry = entry(names, fields, entries);
            names(names).forEach(name -> entries.put(name, entry));
        }
        return entries;
    }

    /** The text of each entry. */
    static List<String> entries(String source) {
        return List.of(source.replaceAll("(?m)^#.*\n", "").strip().split("\n(?=\\S)", -1));
    }

    /** The name and the aliases in an entry's first field. */
    static List<String> names(String field) {
        return List.of(field.replaceFirst("\\|[^|]*$", "").split("\\|", -1));
    }

    private static Terminfo entry(String names, List<String> fields, Map<String, Terminfo> earlier) {
        Set<String> flags = new HashSet<>();
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, String> strings = new HashMap<>();
        // The first mention of a capability wins, so the fields are applied from the last.
        for (int i = fields.size() - 1; i >= 0; i--) {
            Matcher field = CAPABILITY.matcher(fields.get(i));
            if (!field.matches()) {
                throw new IllegalArgumentException(names + ": cannot read \"" + fields.get(i) + "\"");
            }
            String name = field.group(1);
            String value = field.group(3);
            if (name.equals("use")) {
                Terminfo used = earlier.get(value);
                if (used == null) {
                    throw new IllegalArgumentException(names + ": uses " + value + ", which is not above it");
                }
                flags.addAll(used.flags());
                numbers.putAll(used.numbers());
                strings.putAll(used.strings());
                continue;
            }
            switch (field.group(2)) {
                case "=" -> strings.put(name, unescape(value));
                case "#" -> numbers.put(name, Integer.decode(value));
                case "@" -> {
                    flags.remove(name);
                    numbers.remove(name);
                    strings.remove(name);
                }
                default -> flags.add(name);
            }
        }
        return new Terminfo(names, flags, numbers, strings);
    }

    private static String unescape(String value) {
        return ESCAPE.matcher(value).replaceAll(match -> {
            String escape = match.group();
            if (escape.charAt(0) == '%') {
                return escape;
            }
            int code = code(escape);
            // A stored string ends at a zero byte, so 0x80 stands for one.
            return Matcher.quoteReplacement(Character.toString(code == 0 ? 0x80 : code));
        });
    }

    private static int code(String escape) {
        char letter = escape.charAt(1);
        if (escape.charAt(0) == '^') {
            return letter == '?' ? 0x7f : letter & 0x1f;
        }
        return switch (letter) {
            case '0', '1', '2', '3' -> Integer.parseInt(escape.substring(1), 8);
            case 'E', 'e' -> 0x1b;
            case 'n', 'l' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 's' -> ' ';
            default -> letter;
        };
    }
}
