package dev.wirecurses.bench.mirror;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A C function, as signatures.txt describes it. */
record Signature(String name, Kind result, List<Kind> parameters) {
    /** The same as in mirror.h. */
    enum Kind {
        VOID,
        INT,
        SHORT,
        CHAR,
        BOOL,
        WINDOW,
        HANDLE,
        HANDLES,
        USER,
        TEXT,
        TEXT_N,
        BYTES,
        WIDE,
        WIDE_N,
        CELL,
        CELLS,
        CELLS_N,
        CHTYPES,
        CHTYPES_N,
        EVENT,
        PAIR_OPTS,
        SKIP,
        INOUT_INT,
        STREAM_IN,
        STREAM_OUT,
        PATH_IN,
        PATH_OUT,
        REST,
        HOOK,
        FIELD_CHECK,
        CHAR_CHECK,
        RIPPED,
        PUTC,
        USE,
        OUT_INT,
        OUT_SHORT,
        OUT_TEXT,
        OUT_WIDE,
        OUT_CELL,
        OUT_CELLS,
        OUT_CHTYPES,
        OUT_EVENT;

        boolean isOut() {
            return name().startsWith("OUT_");
        }

        private static Kind of(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }
    }

    private static final Pattern LINE = Pattern.compile("(\\w+) \\((.*)\\): (.+)");
    private static final Pattern WORD = Pattern.compile("\\S+");

    static final Map<String, Signature> TABLE = read();

    /** The parameters through which C gives results. */
    List<Kind> outs() {
        return parameters.stream()
                .filter(kind -> kind.isOut() || kind == Kind.INOUT_INT)
                .toList();
    }

    private static Map<String, Signature> read() {
        Map<String, Signature> table = new HashMap<>();
        for (String entry : Resources.entries("signatures.txt")) {
            Matcher line = LINE.matcher(entry);
            if (!line.matches()) {
                throw new IllegalStateException("signatures.txt: not a signature: " + entry);
            }
            List<Kind> parameters = words(line.group(2)).map(Kind::of).toList();
            words(line.group(3))
                    .flatMap(name -> new Signature(name.replaceFirst("^[*+]", ""), Kind.of(line.group(1)), parameters)
                            .family(name.charAt(0)))
                    .forEach(signature -> table.put(signature.name, signature));
        }
        return Map.copyOf(table);
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group());
    }

    private Stream<Signature> family(char mark) {
        return switch (mark) {
            case '+' -> Stream.of(this, prefixed("w", Kind.WINDOW));
            case '*' ->
                Stream.concat(
                        family('+'),
                        Stream.of(
                                prefixed("mv", Kind.INT, Kind.INT), prefixed("mvw", Kind.WINDOW, Kind.INT, Kind.INT)));
            default -> Stream.of(this);
        };
    }

    private Signature prefixed(String prefix, Kind... first) {
        return new Signature(
                prefix + name,
                result,
                Stream.concat(Stream.of(first), parameters.stream()).toList());
    }
}
