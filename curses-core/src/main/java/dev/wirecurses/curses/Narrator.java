package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.TextLine;
import dev.wirecurses.internal.screen.PendingNarration;
import dev.wirecurses.internal.screen.ScreenState;

/**
 * Says in words what a screen shows, to a caller in line mode. Without it the server reads the cells as well as it can.
 * Lines go out with the next refresh, and out of line mode every call does nothing. Control characters are shown as text.
 *
 * <pre>{@code
 * screen.narrator().say("You are in a cave.").prompt("Go: ", typed);
 * }</pre>
 */
public final class Narrator {
    private final ScreenState state;

    Narrator(ScreenState state) {
        this.state = state;
    }

    /** Prints a line. If a slow caller is more than 131,072 characters behind, the oldest lines are skipped. */
    public Narrator say(String line) {
        return add(line, Style.DEFAULT).endLine();
    }

    /** Adds a piece in a style to a line that {@link #endLine} will print. */
    public Narrator add(String text, Style style) {
        if (isHeard()) {
            pending().add(text, TextLine.style(style.attributes, style.paint));
        }
        return this;
    }

    /** Prints the pieces that were added. */
    public Narrator endLine() {
        if (isHeard()) {
            pending().endLine();
        }
        return this;
    }

    /**
     * Says that the lines stand for what the next refresh draws, so its cells are not read, and leaves a line open for
     * typing. Only the change from the last prompt is echoed. Call it at every drawing, with two empty strings if
     * nothing is asked. To keep an answer in the transcript, {@link #say} the label and the answer together.
     */
    public Narrator prompt(String label, String typed) {
        return prompt(label, typed, false);
    }

    /** The same for a password: a MUD client is told not to show what is typed. Give stars or nothing to echo. */
    public Narrator secretPrompt(String label, String stars) {
        return prompt(label, stars, true);
    }

    private Narrator prompt(String label, String typed, boolean secret) {
        if (isHeard()) {
            pending().prompt(label, typed);
            pending().replaceCells(secret);
        }
        return this;
    }

    private boolean isHeard() {
        return state.profile().isLineMode();
    }

    private PendingNarration pending() {
        return state.compositor().narration();
    }
}
