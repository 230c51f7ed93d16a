package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.terminfo.Charsets;
import dev.wirecurses.internal.terminfo.Evidence;
import dev.wirecurses.internal.terminfo.FeatureNames;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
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
        /** It sets the eighth bit for Alt, and will send ESC instead when asked to. */
        ALT_SENDS_ESCAPE,
        STYLED_UNDERLINES
    }

    /** A two-byte letter that is narrow everywhere, ñ, and four repeats of it. */
    private static final String UNICODE_SAMPLE = "\303\261\033[4b";
    /** A space and two repeats. With the letter, each thing that the terminal does adds its own bit to the column. */
    private static final String ASCII_SAMPLE = " \033[2b";

    /** On the third row, § for its ambiguous width. Unlike a line's bytes, its own are no controls in Latin-1. */
    private static final String AMBIGUOUS_SAMPLE = "\033[3;1H\302\247\033[6n";

    private static final int SAMPLE_COLUMNS = 10;
    /** The secondary attributes and the background. BEL would ring on a terminal that does not know OSC. */
    private static final String SHORT_QUERIES = "\033[>c\033]11;?\033\\";

    private static final String QUERIES = "\033[>0q\033[?69$p\033[?1036$p\033[?2026$p\033[?2027$p\033[?u"
            // A curly underline and a true colour, and the question what the rendition now is.
            + "\033[4:3m\033[48;2;1;2;3m\033P$qm\033\\\033[m";

    private static final Pattern CURSOR = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R");
    private static final Pattern MODE = Pattern.compile("\033\\[\\?(69|1036|2026|2027);([123])\\$y");
    private static final Pattern KEYBOARD = Pattern.compile("\033\\[\\?\\d*u");
    private static final Pattern RENDITION = Pattern.compile("\033P[01]\\$r([\\d:;]*)m.*", Pattern.DOTALL);
    private static final Pattern TRUE_COLOR = Pattern.compile("48[:;]2[:;](\\d?[:;])?1[:;]2[:;]3");
    private static final Pattern ATTRIBUTES = Pattern.compile("\033\\[[?=][\\d;]*c");
    private static final Pattern SECONDARY = Pattern.compile("\033\\[(>[\\d;]*)c");
    private static final Pattern VERSION = Pattern.compile("\033P>\\|([^\033\007]*)(\007|\033\\\\)");
    private static final Pattern BACKGROUND = Pattern.compile(
            "\033]11;rgba?:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})(/\\p{XDigit}{1,4})?(\007|\033\\\\)");

    private final DrawingCapabilities can;
    private final Set<Feature> confirmed = EnumSet.noneOf(Feature.class);
    private TerminalProfile profile;
    private boolean sent;
    private boolean sentUnicode;
    private boolean readsUtf8;
    private boolean awaitsCursor;
    private boolean awaitsWidth;
    private boolean awaitsBackground;
    private boolean awaitsAttributes;
    private int cursorReportsAsked;

    Probes(TerminalProfile profile, DrawingCapabilities can) {
        this.profile = profile;
        this.can = can;
    }

    TerminalProfile profile() {
        return profile;
    }

    void lineMode(boolean on) {
        profile = profile.with(TerminalTrait.LINE_MODE, on);
    }

    boolean confirmed(Feature feature) {
        return confirmed.contains(feature);
    }

    /** REP works for the code points below this. */
    int repeatable() {
        return confirmed(Feature.REPEAT_UNICODE) ? Character.MAX_VALUE : confirmed(Feature.REPEAT_ASCII) ? 0x7f : 0;
    }

    boolean awaitsReplies() {
        return awaitsAttributes || (awaitsBackground && profile.has(TerminalTrait.LATE_BACKGROUND));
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
    void send(FrameWriter writer, int rows, int columns) {
        boolean unicode = profile.charsetIsGuess() || profile.charset().equals(UTF_8);
        if (sent
                || !can.ecma48
                || profile.isLineMode()
                || profile.terminfo().flag("NoProbes")
                || !(profile.charsetIsGuess() || can.styling.colors > 0)) {
            return;
        }
        sent = true;
        if (rows >= 2 && columns >= SAMPLE_COLUMNS && (unicode || can.xtermLike)) {
            sentUnicode = unicode;
            // On the second row, since a report from the first looks like F3 with a modifier.
            writer.put("\033[2;1H");
            writer.put(sentUnicode ? UNICODE_SAMPLE : " ");
            writer.put(ASCII_SAMPLE);
            writer.put("\033[6n");
            awaitsCursor = true;
            cursorReportsAsked++;
            if (unicode && rows >= 3) {
                writer.put(AMBIGUOUS_SAMPLE);
                awaitsWidth = true;
                cursorReportsAsked++;
            }
        }
        if (can.xtermLike || profile.has(TerminalTrait.SHORT_QUERIES)) {
            writer.put(SHORT_QUERIES);
            awaitsBackground = true;
        }
        if (can.xtermLike) {
            writer.put(QUERIES);
        }
        // Every terminal that answers anything answers this, so it marks the end.
        writer.put("\033[c");
        awaitsAttributes = true;
    }

    /** Returns whether the reply told something new. */
    boolean accept(String reply) {
        TerminalProfile before = profile;
        Matcher cursor = CURSOR.matcher(reply);
        Matcher background = BACKGROUND.matcher(reply);
        if (cursor.matches()) {
            acceptCursor(Integer.parseInt(cursor.group(1)), Integer.parseInt(cursor.group(2)) - 1);
        } else if (awaitsAttributes && ATTRIBUTES.matcher(reply).matches()) {
            awaitsAttributes = false;
            acceptAttributes(reply.substring(2, reply.length() - 1));
        } else if (background.matches()) {
            awaitsBackground = false;
            profile = profile.withBackground(
                    level(background.group(1)) << 16 | level(background.group(2)) << 8 | level(background.group(3)));
        } else if (sent) {
            recognize(Evidence.SECONDARY, SECONDARY.matcher(reply));
            recognize(Evidence.VERSION, VERSION.matcher(reply));
            if (can.xtermLike) {
                acceptQuery(reply);
            }
        }
        return !profile.equals(before);
    }

    private void recognize(Evidence clue, Matcher answer) {
        if (answer.matches()) {
            profile = profile.recognizing(clue, answer.group(1));
        }
    }

    private void acceptAttributes(String attributes) {
        profile = profile.recognizing(Evidence.PRIMARY, attributes);
        // Newer terminals list OSC 52 among their attributes.
        if (attributes.startsWith("?") && (attributes + ";").contains(";52;")) {
            profile = profile.with(TerminalTrait.CLIPBOARD);
        }
    }

    /** Scales a component of one to four hex digits to a byte. */
    private static int level(String digits) {
        return Math.round(Integer.parseInt(digits, 16) * 255f / ((1 << (4 * digits.length())) - 1));
    }

    /** The row tells which sample was measured. NetRunner reports 1;1 wherever the cursor is. */
    private void acceptCursor(int row, int advance) {
        if (row == 2 && awaitsCursor) {
            awaitsCursor = false;
            acceptRepeats(advance);
        } else if (row == 3 && awaitsWidth) {
            awaitsWidth = false;
            profile = profile.with(TerminalTrait.AMBIGUOUS_WIDE, advance == 2 && readsUtf8);
        }
    }

    private void acceptRepeats(int advance) {
        if (advance < 1 || advance >= SAMPLE_COLUMNS) {
            return;
        }
        // The letter and the space make two columns in UTF-8, three as single bytes, and one if high bytes are dropped.
        boolean utf8 = advance % 2 == 0;
        int repeated = advance == 1 ? 0 : advance - 2;
        confirm(Feature.REPEAT_ASCII, (repeated & 2) != 0);
        if (sentUnicode) {
            readsUtf8 = utf8;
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
                case "69" -> confirm(Feature.MARGINS, true);
                case "1036" -> confirm(Feature.ALT_SENDS_ESCAPE, mode.group(2).equals("2"));
                case "2026" ->
                    confirm(Feature.SYNCHRONIZED_OUTPUT, !mode.group(2).equals("3"));
                default -> {
                    confirm(Feature.GRAPHEMES, true);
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
        if (shown && confirmed.add(feature)) {
            profile = profile.withConfirmed(
                    confirmed.stream().map(FeatureNames::of).toList());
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
