package dev.wirecurses.spring.internal;

import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Hides what looks like a secret in the host's health details and meter tags, since a console may be watched or recorded. */
final class SecretMask {
    private static final String MASK = "******";
    private static final String SECRET_ENDING =
            "(?:password|passwd|pwd|passphrase|secret|token|credentials?|authorization|cookie|signature"
                    + "|(?:api|access|secret|private|account)[-_.]?key)";
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)" + SECRET_ENDING + "$");
    /** As in a query string, a JDBC URL, JSON or a record's {@code toString}. */
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?i)(" + SECRET_ENDING + "(?: ?= ?|\" ?: ?))(?:\"[^\"]*+\"|'[^']*+'|(?:(?:Bearer|Basic) )?[^\\s&;]++)");

    private static final Pattern URL_PASSWORD = Pattern.compile("(://[^\\s:/@]*+:)[^\\s/]+(?=@)");
    private static final int DEEPEST = 8;

    private SecretMask() {}

    /** {@code name=value}, with all of the value hidden if the name is that of a secret. */
    static String entry(String name, @Nullable Object value) {
        return entry(name, value, 0);
    }

    static String text(String text) {
        String masked = URL_PASSWORD.matcher(text).replaceAll("$1" + MASK);
        return ASSIGNMENT.matcher(masked).replaceAll("$1" + MASK);
    }

    private static String entry(String name, @Nullable Object value, int depth) {
        return text(name) + "=" + (SECRET_NAME.matcher(name).find() ? MASK : value(value, depth));
    }

    private static String value(@Nullable Object value, int depth) {
        if (depth > DEEPEST) {
            return "...";
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(part -> entry(String.valueOf(part.getKey()), part.getValue(), depth + 1))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> value(item, depth + 1)).collect(Collectors.joining(", ", "[", "]"));
        }
        return text(String.valueOf(value));
    }
}
