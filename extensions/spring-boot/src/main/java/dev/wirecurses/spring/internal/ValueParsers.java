package dev.wirecurses.spring.internal;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limit;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;

/** Each of these reads one kind of value, or throws {@link IllegalArgumentException} with what it must be. */
final class ValueParsers {
    private ValueParsers() {}

    static boolean onOrOff(String text) {
        try {
            return Boolean.TRUE.equals(
                    DefaultConversionService.getSharedInstance().convert(text, Boolean.class));
        } catch (ConversionException e) {
            throw new IllegalArgumentException("true or false", e);
        }
    }

    static Function<String, Integer> range(String what, int least, int most) {
        return text -> {
            if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw new IllegalArgumentException(what + " from " + least + " to " + most);
            }
            return Integer.valueOf(text);
        };
    }

    /** Boot would take a bare number for milliseconds, which is never what {@code idle-time=600} means. */
    static Duration time(String text) {
        String expected = "a length of time with its unit, such as 250ms, 30s, 10m, 12h or 7d";
        if (text.matches("[-+]?\\d+|-.*")) {
            throw new IllegalArgumentException(expected);
        }
        try {
            return DurationStyle.detectAndParse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }

    static Duration timeUpToADay(String text) {
        Duration time = time(text);
        if (time.isNegative() || time.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("a day at most");
        }
        return time;
    }

    static <T extends Comparable<T>> T limit(Limit<T> limit, String text) {
        Object value;
        if (limit.type() == Duration.class) {
            value = time(text);
        } else if (text.matches("-?\\d+")) {
            // One beyond an int becomes the nearest int, which is outside every range.
            value = (int) Double.parseDouble(text);
        } else {
            throw new IllegalArgumentException("a whole number");
        }
        try {
            return limit.check(limit.type().cast(value));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replace(limit.name() + " must be ", ""), e);
        }
    }

    /** Key files are read again when they change, which a resource in a jar cannot. */
    static Path path(String text) {
        if (text.startsWith("classpath:")) {
            throw new IllegalArgumentException("a path outside the class path");
        }
        String path = text.replaceFirst("^file:(//(?=/))?", "");
        try {
            return path.startsWith("~/")
                    ? Path.of(System.getProperty("user.home", "~"), path.substring(2))
                    : Path.of(path);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("a path that this system and locale can name", e);
        }
    }

    /** The JDK would take a stray port number for an address. */
    static String address(String text) {
        if (text.matches("\\d+")) {
            throw new IllegalArgumentException("an address such as 127.0.0.1 or 0.0.0.0, or a host name");
        }
        return text;
    }

    static String network(String text) {
        try {
            CursesServer.builder().trustProxy(text);
            return text;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("addresses or networks, such as 10.0.0.5 or 10.0.0.0/8", e);
        }
    }
}
