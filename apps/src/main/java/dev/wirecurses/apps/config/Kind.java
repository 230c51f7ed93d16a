package dev.wirecurses.apps.config;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Limit;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one kind of value, or throws {@link IllegalArgumentException} with what it should have been. */
@FunctionalInterface
interface Kind<T> {
    T read(Given given);

    default Kind<Optional<T>> optional() {
        return given -> Optional.of(read(given));
    }

    default Kind<List<T>> list() {
        return given -> given.items().stream().map(this::read).toList();
    }

    static Kind<String> text() {
        return given -> given.text("text");
    }

    static Kind<String> oneOf(String... choices) {
        String expected = "one of " + String.join(", ", choices);
        return given -> {
            String choice = given.text(expected).strip().toLowerCase(Locale.ROOT);
            if (!List.of(choices).contains(choice)) {
                throw given.mistake(expected);
            }
            return choice;
        };
    }

    static Kind<Boolean> onOrOff() {
        return given -> {
            if (given.value() instanceof Boolean value) {
                return value;
            }
            if (given.file() != null) {
                throw given.mistake("true or false, without quotes");
            }
            return switch (given.value().toString().strip().toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on", "1" -> true;
                case "false", "no", "off", "0" -> false;
                default -> throw given.mistake("true or false");
            };
        };
    }

    static Kind<Integer> port() {
        return range("a port number", 0, 65_535);
    }

    static Kind<Integer> copies() {
        return range("a number of copies", 1, 10_000);
    }

    static Kind<Integer> range(String what, int least, int most) {
        String expected = what + " from " + least + " to " + most;
        return given -> {
            int number = wholeNumber(given, expected);
            if (number < least || number > most) {
                throw given.mistake(expected);
            }
            return number;
        };
    }

    /** One beyond an {@code int} becomes the nearest {@code int}, which is outside every range that we have. */
    private static int wholeNumber(Given given, String expected) {
        boolean quoted = given.file() != null && given.value() instanceof String;
        String digits = given.value().toString().strip();
        if (quoted || !digits.matches("-?[0-9]+")) {
            throw given.mistake(expected + (quoted ? ", without quotes" : ""));
        }
        return (int) Double.parseDouble(digits);
    }

    static Kind<Duration> time() {
        String expected = "a length of time such as \"250ms\", \"30s\", \"10m\", \"12h\" or \"7d\"";
        Pattern form = Pattern.compile("\\s*([0-9]{1,9})\\s*(ms|s|m|h|d)\\s*");
        return given -> {
            Matcher parts = form.matcher(given.value().toString());
            if (!parts.matches()) {
                throw given.mistake(expected);
            }
            ChronoUnit unit = switch (parts.group(2)) {
                case "ms" -> ChronoUnit.MILLIS;
                case "s" -> ChronoUnit.SECONDS;
                case "m" -> ChronoUnit.MINUTES;
                case "h" -> ChronoUnit.HOURS;
                default -> ChronoUnit.DAYS;
            };
            return Duration.of(Long.parseLong(parts.group(1)), unit);
        };
    }

    static Kind<Duration> timeUpToADay() {
        return given -> {
            Duration time = time().read(given);
            if (time.compareTo(Duration.ofDays(1)) > 0) {
                throw given.mistake("a day at most");
            }
            return time;
        };
    }

    static <T extends Comparable<T>> Kind<T> limit(Limit<T> limit) {
        return given -> {
            Object value = limit.type() == Duration.class ? time().read(given) : wholeNumber(given, "a whole number");
            try {
                return limit.check(limit.type().cast(value));
            } catch (IllegalArgumentException e) {
                throw given.mistake(String.valueOf(e.getMessage()).replace(limit.name() + " must be ", ""));
            }
        };
    }

    /** A path in a file is relative to that file, and elsewhere to the current folder. {@code ~/} is home. */
    static Kind<Path> path() {
        return given -> {
            String text = given.text("a path").replaceFirst("^~(?=/)", Matcher.quoteReplacement(home()));
            if (text.isBlank()) {
                throw given.mistake("a path");
            }
            try {
                Path file = given.file();
                return file == null ? Path.of(text) : file.resolveSibling(text);
            } catch (InvalidPathException e) {
                throw given.mistake("a path that this system and locale can name (try LANG=C.UTF-8)");
            }
        };
    }

    private static String home() {
        return System.getProperty("user.home", "~");
    }

    static Kind<InetAddress> address() {
        String expected = "an address such as 127.0.0.1, 0.0.0.0 or ::, or a host name that resolves";
        return given -> {
            String text = given.text(expected).strip();
            // The JDK would take "" for loopback, and a stray port number for an address.
            if (text.matches("[0-9]*")) {
                throw given.mistake(expected);
            }
            try {
                return InetAddress.getByName(text);
            } catch (UnknownHostException e) {
                throw given.mistake(expected);
            }
        };
    }

    static Kind<String> network() {
        String expected = "addresses or networks, such as \"10.0.0.5\" or \"10.0.0.0/8\"";
        return given -> {
            String text = given.text(expected).strip();
            try {
                CursesServer.builder().trustProxy(text);
                return text;
            } catch (IllegalArgumentException e) {
                throw given.mistake(expected);
            }
        };
    }
}
