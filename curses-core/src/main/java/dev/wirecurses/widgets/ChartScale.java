package dev.wirecurses.widgets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A chart's upright axis: levels from 0 at the bottom, and a tick on every so many. It counts in decimals, so ticks are
 * round and no span of doubles overflows.
 *
 * @param span the difference between level 0 and the top level
 */
record ChartScale(BigDecimal bottom, BigDecimal span, int topLevel, int levelsPerTick) {
    private static final int MOST_LEVELS_PER_TICK = 5;
    private static final int[] ROUND_STEPS = {10, 20, 25, 50};
    private static final String PREFIXES = " kMGT";
    private static final int LONGEST_PLAIN = 8;

    /** The tightest scale with round ticks that holds a range. A range of one value is widened to 0, or from it. */
    static ChartScale fitting(double least, double most, int topLevel) {
        BigDecimal low = BigDecimal.valueOf(least == most ? Math.min(0, least) : least);
        BigDecimal high = BigDecimal.valueOf(least != most ? most : most == 0 ? 1 : Math.max(0, most));
        BigDecimal span = high.subtract(low);
        int exponent = span.precision() - span.scale() - 1;
        ChartScale best = null;
        for (int power = exponent - 4; power <= exponent; power++) {
            for (int round : ROUND_STEPS) {
                BigDecimal step = BigDecimal.valueOf(round).scaleByPowerOfTen(power);
                BigDecimal start = low.divide(step, 0, RoundingMode.FLOOR).multiply(step);
                for (int levels = topLevel < 4 ? 1 : 2; levels <= Math.min(MOST_LEVELS_PER_TICK, topLevel); levels++) {
                    BigDecimal reach = part(step, topLevel, levels);
                    if (start.add(reach).compareTo(high) >= 0 && (best == null || reach.compareTo(best.span) < 0)) {
                        best = new ChartScale(start, reach, topLevel, levels);
                    }
                }
            }
        }
        return best != null ? best : new ChartScale(low, span, topLevel, Math.max(1, topLevel));
    }

    /** A scale with given ends, and ticks between them where the levels divide into halves, quarters or fifths. */
    static ChartScale exactly(double least, double most, int topLevel) {
        int parts = Stream.of(5, 4, 2)
                .filter(count -> topLevel % count == 0 && topLevel / count > 1)
                .findFirst()
                .orElse(1);
        BigDecimal low = BigDecimal.valueOf(least);
        return new ChartScale(low, BigDecimal.valueOf(most).subtract(low), topLevel, Math.max(1, topLevel / parts));
    }

    private static BigDecimal part(BigDecimal whole, int times, int over) {
        return whole.multiply(BigDecimal.valueOf(times)).divide(BigDecimal.valueOf(over), MathContext.DECIMAL128);
    }

    /** The level of a value, which is not NaN. One that is off the scale is at the nearer end. */
    double level(double value) {
        return Ranges.fraction(fraction(value)) * topLevel;
    }

    /** 1 for a value above the scale, -1 for one below it, else 0. */
    int beyond(double value) {
        double fraction = fraction(value);
        return fraction > 1 ? 1 : fraction < 0 ? -1 : 0;
    }

    private double fraction(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .subtract(bottom)
                        .divide(span, MathContext.DECIMAL64)
                        .doubleValue()
                : value;
    }

    /** The text of the tick at a level, or an empty string if it has none. */
    String tick(int level) {
        return level % levelsPerTick == 0 ? text(bottom.add(part(span, level, Math.max(1, topLevel)))) : "";
    }

    static String text(double value, int digits) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "infinity" : "minus infinity";
        }
        return text(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    /** As in 0.25, 1500, 20k, 1.5G and 2e-12. */
    private static String text(BigDecimal number) {
        BigDecimal value = number.stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        int thousands = exponent < 4 ? 0 : Math.min(exponent / 3, PREFIXES.length() - 1);
        String plain = (value.movePointLeft(3 * thousands).toPlainString() + PREFIXES.charAt(thousands)).strip();
        if (plain.length() <= LONGEST_PLAIN && exponent < 3 * PREFIXES.length()) {
            return plain;
        }
        return Stream.of(
                        plain,
                        value.toPlainString(),
                        value.movePointLeft(exponent).toPlainString() + "e" + exponent)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
