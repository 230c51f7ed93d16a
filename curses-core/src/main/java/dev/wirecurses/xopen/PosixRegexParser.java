package dev.wirecurses.xopen;

import dev.wirecurses.internal.text.Widths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles POSIX extended syntax, with GNU's backslash classes and word anchors but no back-references. */
final class PosixRegexParser {
    private static final int MAX_STEPS = 10_000;
    private static final int MAX_DEPTH = 100;
    private static final Pattern INTERVAL = Pattern.compile("([0-9]{0,5})(,([0-9]{0,5}))?}");

    private final String source;
    private int at;
    private int depth;

    PosixRegexParser(String source) {
        this.source = source;
    }

    /** Throws {@link IllegalArgumentException} if the expression is malformed or too large. */
    List<PosixRegex.Step> parse() {
        List<PosixRegex.Step> program = branch();
        while (skip("|")) {
            List<PosixRegex.Step> other = branch();
            program.add(0, new PosixRegex.Fork(1, program.size() + 2));
            program.add(new PosixRegex.Fork(other.size() + 1, other.size() + 1));
            append(program, other);
        }
        return program;
    }

    private List<PosixRegex.Step> branch() {
        List<PosixRegex.Step> program = new ArrayList<>();
        while (at < source.length() && !sees("|") && !(depth > 0 && sees(")"))) {
            boolean group = sees("(");
            List<PosixRegex.Step> piece = atom();
            while (sees("*") || sees("+") || sees("?") || sees("{")) {
                require(
                        group || !(piece.size() == 1 && piece.get(0) instanceof PosixRegex.Anchor),
                        "a repeated anchor");
                piece = switch (next()) {
                    case '*' -> repeat(piece, 0, -1);
                    case '+' -> repeat(piece, 1, -1);
                    case '?' -> repeat(piece, 0, 1);
                    default -> interval(piece);
                };
            }
            append(program, piece);
        }
        return program;
    }

    private List<PosixRegex.Step> atom() {
        int first = next();
        require("*+?{".indexOf(first) < 0, "nothing to repeat");
        if (first == '(') {
            require(++depth <= MAX_DEPTH, "too deeply nested");
            List<PosixRegex.Step> group = parse();
            require(skip(")"), "an unclosed group");
            depth--;
            return group;
        }
        return List.of(
                switch (first) {
                    case '^' -> escape('`');
                    case '$' -> escape('\'');
                    case '.' -> new PosixRegex.Take(any -> true);
                    case '[' -> new PosixRegex.Take(bracket());
                    case '\\' -> escape(next());
                    default -> new PosixRegex.Take(codePoint -> codePoint == first);
                });
    }

    private static PosixRegex.Step escape(int letter) {
        require(letter < '1' || letter > '9', "a back-reference");
        return switch (letter) {
            case '`' -> new PosixRegex.Anchor((before, after) -> before < 0);
            case '\'' -> new PosixRegex.Anchor((before, after) -> after < 0);
            case '<' -> new PosixRegex.Anchor((before, after) -> !isWord(before) && isWord(after));
            case '>' -> new PosixRegex.Anchor((before, after) -> isWord(before) && !isWord(after));
            case 'b' -> new PosixRegex.Anchor((before, after) -> isWord(before) != isWord(after));
            case 'B' -> new PosixRegex.Anchor((before, after) -> isWord(before) == isWord(after));
            case 'w', 'W' -> new PosixRegex.Take(codePoint -> isWord(codePoint) == (letter == 'w'));
            case 's', 'S' -> new PosixRegex.Take(codePoint -> Character.isWhitespace(codePoint) == (letter == 's'));
            default -> new PosixRegex.Take(codePoint -> codePoint == letter);
        };
    }

    private static boolean isWord(int codePoint) {
        return codePoint == '_' || (codePoint >= 0 && isAlphanumeric(codePoint));
    }

