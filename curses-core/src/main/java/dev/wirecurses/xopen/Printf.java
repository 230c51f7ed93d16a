package dev.wirecurses.xopen;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** C's printf, which {@link String#format} is not: it has no {@code %ld}, {@code %u}, {@code %*d} or {@code %.3d}. */
final class Printf {
    private static final Pattern CONVERSION =
            Pattern.compile("%([-+ #0']*+)(\\*|\\d{1,9})?(?:\\.(\\*|\\d{0,9}))?(hh|h|ll|[lLjzt])?(.?)", Pattern.DOTALL);
    private static final int MAX_WIDTH = 32767;

    private final Iterator<@Nullable Object> arguments;
    private String flags = "";
    private int precision;

    private Printf(@Nullable Object[] arguments) {
        this.arguments = Arrays.asList(arguments).iterator();
    }

    /** Null if the format is malformed or the arguments do not fit it. */
    static @Nullable String format(@Nullable String format, @Nullable Object... arguments) {
        if (format == null) {
            return null;
        }
        Printf printf = new Printf(arguments);
        try {
            return CONVERSION.matcher(format).replaceAll(match -> Matcher.quoteReplacement(printf.convert(match)));
        } catch (IllegalArgumentException mismatch) {
            return null;
        }
    }

    private String convert(MatchResult match) {
        flags = match.group(1);
        int width = match.group(2) == null ? 0 : size(match.group(2));
        precision = match.group(3) == null ? -1 : size(match.group(3));
        if (width < 0) {
            flags += '-';
        }
        String conversion = match.group(5);
        String text = switch (conversion) {
            case "%" -> "%";
            case "c", "C" -> Character.toString((int) integer(next()));
            case "s", "S" -> string(next());
            case "d", "i" -> signed(integer(next()));
            case "u", "o", "x", "X" -> unsigned(next(), conversion, Objects.requireNonNullElse(match.group(4), ""));
            case "f", "F", "e", "E", "g", "G" -> real(next(), conversion);
            default -> throw new IllegalArgumentException();
        };
        boolean zeros = flags.contains("0")
                && ("fFeEgG".contains(conversion) || ("diuoxX".contains(conversion) && precision < 0));
        return pad(text, Math.abs(width), zeros);
    }

    private String pad(String text, int width, boolean zeros) {
        int spare = Math.max(0, width - text.codePointCount(0, text.length()));
        if (flags.contains("-")) {
            return text + " ".repeat(spare);
        }
        if (!zeros) {
            return " ".repeat(spare) + text;
        }
        int prefix = text.regionMatches(true, 0, "0x", 0, 2) ? 2 : "+- ".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        return text.substring(0, prefix) + "0".repeat(spare) + text.substring(prefix);
    }

    private int size(String written) {
        long size = written.equals("*") ? integer(next()) : written.isEmpty() ? 0 : Integer.parseInt(written);
        if (size > MAX_WIDTH || size < -MAX_WIDTH) {
            throw new IllegalArgumentException();
        }
        return (int) size;
    }

    private @Nullable Object next() {
        if (!arguments.hasNext()) {
            throw new IllegalArgumentException();
        }
        return arguments.next();
    }

    private static long integer(@Nullable Object value) {
        if (value instanceof Character character) {
            return character;
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        if (value instanceof Number number && !(value instanceof Double || value instanceof Float)) {
            return number.longValue();
        }
        throw new IllegalArgumentException();
    }

    private String string(@Nullable Object value) {
        String text = value == null
                ? "(null)"
                : value instanceof char[] characters ? new String(characters) : value.toString();
        boolean cut = precision >= 0 && precision < text.codePointCount(0, text.length());
        return cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text;
    }

    private String signed(long value) {
        return sign(value < 0) + digits(Long.toUnsignedString(value < 0 ? -value : value));
    }

    private String unsigned(@Nullable Object value, String conversion, String length) {
        long mask = length.equals("hh") ? 0xff : length.equals("h") ? 0xffff : value instanceof Long ? -1 : 0xffffffffL;
        long bits = integer(value) & mask;
        int radix = conversion.equals("u") ? 10 : conversion.equals("o") ? 8 : 16;
        String text = digits(Long.toUnsignedString(bits, radix));
        if (flags.contains("#") && bits != 0) {
            text = (radix == 16 ? "0x" : radix == 8 && !text.startsWith("0") ? "0" : "") + text;
        }
        return conversion.equals("X") ? text.toUpperCase(Locale.ROOT) : text;
    }

    private String digits(String digits) {
        return precision == 0 && digits.equals("0")
                ? ""
                : "0".repeat(Math.max(0, precision - digits.length())) + digits;
    }

    private String sign(boolean negative) {
        return negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    }

    private String real(@Nullable Object argument, String conversion) {
        if (!(argument instanceof Number number)) {
            throw new IllegalArgumentException();
        }
        double value = number.doubleValue();
        String lower = conversion.toLowerCase(Locale.ROOT);
        String text = Double.isNaN(value)
                ? "nan"
                : Double.isInfinite(value)
                        ? "inf"
                        : finite(new BigDecimal(Math.abs(value)), lower, precision < 0 ? 6 : precision);
        return sign(Math.copySign(1, value) < 0) + (lower.equals(conversion) ? text : text.toUpperCase(Locale.ROOT));
    }

    /** C rounds the exact binary value, halves to even; Java's formatter rounds its decimal form up. */
    private String finite(BigDecimal value, String conversion, int places) {
        if (conversion.equals("f")) {
            return value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
        }
        int significant = conversion.equals("e") ? places + 1 : Math.max(1, places);
        BigDecimal rounded = value.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        boolean general = conversion.equals("g");
        boolean plain = general && exponent >= -4 && exponent < significant;
        BigDecimal shown = (plain ? rounded : rounded.movePointLeft(exponent))
                .setScale(significant - 1 - (plain ? exponent : 0), RoundingMode.HALF_EVEN);
        String mantissa = (general && !flags.contains("#") ? shown.stripTrailingZeros() : shown).toPlainString();
        return plain ? mantissa : mantissa + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
