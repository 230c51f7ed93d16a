package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.terminfo.Charsets;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one batch of questions to the terminal, and what its answers have shown. The batch goes out just before the
 * screen is first cleared, so whatever a terminal prints of it is wiped away.
 */
final class Probes {
    enum Feature {
        REPEAT_ASCII,
        REPEAT_UNICODE,
        MARGINS,
        SYNCHRONIZED_OUTPUT,
        /** It measures whole clusters already, or will when asked to. */
        GRAPHEMES,
        GRAPHEMES_WHEN_ASKED,
        KITTY_KEYBOARD,
        STYLED_UNDERLINES
    }

    /** A two-byte letter and four repeats of it. */
    private static final String UNICODE_SAMPLE = "\303\251\033[4b";
    /** A space and two repeats. With the letter, each thing that the terminal does adds its own bit to the column. */
    private static final String ASCII_SAMPLE = " \033[2b";

    private static final int SAMPLE_COLUMNS = 10;
    private static final String QUERIES = "\033[?69$p\033[?2026$p\033[?2027$p\033[?u"
            // A curly underline and a true colour, and the question what the rendition now is.
            + "\033[4:3m\033[48;2;1;2;3m\033P$qm\033\\\033[m";

    private static final Pattern CURSOR = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R");
    private static final Pattern MODE = Pattern.compile("\033\\[\\?(69|2026|2027);([123])\\$y");
    private static final Pattern KEYBOARD = Pattern.compile("\033\\[\\?\\d*u");
    private static final Pattern RENDITION = Pattern.compile("\033P[01]\\$r([\\d:;]*)m.*", Pattern.DOTALL);
    private static final Pattern TRUE_COLOR = Pattern.compile("48[:;]2[:;](\\d?[:;])?1[:;]2[:;]3");
    private static final Pattern ATTRIBUTES = Pattern.compile("\033\\[[?=][\\d;]*c");
    private static final String CTERM = "\033[=67;84;101;114;109;";

    private final Capabilities can;
    private final Set<Feature> confirmed = EnumSet.noneOf(Feature.class);
    private TerminalProfile profile;
    private boolean sent;
    private boolean sentUnicode;
    private boolean awaitsCursor;
    private boolean awaitsAttributes;
    private int cursorReportsAsked;

    Probes(TerminalProfile profile, Capabilities can) {
        this.profile = profile;
        this.can = can;
    }

    TerminalProfile profile() {
        return profile;
    }

    boolean confirmed(Feature feature) {
        return confirmed.contains(feature);
    }

    /** REP works for the code points below this. */
    int repeatable() {
        return confirmed(Feature.REPEAT_UNICODE) ? Character.MAX_VALUE : confirmed(Feature.REPEAT_ASCII) ? 0x7f : 0;
    }

    boolean awaitsReplies() {
        return awaitsAttributes;
    }

    int takeCursorReportsAsked() {
        int asked = cursorReportsAsked;
        cursorReportsAsked = 0;
        return asked;
    }

    void skip() {
        sent = true;
    }

    /** Does nothing the second time, or for a terminal that has nothing to tell. */
    void send(Wire wire, int rows, int columns) {
        if (sent || !can.ecma48 || !can.addressable || !(profile.charsetIsGuess() || can.highlights.colors > 0)) {
            return;
        }
        sent = true;
        if (rows >= 2 && columns >= SAMPLE_COLUMNS && (profile.charsetIsGuess() || can.xtermLike)) {
            sentUnicode = profile.charsetIsGuess() || profile.charset().equals(UTF_8);
            // On the second row, since a report from the first looks like F3 with a modifier.
            wire.put("\033[2;1H");
            wire.put(sentUnicode ? UNICODE_SAMPLE : " ");
            wire.put(ASCII_SAMPLE);
            wire.put("\033[6n");
            awaitsCursor = true;
            cursorReportsAsked++;
        }
        if (can.xtermLike) {
            wire.put(QUERIES);
        }
        // Every terminal that answers anything answers this, so it marks the end.
        wire.put("\033[c");
        awaitsAttributes = true;
    }

    /** Returns whether the reply told something new. */
    boolean accept(String reply) {
        TerminalProfile before = profile;
        int known = confirmed.size();
        Matcher cursor = CURSOR.matcher(reply);
        if (awaitsCursor && cursor.matches()) {
            awaitsCursor = false;
            acceptCursor(Integer.parseInt(cursor.group(1)), Integer.parseInt(cursor.group(2)) - 1);
        } else if (awaitsAttributes && ATTRIBUTES.matcher(reply).matches()) {
            awaitsAttributes = false;
            if (reply.startsWith(CTERM)) {
                confirmCharset(Charsets.CP437);
                confirmTrueColor();
            }
        } else if (sent && can.xtermLike) {
            acceptQuery(reply);
        }
        return confirmed.size() != known
                || !profile.charset().equals(before.charset())
                || profile.colors() != before.colors();
    }

    private void acceptCursor(int row, int advance) {
        // NetRunner reports 1;1 wherever the cursor is.
        if (row != 2 || advance < 1 || advance >= SAMPLE_COLUMNS) {
            return;
        }
        // The letter and the space make two columns in UTF-8, three as single bytes, and one if high bytes are dropped.
        boolean utf8 = advance % 2 == 0;
        int repeated = advance == 1 ? 0 : advance - 2;
        confirm(Feature.REPEAT_ASCII, (repeated & 2) != 0);
        if (sentUnicode) {
            confirm(Feature.REPEAT_UNICODE, utf8 && repeated == 6);
            Charset usual = Charsets.usualFor(profile.terminfo());
            confirmCharset(utf8 ? UTF_8 : usual.equals(UTF_8) ? US_ASCII : usual);
        }
    }

    private void acceptQuery(String reply) {
        Matcher mode = MODE.matcher(reply);
        Matcher rendition = RENDITION.matcher(reply);
        if (mode.matches()) {
            switch (mode.group(1)) {
                case "69" -> confirmed.add(Feature.MARGINS);
                case "2026" ->
                    confirm(Feature.SYNCHRONIZED_OUTPUT, !mode.group(2).equals("3"));
                default -> {
                    confirmed.add(Feature.GRAPHEMES);
                    confirm(Feature.GRAPHEMES_WHEN_ASKED, mode.group(2).equals("2"));
                }
            }
        } else if (rendition.matches()) {
            confirm(Feature.STYLED_UNDERLINES, (";" + rendition.group(1) + ";").contains(";4:3;"));
            if (TRUE_COLOR.matcher(rendition.group(1)).find()) {
                confirmTrueColor();
            }
        } else {
            confirm(Feature.KITTY_KEYBOARD, KEYBOARD.matcher(reply).matches());
        }
    }

    private void confirm(Feature feature, boolean shown) {
        if (shown) {
            confirmed.add(feature);
        }
    }

    private void confirmCharset(Charset charset) {
        if (profile.charsetIsGuess()) {
            profile = profile.withCharset(charset);
        }
    }

    private void confirmTrueColor() {
        if (profile.colors() > 0) {
            profile = profile.withColors(TerminalProfile.TRUE_COLOR);
        }
    }
}