    private static boolean isAlphanumeric(int codePoint) {
        return Character.isAlphabetic(codePoint) || Character.isDigit(codePoint);
    }

    private List<PosixRegex.Step> interval(List<PosixRegex.Step> piece) {
        Matcher bounds = INTERVAL.matcher(source).region(at, source.length());
        require(bounds.lookingAt() && bounds.end() > at + 1, "a malformed interval");
        at = bounds.end();
        int least = Integer.parseInt("0" + bounds.group(1));
        int most = bounds.group(2) == null ? least : bounds.group(3).isEmpty() ? -1 : Integer.parseInt(bounds.group(3));
        require(most < 0 || least <= most, "a backward interval");
        return repeat(piece, least, most);
    }

    /** A negative {@code most} means any number. */
    private static List<PosixRegex.Step> repeat(List<PosixRegex.Step> piece, int least, int most) {
        List<PosixRegex.Step> program = new ArrayList<>();
        for (int count = 0; count < (most < 0 ? Math.max(1, least) : most); count++) {
            if (count >= least) {
                program.add(new PosixRegex.Fork(1, piece.size() + (most < 0 ? 2 : 1)));
            }
            append(program, piece);
        }
        if (most < 0) {
            program.add(new PosixRegex.Fork(1, -piece.size()));
        }
        return program;
    }

    private IntPredicate bracket() {
        boolean negated = skip("^");
        List<IntPredicate> members = new ArrayList<>();
        do {
            boolean named = skip("[:");
            int low = named ? 0 : element();
            if (named) {
                members.add(namedClass(until(":]")));
            } else {
                int high = !sees("-]") && skip("-") ? element() : low;
                require(low <= high, "a backward range");
                members.add(codePoint -> codePoint >= low && codePoint <= high);
            }
            require(!sees("-") || sees("-]"), "a range with no start");
        } while (!skip("]"));
        return codePoint -> members.stream().anyMatch(member -> member.test(codePoint)) != negated;
    }

    /** A character in brackets, perhaps written as a collating element or an equivalence class. */
    private int element() {
        String name = skip("[.") ? until(".]") : skip("[=") ? until("=]") : Character.toString(next());
        require(name.codePointCount(0, name.length()) == 1, "an unknown collating element");
        return name.codePointAt(0);
    }

    private static IntPredicate namedClass(String name) {
        IntPredicate graphic = codePoint -> Widths.of(codePoint) >= 0 && !Character.isWhitespace(codePoint);
        return switch (name) {
            case "alpha" -> Character::isAlphabetic;
            case "digit" -> codePoint -> codePoint >= '0' && codePoint <= '9';
            case "xdigit" -> codePoint -> codePoint < 0x80 && Character.digit(codePoint, 16) >= 0;
            case "alnum" -> PosixRegexParser::isAlphanumeric;
            case "upper" -> Character::isUpperCase;
            case "lower" -> Character::isLowerCase;
            case "space", "blank" -> Character::isWhitespace; // a field holds nothing that ends a line
            case "cntrl" -> Character::isISOControl;
            case "print" -> codePoint -> Widths.of(codePoint) >= 0;
            case "graph" -> graphic;
            case "punct" -> graphic.and(codePoint -> !isAlphanumeric(codePoint));
            default -> throw new IllegalArgumentException("an unknown class: " + name);
        };
    }

    private String until(String closer) {
        int end = source.indexOf(closer, at);
        require(end >= 0, "no " + closer);
        String text = source.substring(at, end);
        at = end + closer.length();
        return text;
    }

    private int next() {
        require(at < source.length(), "an early end");
        int codePoint = source.codePointAt(at);
        at += Character.charCount(codePoint);
        return codePoint;
    }

    private boolean sees(String text) {
        return source.startsWith(text, at);
    }

    private boolean skip(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    private static void append(List<PosixRegex.Step> program, List<PosixRegex.Step> more) {
        require(program.size() + more.size() <= MAX_STEPS, "too large");
        program.addAll(more);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
