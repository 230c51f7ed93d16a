package dev.wirecurses.xopen;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** C's printf, which {@link String#format} is not: it has no {@code %ld}, {@code %u}, {@code %*d} or {@code %.3d}. */
final class Printf {
    private static final Pattern CONVERSION = Pattern.compile(
            "%(?:(?<position>[1-9]\\d{0,3})\\$)?(?<flags>[-+ #0']*+)(?<width>\\*(?:\\d{1,4}\\$)?|\\d{1,9})?"
                    + "(?:\\.(?<precision>\\*(?:\\d{1,4}\\$)?|\\d{0,9}))?(?<length>hh|ll|[hlLqjzt]?)(?<conversion>.?)",
            Pattern.DOTALL);
    private static final Pattern BEFORE_ZEROS = Pattern.compile("[-+ ]?(0[xXbB])?");
    private static final int MAX_WIDTH = 32767;
    private static final int HEX_PLACES = 13;

    private final @Nullable Object[] arguments;
    private final BitSet bytes;
    private final StringBuilder out = new StringBuilder();
    private int used;
    private String flags = "";
    private String length = "";
    private int width;
    private int precision;

    private Printf(@Nullable Object[] arguments, BitSet bytes) {
        this.arguments = arguments;
        this.bytes = bytes;
    }

    /** Null if the format is malformed or the arguments do not fit it. */
    static @Nullable String format(@Nullable String format, @Nullable Object... arguments) {
        return format(format, arguments, new BitSet(0));
    }

    /** Also notes the indexes where {@code %c} has put a byte, which may be a part of a character. */
    static @Nullable String format(@Nullable String format, @Nullable Object[] arguments, BitSet bytes) {
        if (format == null) {
            return null;
        }
        Printf printf = new Printf(arguments, bytes);
        int at = 0;
        try {
            for (Matcher match = CONVERSION.matcher(format); match.find(); at = match.end()) {
                printf.out.append(format, at, match.start());
                printf.convert(match);
            }
        } catch (IllegalArgumentException mismatch) {
            return null;
        }
        return printf.out.append(format, at, format.length()).toString();
    }

    private void convert(Matcher match) {
        flags = match.group("flags");
        length = match.group("length");
        width = match.group("width") == null ? 0 : size(match.group("width"));
        precision = match.group("precision") == null ? -1 : size(match.group("precision"));
        if (width < 0) {
            flags += '-';
            width = -width;
        }
        String conversion = match.group("conversion");
        if (conversion.equals("%")) {
            out.append('%');
            return;
        }
        Object value = argument(match.group("position"));
        switch (conversion) {
            case "c", "C" -> character(value, conversion.equals("C") || length.equals("l"));
            case "s", "S" -> pad(string(value), false);
            case "d", "i" -> pad(signed(integer(value)), precision < 0);
            case "u", "o", "x", "X", "b", "B" -> pad(unsigned(value, conversion), precision < 0);
            case "f", "F", "e", "E", "g", "G", "a", "A" -> real(value, conversion);
            case "p" -> pad(pointer(value), false);
            case "n" -> count(value);
            default -> throw new IllegalArgumentException();
        }
    }

    private void pad(String text, boolean takesZeros) {
        int spare = Math.max(0, width - text.codePointCount(0, text.length()));
        Matcher prefix = BEFORE_ZEROS.matcher(text);
        if (flags.contains("-")) {
            out.append(text).append(" ".repeat(spare));
        } else if (takesZeros && flags.contains("0") && prefix.lookingAt()) {
            out.append(prefix.group()).append("0".repeat(spare)).append(text, prefix.end(), text.length());
        } else {
            out.append(" ".repeat(spare)).append(text);
        }
    }

    private int size(String written) {
        long size = written.startsWith("*")
                ? integer(argument(written.length() == 1 ? null : written.substring(1, written.length() - 1)))
                : written.isEmpty() ? 0 : Integer.parseInt(written);
        if (size > MAX_WIDTH || size < -MAX_WIDTH) {
            throw new IllegalArgumentException();
        }
        return (int) size;
    }

    /** The argument at a position, from 1, or with none the next. */
    private @Nullable Object argument(@Nullable String position) {
        int index = position == null ? used++ : Integer.parseInt(position) - 1;
        if (index < 0 || index >= arguments.length) {
            throw new IllegalArgumentException();
        }
        return arguments[index];
    }

