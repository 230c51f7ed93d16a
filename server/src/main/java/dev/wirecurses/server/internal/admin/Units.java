package dev.wirecurses.server.internal.admin;

import java.time.Duration;

/** Figures that fit a narrow column. Tables make thousands of them a second, so none goes through a formatter. */
final class Units {
    private static final String PREFIXES = "KMGTPE";

    private Units() {}

    /** {@code 512B}, {@code 1.5K}, {@code 23M}: powers of 1024, rounded down, in five columns at most. */
    static String bytes(long count) {
        if (count < 1024) {
            return count + "B";
        }
        int power = (Long.SIZE - 1 - Long.numberOfLeadingZeros(count)) / 10;
        long tenths = (count >> (10 * (power - 1))) * 10 / 1024;
        return (tenths < 100 ? tenths / 10 + "." + tenths % 10 : String.valueOf(tenths / 10))
                + PREFIXES.charAt(power - 1);
    }

    /** {@code 42s}, {@code 7m}, {@code 3h}, {@code 12d}, rounded down. */
    static String time(Duration time) {
        if (time.toMinutes() == 0) {
            return time.toSeconds() + "s";
        }
        if (time.toHours() < 2) {
            return time.toMinutes() + "m";
        }
        return time.toDays() < 2 ? time.toHours() + "h" : time.toDays() + "d";
    }

    /** {@code 1 session}, {@code 2 sessions}. */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
