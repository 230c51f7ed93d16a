package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.xopen.Curses.Scanned;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** C's sscanf. Where the standard and the GNU C library differ, on a number cut short such as {@code 1e+}, it is GNU's. */
final class Scanf {
    static final Scanned NOTHING = new Scanned(ERR, List.of());

    private static final Pattern CONVERSION = Pattern.compile(
            "%(?:(?<position>[1-9]\\d{0,3})\\$)?(?<flags>[*']*+)(?<width>\\d{0,9})m?(?<length>hh|ll|[hlLqjzt]?)"
                    + "(?:(?<conversion>[%ndiuoxXpaAeEfFgGcCsS])|\\[(?<negated>\\^?+)(?<set>.[^]]*+)])",
            Pattern.DOTALL);
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?<digits>[0-9]+)");
    private static final Pattern OCTAL = Pattern.compile("[-+]?(?<digits>[0-7]+)");
    private static final Pattern HEXADECIMAL = Pattern.compile("(?i)[-+]?(?=[0-9a-f])(?:0x)?(?<digits>[0-9a-f]*)");
    private static final Pattern PREFIX = Pattern.compile("[-+]?(0[xX]?)?");
    private static final Pattern REAL = Pattern.compile("(?i)[-+]?(?:(?<word>nan|inf(?:inity|(?!i)))"
            + "|(?:0x(?<hex>[0-9a-f]+\\.?[0-9a-f]*|\\.[0-9a-f]+)(?:p(?<twos>[-+]?[0-9]*))?|0x\\.)"
            + "|(?!0x)(?<decimal>[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e(?<tens>[-+]?[0-9]*))?)");

    private final String input;
    private final List<@Nullable Object> values = new ArrayList<>();
    private int at;
    /** Where the field being read must end. */
    private int limit;

    private int count;
    private boolean ranOut;

    private Scanf(String input) {
        this.input = input;
    }

    /** Scanning stops at the first mismatch, and at a conversion that C does not have. */
    static Scanned scan(@Nullable String input, String format) {
        if (input == null) {
            return NOTHING;
        }
        Scanf scanf = new Scanf(input);
        scanf.follow(format);
        return new Scanned(scanf.ranOut && scanf.count == 0 ? ERR : scanf.count, scanf.values);
    }

    private void follow(String format) {
        Matcher conversion = CONVERSION.matcher(format);
        for (int next = 0; next < format.length(); ) {
            char directive = format.charAt(next);
            if (directive == '%') {
                if (!conversion.region(next, format.length()).lookingAt() || !convert(conversion)) {
                    return;
                }
                next = conversion.end();
            } else if (isSpace(directive)) {
                skipSpaces();
                next++;
            } else if (expect(directive)) {
                next++;
            } else {
                return;
            }
        }
    }

    private static boolean isSpace(int character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private void skipSpaces() {
        while (at < input.length() && isSpace(input.charAt(at))) {
            at++;
        }
    }

    private boolean hasInput() {
        ranOut = at == input.length();
        return !ranOut;
    }

    private boolean expect(char literal) {
        return hasInput() && input.charAt(at++) == literal;
    }

    private boolean convert(Matcher match) {
        char conversion =
                match.group("set") != null ? '[' : match.group("conversion").charAt(0);
        if ("cC[n".indexOf(conversion) < 0) {
            skipSpaces();
        }
        if (conversion == '%') {
            return expect('%');
        }
        Object value = conversion == 'n'
                ? sized(input.codePointCount(0, at), match.group("length"), true)
                : hasInput() ? field(conversion, match) : null;
        if (value != null && !match.group("flags").contains("*")) {
            store(match.group("position"), value);
            count += conversion == 'n' ? 0 : 1;
        }
        return value != null;
    }

    private void store(@Nullable String position, Object value) {
        int index = position == null ? values.size() : Integer.parseInt(position) - 1;
        while (values.size() <= index) {
            values.add(null);
        }
        values.set(index, value);
    }

    private @Nullable Object field(char conversion, Matcher match) {
        int width = Integer.parseInt("0" + match.group("width"));
        if (width == 0) {
            width = conversion == 'c' || conversion == 'C' ? 1 : Integer.MAX_VALUE;
        }
        for (limit = at; width > 0 && limit < input.length(); width--) {
            limit += Character.charCount(input.codePointAt(limit));
        }
        String length = match.group("length");
        return switch (conversion) {
            case 'c', 'C' -> run(character -> true);
            case 's', 'S' -> run(character -> !isSpace(character));
            case '[' ->
                run(character -> contains(match.group("set"), character)
                        == match.group("negated").isEmpty());
            case 'd' -> integer(10, true, length);
            case 'i' -> integer(radixByPrefix(), true, length);
            case 'u' -> integer(10, false, length);
            case 'o' -> integer(8, false, length);
            case 'x', 'X' -> integer(16, false, length);
            case 'p' -> integer(16, false, "l");
            default -> real(!length.isEmpty() && !length.startsWith("h"), width == 0);
        };
    }

    private @Nullable String run(IntPredicate belongs) {
        int start = at;
        while (at < limit && belongs.test(input.codePointAt(at))) {
            at += Character.charCount(input.codePointAt(at));
        }
        return at == start ? null : input.substring(start, at);
    }

    /** A hyphen makes a range, unless it is at an end or the range would run backwards. */
    private static boolean contains(String set, int character) {
        int[] members = set.codePoints().toArray();
        for (int index = 0; index < members.length; index++) {
            boolean range = members[index] == '-'
                    && index > 0
                    && index + 1 < members.length
                    && members[index - 1] <= members[index + 1];
            if (range
                    ? character >= members[index - 1] && character <= members[index + 1]
                    : character == members[index]) {
                return true;
            }
        }
        return false;
    }

    private int radixByPrefix() {
        Matcher prefix = PREFIX.matcher(input).region(at, limit);
        return !prefix.lookingAt() || prefix.group(1) == null
                ? 10
                : prefix.group(1).length() == 1 ? 8 : 16;
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher match = pattern.matcher(input).region(at, limit);
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return match;
    }

    /** As in C, a value too large for 64 bits becomes the largest, and is then cut to its length. */
    private @Nullable Object integer(int radix, boolean signed, String length) {
        Matcher match = take(radix == 10 ? DECIMAL : radix == 8 ? OCTAL : HEXADECIMAL);
        if (match == null) {
            return null;
        }
        BigInteger size = new BigInteger("0" + match.group("digits"), radix);
        boolean negative = match.group().startsWith("-");
        if (size.bitLength() > (signed ? Long.SIZE - 1 : Long.SIZE)) {
            return sized(!signed ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE, length, signed);
        }
        return sized(negative ? -size.longValue() : size.longValue(), length, signed);
    }

    private static Object sized(long value, String length, boolean signed) {
        return switch (length) {
            case "" -> (int) value;
            case "h" -> signed ? (int) (short) value : (int) value & 0xffff;
            case "hh" -> signed ? (int) (byte) value : (int) value & 0xff;
            default -> value;
        };
    }

    private @Nullable Object real(boolean isDouble, boolean cutByWidth) {
        if (cutByWidth && input.substring(at, limit).matches("[-+]?0[xX]")) {
            // There is no room for a digit, so the x begins nothing.
            limit--;
        }
        Matcher match = take(REAL);
        if (match == null) {
            return null;
        }
        String text = match.group().startsWith("-") ? "-" : "";
        if (match.group("word") != null) {
            text += match.group("word").toLowerCase(Locale.ROOT).equals("nan") ? "NaN" : "Infinity";
        } else if (match.group("decimal") != null) {
            text += match.group("decimal") + "e" + exponent(match.group("tens"));
        } else {
            text += match.group("hex") == null ? "0" : "0x" + match.group("hex") + "p" + exponent(match.group("twos"));
        }
        if (isDouble) {
            return Double.valueOf(text);
        }
        return Float.valueOf(text);
    }

    private static String exponent(@Nullable String written) {
        return written == null || written.matches("[-+]?") ? "0" : written;
    }
}
