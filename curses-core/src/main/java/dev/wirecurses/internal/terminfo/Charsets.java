package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charsets that a session can have, which are UTF-8 and single-byte supersets of ASCII, and who names them. */
public final class Charsets {
    public static final Charset CP437 = Charset.forName("IBM437");

    private static final Map<String, Charset> BY_NAME = new HashMap<>();

    static {
        Stream.of(
                        Stream.of("UTF-8", "US-ASCII", "KOI8-R", "KOI8-U", "IBM437", "IBM850", "IBM852", "IBM866"),
                        IntStream.rangeClosed(1, 16).mapToObj(part -> "ISO-8859-" + part),
                        IntStream.rangeClosed(1250, 1257).mapToObj(page -> "windows-" + page))
                .flatMap(names -> names)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .forEach(charset -> {
                    BY_NAME.put(key(charset.name()), charset);
                    charset.aliases().forEach(alias -> BY_NAME.put(key(alias), charset));
                });
    }

    private Charsets() {}

    /** The charset of that name if a session can have it, else ASCII, which is part of all that callers use. */
    static Charset named(String name) {
        return BY_NAME.getOrDefault(key(name), US_ASCII);
    }

    /** What the locale's variables say, if anything. */
    static @Nullable Charset ofLocale(Map<String, String> environment) {
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(variable -> environment.getOrDefault(variable, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
        if (locale.equals("C") || locale.equals("POSIX")) {
            return US_ASCII;
        }
        String codeset = locale.substring(locale.indexOf('.') + 1).replaceFirst("(?s)@.*", "");
        // macOS sends a bare "UTF-8".
        return locale.contains(".") ? named(codeset) : BY_NAME.get(key(codeset));
    }

    /** The only charset that this kind of terminal has, if there is just one. */
    static @Nullable Charset fixedBy(Terminfo entry) {
        String name = entry.string("Charset");
        if (name != null) {
            return named(name);
        }
        return entry.isEcma48() && !entry.name().matches("vt1\\d\\d.*") ? null : US_ASCII;
    }

    /** The charset that this kind of terminal most likely has. */
    public static Charset usualFor(Terminfo entry) {
        if (entry.strings().getOrDefault("acsc", "").contains("q\304")) {
            return CP437;
        }
        return entry.name().matches("vt\\d+.*") ? US_ASCII : UTF_8;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
