package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A caller's terminal, less its size, from what the caller said and then from what the terminal answered.
 *
 * @param term as sent, but in lower case, cut to {@value #MAX_TERM_LENGTH} characters and with {@code ?} for each
 *     that is not printable ASCII
 * @param charset UTF-8 or a single-byte superset of ASCII
 * @param colors 0, 8, 16, 256 or {@value #TRUE_COLOR}
 * @param charsetIsGuess whether the terminal's own behaviour should overrule the charset
 * @param traits those that were asked for or observed; {@link #has} adds those of the recognised terminal
 * @param background as {@code 0xRRGGBB}, or {@value #UNKNOWN_BACKGROUND}
 * @param confirmed the names of the features that the probes have found
 */
public record TerminalProfile(
        String term,
        Terminfo terminfo,
        Charset charset,
        int colors,
        boolean charsetIsGuess,
        Set<TerminalTrait> traits,
        int background,
        Recognition recognition,
        List<String> confirmed) {
    public static final int UNKNOWN_BACKGROUND = -1;
    /** Asks for line mode. OpenSSH passes on the variables that begin with {@code LC_}. */
    public static final String LINE_MODE_VARIABLE = "LC_LINE_MODE";

    public static final int TRUE_COLOR = 1 << 24;
    public static final int MAX_TERM_LENGTH = 64;

    /** A terminal that is just what its entry says. */
    public TerminalProfile(String term, Terminfo terminfo, Charset charset, int colors, boolean charsetIsGuess) {
        this(
                term,
                terminfo,
                charset,
                colors,
                charsetIsGuess,
                Set.of(),
                UNKNOWN_BACKGROUND,
                new Recognition(null, Evidence.TERM, term),
                List.of());
    }

    /**
     * Reads files unless {@link #isReady}.
     *
     * @param stated the charset that the transport negotiated, if any
     * @param statedColors the number of colours that the transport negotiated, or 0
     */
    public static TerminalProfile of(
            String term, Map<String, String> environment, @Nullable Charset stated, int statedColors) {
        String name = safe(term);
        Terminfo entry = TerminfoDatabase.SYSTEM.find(name);
        Charset locale = Charsets.ofLocale(environment);
        Charset certain;
        if (stated != null) {
            certain = Charsets.named(stated.name());
        } else {
            // ssh passes on a UTF-8 locale whatever the terminal, so that one says the least.
            certain = locale == null || locale.equals(UTF_8) ? Charsets.fixedBy(entry) : locale;
        }
        Charset likely = Objects.requireNonNullElseGet(locale, () -> Charsets.usualFor(entry));
        int colors = wantsNoColor(name, environment) ? 0 : colors(name, entry, environment, statedColors);
        return new TerminalProfile(name, entry, Objects.requireNonNullElse(certain, likely), colors, certain == null)
                .with(TerminalTrait.CURSORLESS, !entry.has("cup") || entry.flag("hc") || entry.flag("os"))
                .with(TerminalTrait.LINE_MODE, wantsLines(name, environment))
                .recognizing(Evidence.TERM, name);
    }

    /** A MUD client has what it says that it has, whatever terminal it names. */
    public static TerminalProfile of(
            String term, Map<String, String> environment, @Nullable Charset stated, MudClient client) {
        String name = safe(term);
        int colors = wantsNoColor(name, environment) ? 0 : client.colors();
        Charset charset = stated == null ? client.charset() : Charsets.named(stated.name());
        return new TerminalProfile(name, client.entry(), charset, colors, false)
                .with(TerminalTrait.WHOLE_LINES)
                .with(TerminalTrait.CURSORLESS, !client.movesCursor())
                .with(TerminalTrait.NEWLINE_RETURNS)
                .with(TerminalTrait.LINE_MODE, client.hasScreenReader() || wantsLines(name, environment))
                .recognizing(Evidence.CLIENT, safe(client.name()) + ", MTTS " + client.abilities());
    }

    /** Whether {@link #of} does no I/O for this name, and so may run on an event loop. */
    public static boolean isReady(String term) {
        return term.isEmpty() || TerminfoDatabase.BUILT_IN.containsKey(safe(term));
    }

    public boolean has(TerminalTrait trait) {
        return traits.contains(trait) || recognition.has(trait);
    }

    /** Whether characters of ambiguous width take two cells. */
    public boolean ambiguousIsWide() {
        return has(TerminalTrait.AMBIGUOUS_WIDE);
    }

    /** Whether LF is shown as CR LF. */
    public boolean newlineReturns() {
        return has(TerminalTrait.NEWLINE_RETURNS);
    }

    /** Whether delete-character must not be used. */
    public boolean deleteIsBroken() {
        return has(TerminalTrait.BROKEN_DELETE);
    }

    /** Whether emoji that are joined by U+200D are drawn whole. */
    public boolean joinsClusters() {
        return has(TerminalTrait.JOINED_CLUSTERS);
    }

    /** Whether the mouse may be tracked. Escape matters more. */
    public boolean tracksMouse() {
        return terminfo.isEcma48() && terminfo.has("kmous") && !has(TerminalTrait.MOUSE_HOLDS_ESCAPE);
    }

    public boolean hasTitle() {
        return (terminfo.isEcma48() && terminfo.flag("XT"))
                || terminfo.strings().getOrDefault("TS", "").startsWith("\033]");
    }

    /** Whether changes are printed as lines, because that was asked for or nothing else can be done. */
    public boolean isLineMode() {
        return has(TerminalTrait.LINE_MODE) || has(TerminalTrait.CURSORLESS);
    }

    public TerminalProfile with(TerminalTrait trait) {
        return with(trait, true);
    }

    public TerminalProfile with(TerminalTrait trait, boolean present) {
        if (traits.contains(trait) == present) {
            return this;
        }
        Set<TerminalTrait> changed = EnumSet.of(trait);
        changed.addAll(traits);
        if (!present) {
            changed.remove(trait);
        }
        return new TerminalProfile(
                term,
                terminfo,
                charset,
                colors,
                charsetIsGuess,
                Set.copyOf(changed),
                background,
                recognition,
                confirmed);
    }

    public TerminalProfile withCharset(Charset shown) {
        return new TerminalProfile(
                term, terminfo, shown, colors, charsetIsGuess, traits, background, recognition, confirmed);
    }

    public TerminalProfile withColors(int shown) {
        return new TerminalProfile(
                term, terminfo, charset, shown, charsetIsGuess, traits, background, recognition, confirmed);
    }

    public TerminalProfile withBackground(int rgb) {
        return new TerminalProfile(
                term, terminfo, charset, colors, charsetIsGuess, traits, rgb, recognition, confirmed);
    }

    public TerminalProfile withConfirmed(List<String> names) {
        return new TerminalProfile(
                term, terminfo, charset, colors, charsetIsGuess, traits, background, recognition, names);
    }

    /**
     * Takes this for the known terminal that the evidence points to, unless a more telling clue has been heard. Only the
     * terminal's own answers change its colours and charset: TERM has had its say through the entry.
     */
    public TerminalProfile recognizing(Evidence clue, String evidence) {
        Recognition found = Recognition.of(clue, cut(evidence).replaceAll("[^ -~]", "?"));
        if (!found.overrules(recognition)) {
            return this;
        }
        TerminalProfile next = new TerminalProfile(
                term, terminfo, charset, colors, charsetIsGuess, traits, background, found, confirmed);
        KnownTerminal known = found.terminal();
        if (known == null || clue.compareTo(Evidence.PRIMARY) < 0) {
            return next;
        }
        return next.withColors(colors > 0 ? Math.max(colors, known.colors()) : 0)
                .withCharset(charsetIsGuess ? Objects.requireNonNullElse(known.charset(), charset) : charset);
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TERM_LENGTH));
    }

    private static boolean wantsNoColor(String name, Map<String, String> environment) {
        return !environment.getOrDefault("NO_COLOR", "").isEmpty() || name.matches(".*-(m|mono)(-.*)?");
    }

    private static boolean wantsLines(String name, Map<String, String> environment) {
        return name.matches(".*-lines(-.*)?")
                || !environment.getOrDefault(LINE_MODE_VARIABLE, "").matches("(?i)|0|no|off|false");
    }

    private static String safe(String term) {
        return cut(term).replaceAll("[^!-~]", "?").toLowerCase(Locale.ROOT);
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