    private void character(@Nullable Object value, boolean wide) {
        int code = (int) integer(value);
        boolean isByte = !wide && !(value instanceof Character) && (code < 0 || (code > 0x7f && code <= 0xff));
        int start = out.length();
        pad(Character.toString(isByte ? code & 0xff : code), false);
        if (isByte) {
            bytes.set(flags.contains("-") ? start : out.length() - 1);
        }
    }

    private static String pointer(@Nullable Object value) {
        long address = value instanceof Long number ? number : System.identityHashCode(value);
        return address == 0 ? "(nil)" : "0x" + Long.toHexString(address);
    }

    private void count(@Nullable Object value) {
        if (!(value instanceof int[] result) || result.length == 0) {
            throw new IllegalArgumentException();
        }
        result[0] = out.codePointCount(0, out.length());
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

    private String signed(long whole) {
        long value = length.equals("hh") ? (byte) whole : length.equals("h") ? (short) whole : whole;
        return sign(value < 0) + digits(Long.toUnsignedString(value < 0 ? -value : value));
    }

    private String unsigned(@Nullable Object value, String conversion) {
        long mask = length.equals("hh") ? 0xff : length.equals("h") ? 0xffff : value instanceof Long ? -1 : 0xffffffffL;
        long bits = integer(value) & mask;
        int radix = switch (conversion) {
            case "u" -> 10;
            case "o" -> 8;
            case "b", "B" -> 2;
            default -> 16;
        };
        String text = digits(Long.toUnsignedString(bits, radix));
        if (flags.contains("#") && radix != 10) {
            text = (radix == 8 ? (text.startsWith("0") ? "" : "0") : bits == 0 ? "" : "0" + conversion) + text;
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

    private void real(@Nullable Object argument, String conversion) {
        if (!(argument instanceof Number number)) {
            throw new IllegalArgumentException();
        }
        double value = number.doubleValue();
        String lower = conversion.toLowerCase(Locale.ROOT);
        String text;
        if (!Double.isFinite(value)) {
            text = Double.isNaN(value) ? "nan" : "inf";
        } else if (lower.equals("a")) {
            text = hexadecimal(Math.abs(value));
        } else {
            text = finite(new BigDecimal(Math.abs(value)), lower, precision < 0 ? 6 : precision);
        }
        pad(
                sign(Math.copySign(1, value) < 0) + (lower.equals(conversion) ? text : text.toUpperCase(Locale.ROOT)),
                Double.isFinite(value));
    }

    private String hexadecimal(double value) {
        int exponent = value == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(value));
        int places = precision < 0 ? HEX_PLACES : Math.min(precision, HEX_PLACES);
        long scaled = (long) Math.rint(Math.scalb(value, 4 * places - exponent));
        String digits = String.format(Locale.ROOT, "%0" + (places + 1) + "x", scaled);
        String fraction = digits.substring(1);
        fraction = precision < 0 ? fraction.replaceFirst("0+$", "") : fraction + "0".repeat(precision - places);
        return "0x" + withPoint(digits.charAt(0) + (fraction.isEmpty() ? "" : "." + fraction))
                + String.format(Locale.ROOT, "p%+d", exponent);
    }

    private String withPoint(String digits) {
        return flags.contains("#") && !digits.contains(".") ? digits + "." : digits;
    }

    /** C rounds the exact binary value, halves to even; Java's formatter rounds its decimal form up. */
    private String finite(BigDecimal value, String conversion, int places) {
        if (conversion.equals("f")) {
            return withPoint(value.setScale(places, RoundingMode.HALF_EVEN).toPlainString());
        }
        int significant = conversion.equals("e") ? places + 1 : Math.max(1, places);
        BigDecimal rounded = value.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        boolean general = conversion.equals("g");
        boolean plain = general && exponent >= -4 && exponent < significant;
        BigDecimal shown = (plain ? rounded : rounded.movePointLeft(exponent))
                .setScale(significant - 1 - (plain ? exponent : 0), RoundingMode.HALF_EVEN);
        String mantissa =
                withPoint((general && !flags.contains("#") ? shown.stripTrailingZeros() : shown).toPlainString());
        return plain ? mantissa : mantissa + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
