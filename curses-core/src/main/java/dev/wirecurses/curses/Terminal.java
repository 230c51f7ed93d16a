package dev.wirecurses.curses;

import dev.wirecurses.internal.screen.Attachments;
import dev.wirecurses.internal.terminfo.FeatureNames;
import dev.wirecurses.internal.terminfo.KnownTerminal;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** What is known of a caller's terminal. Apps seldom need it: whatever they draw degrades to what it can show. */
public final class Terminal {
    /** The most that {@link Screen#copyToClipboard} takes, in bytes of UTF-8. */
    public static final int MAX_CLIPBOARD_BYTES = Attachments.MAX_COPIED_BYTES;

    /** The relative luminance on which black text and white text have the same contrast. */
    private static final double MIDDLE_LUMINANCE = 0.179;

    private final TerminalProfile profile;

    Terminal(TerminalProfile profile) {
        this.profile = profile;
    }

    /** Returns the TERM that the client sent, in lower case. */
    public String name() {
        return profile.term();
    }

    /** Returns the encoding of text on the wire. */
    public Charset charset() {
        return profile.charset();
    }

    /** Returns how many colours it shows: 0 for none, 16777216 for true colour. */
    public int colors() {
        return profile.colors();
    }

    /** Returns the default background. It is empty until the terminal has answered, and many never do. */
    public Optional<Color> background() {
        int rgb = profile.background();
        return rgb == TerminalProfile.UNKNOWN_BACKGROUND ? Optional.empty() : Optional.of(Color.rgb(rgb));
    }

    /** Returns whether the background is known, and black text shows better on it than white. */
    public boolean isLight() {
        int rgb = profile.background();
        return rgb != TerminalProfile.UNKNOWN_BACKGROUND
                && 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb) > MIDDLE_LUMINANCE;
    }

    /** Returns whether the background is known, and is not light. An unknown one is neither. */
    public boolean isDark() {
        return background().isPresent() && !isLight();
    }

    private static double linear(int component) {
        double level = (component & 0xff) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    /** Returns whether changes reach the caller as plain lines, for a screen reader or a terminal with no cursor. */
    public boolean isLineMode() {
        return profile.isLineMode();
    }

    /** Returns whether reverse video shows. Where it does not, a choice needs a mark in its text. */
    public boolean hasReverseVideo() {
        return (profile.terminfo().has("rev") || profile.terminfo().has("smso"))
                && profile.terminfo().number("xmc") <= 0;
    }

    /** Returns whether {@link Screen#copyToClipboard} sends anything. */
    public boolean hasClipboard() {
        return profile.has(TerminalTrait.CLIPBOARD);
    }

    /** Returns the known terminal that this was recognised as, such as {@code PuTTY}. It is for people to read. */
    public Optional<String> recognizedAs() {
        return Optional.ofNullable(profile.recognition().terminal()).map(KnownTerminal::name);
    }

    /**
     * Returns what it was recognised by, such as {@code XTVERSION kitty(0.26.5)}, or for an unknown terminal the most
     * telling thing that it said. It is for people to read.
     */
    public String evidence() {
        return profile.recognition().reason();
    }

    /** Returns the features in use and the faults that are worked around. The names are for people, and may change. */
    public List<String> features() {
        return FeatureNames.inUse(profile);
    }

    @Override
    public String toString() {
        return name() + " (" + charset() + ", " + colors() + " colours)";
    }
}
