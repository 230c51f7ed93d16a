package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A caller's terminal, less its size, from what the caller said alone.
 *
 * @param term as sent, but in lower case, cut to {@value #MAX_TERM_LENGTH} characters and with {@code ?} for each
 *     that is not printable ASCII
 * @param charset UTF-8 or a single-byte superset of ASCII
 * @param colors 0, 8, 16, 256 or {@value #TRUE_COLOR}
 * @param charsetIsGuess whether the terminal's own behaviour should overrule the charset
 */
public record TerminalProfile(String term, Terminfo terminfo, Charset charset, int colors, boolean charsetIsGuess) {
    public static final int TRUE_COLOR = 1 << 24;
    public static final int MAX_TERM_LENGTH = 64;

    /**
     * Reads files unless {@link #isReady}.
     *
     * @param stated the charset that the transport negotiated, if any
     * @param statedColors the number of colours that the transport negotiated, or 0
     */
    public static TerminalProfile of(
            String term, Map<String, String> environment, @Nullable Charset stated, int statedColors) {
        String name = safe(term);
        Terminfo entry = Database.SYSTEM.find(name);
        Charset locale = Charsets.ofLocale(environment);
        Charset certain;
        if (stated != null) {
            certain = Charsets.named(stated.name());
        } else {
            // ssh passes on a UTF-8 locale whatever the terminal, so that one says the least.
            certain = locale == null || locale.equals(UTF_8) ? Charsets.fixedBy(entry) : locale;
        }
        Charset likely = Objects.requireNonNullElseGet(locale, () -> Charsets.usualFor(entry));
        boolean plain = !environment.getOrDefault("NO_COLOR", "").isEmpty() || name.matches(".*-(m|mono)(-.*)?");
        int colors = plain ? 0 : colors(name, entry, environment, statedColors);
        return new TerminalProfile(name, entry, Objects.requireNonNullElse(certain, likely), colors, certain == null);
    }

    /** Whether {@link #of} does no I/O for this name, and so may run on an event loop. */
    public static boolean isReady(String term) {
        return term.isEmpty() || Database.BUILT_IN.containsKey(safe(term));
    }

    public TerminalProfile withCharset(Charset confirmed) {
        return new TerminalProfile(term, terminfo, confirmed, colors, charsetIsGuess);
    }

    public TerminalProfile withColors(int confirmed) {
        return new TerminalProfile(term, terminfo, charset, confirmed, charsetIsGuess);
    }

    private static String safe(String term) {
        return term.substring(0, Math.min(term.length(), MAX_TERM_LENGTH))
                .replaceAll("[^!-~]", "?")
                .toLowerCase(Locale.ROOT);
    }

    private static int colors(String name, Terminfo entry, Map<String, String> environment, int stated) {
        int colors = entry.has("setaf") || entry.has("setf") ? entry.number("colors") : 0;
        if (entry.isEcma48()) {
            // COLORTERM outlives a change of TERM, so it does not give colour to a terminal that has none.
            boolean direct = entry.flag("RGB")
                    || name.matches(".*-(direct|truecolor|24bit).*")
                    || (colors > 0 && environment.getOrDefault("COLORTERM", "").matches("(?i)truecolor|24bit"));
            int named = direct ? TRUE_COLOR : name.contains("256col") ? 256 : name.contains("16col") ? 16 : 0;
            colors = Math.max(colors, Math.max(named, stated));
        }
        return colors >= TRUE_COLOR ? TRUE_COLOR : colors >= 256 ? 256 : colors >= 16 ? 16 : colors >= 8 ? 8 : 0;
    }
}
