package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_OK;

import dev.wirecurses.curses.Text;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The field types that come with the library. */
final class BuiltInFieldTypes {
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]*+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]*+\\.?[0-9]*+");
    private static final Pattern OCTET = Pattern.compile("0*(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])");

    private record Range(int precision, Number minimum, Number maximum) {}

    private BuiltInFieldTypes() {}

    /** One word of letters, or of letters and digits, at least as long as its argument. */
    static FieldType word(boolean digits) {
        IntPredicate allowed = codePoint ->
                Character.isAlphabetic(codePoint) || isMark(codePoint) || (digits && Character.isDigit(codePoint));
        return type(
                Number.class,
                values -> next(values, Number.class),
                (field, width) -> {
                    String word = trimmed(field);
                    return !word.isEmpty()
                            && word.codePoints().allMatch(allowed)
                            && Text.width(word) >= width.intValue();
                },
                allowed);
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    static FieldType integer() {
        return type(Range.class, BuiltInFieldTypes::range, BuiltInFieldTypes::checkInteger, digitOr("-"));
    }

    private static boolean checkInteger(FormField field, Range range) {
        String text = trimmed(field);
        if (!isNumber(field, text, INTEGER)) {
            return false;
        }
        try {
            long value = text.equals("-") ? 0 : Long.parseLong(text);
            long minimum = range.minimum().longValue();
            long maximum = range.maximum().longValue();
            return (maximum <= minimum || (value >= minimum && value <= maximum))
                    && rewrite(field, Printf.format("%.*ld", Math.max(0, range.precision()), value));
        } catch (NumberFormatException tooLarge) {
            return false;
        }
    }

    static FieldType numeric() {
        return type(Range.class, BuiltInFieldTypes::range, BuiltInFieldTypes::checkNumber, digitOr("+-."));
    }

    private static boolean checkNumber(FormField field, Range range) {
        String text = trimmed(field);
        if (!isNumber(field, text, DECIMAL)) {
            return false;
        }
        double value = text.chars().anyMatch(Character::isDigit) ? Double.parseDouble(text) : 0;
        double minimum = range.minimum().doubleValue();
        double maximum = range.maximum().doubleValue();
        return Double.isFinite(value)
                && (maximum <= minimum || (value >= minimum && value <= maximum))
                && rewrite(field, Printf.format("%.*f", Math.max(0, range.precision()), value));
    }

    /** As in ncurses, a sign alone is zero, except in the field's last column. */
    private static boolean isNumber(FormField field, String text, Pattern syntax) {
        String buffer = field.buffers.string(0);
        return !text.isEmpty() && syntax.matcher(text).matches() && !buffer.endsWith("-") && !buffer.endsWith("+");
    }

    private static boolean rewrite(FormField field, @Nullable String text) {
        return text != null && FieldContents.set(field, 0, text) == E_OK;
    }

    private static @Nullable Range range(Iterator<@Nullable Object> values) {
        Number precision = next(values, Number.class);
        Number minimum = next(values, Number.class);
        Number maximum = next(values, Number.class);
        return precision == null || minimum == null || maximum == null
                ? null
                : new Range(precision.intValue(), minimum, maximum);
    }

    static FieldType ipv4() {
        IntPredicate allowed = digitOr(".");
        FieldType type = new FieldType(
                (field, none) -> isAddress(field.buffers.string(0).stripTrailing()),
                (codePoint, none) -> allowed.test(codePoint),
                List.of());
        type.builtIn = true;
        return type;
    }

    private static boolean isAddress(String text) {
        List<String> parts = List.of(text.split("\\.", 5));
        return parts.size() == 4 && parts.stream().allMatch(OCTET.asMatchPredicate());
    }

    static FieldType regexp() {
        return type(
                PosixRegex.class,
                values -> PosixRegex.compile(next(values, String.class)),
                (field, regex) -> regex.find(field.buffers.string(0)),
                null);
    }

    static FieldType enumeration() {
        FieldType type = type(
                EnumChoices.class,
                values -> {
                    String[] words = next(values, String[].class);
                    return new EnumChoices(words == null ? new String[0] : words, flag(values), flag(values));
                },
                (field, choices) -> rewrite(field, choices.match(trimmed(field))),
                null);
        type.choices = new FieldType.Choices(step(1), step(-1));
        return type;
    }

    private static FieldType.FieldFunction step(int direction) {
        return (field, block) ->
                block instanceof EnumChoices choices && rewrite(field, choices.step(trimmed(field), direction));
    }

    private static <T> FieldType type(
            Class<T> blockType,
            Function<Iterator<@Nullable Object>, @Nullable Object> make,
            BiPredicate<FormField, T> check,
            @Nullable IntPredicate allowed) {
        FieldType type = new FieldType(
                (field, block) -> check.test(field, blockType.cast(Objects.requireNonNull(block))),
                allowed == null ? null : (codePoint, block) -> allowed.test(codePoint),
                List.of());
        type.arguments = new FieldType.Arguments(make, null, null);
        type.builtIn = true;
        return type;
    }

    private static IntPredicate digitOr(String others) {
        return codePoint -> (codePoint >= '0' && codePoint <= '9') || others.indexOf(codePoint) >= 0;
    }

    /** A buffer holds no control characters, so trim removes blanks only. */
    private static String trimmed(FormField field) {
        return field.buffers.string(0).trim();
    }

    private static <T> @Nullable T next(Iterator<@Nullable Object> values, Class<T> type) {
        Object value = values.hasNext() ? values.next() : null;
        return type.isInstance(value) ? type.cast(value) : null;
    }

    private static boolean flag(Iterator<@Nullable Object> values) {
        Object value = next(values, Object.class);
        return value instanceof Number number ? number.intValue() != 0 : Boolean.TRUE.equals(value);
    }
}
