package dev.wirecurses.internal.screen;

import dev.wirecurses.internal.grid.Narration;
import dev.wirecurses.internal.grid.TextLine;
import java.util.ArrayList;
import java.util.List;

/** What an app has said since its last refresh, held back so that it arrives with the next frame. */
public final class PendingNarration {
    private final Narration said = new Narration();
    private final StringBuilder text = new StringBuilder(0);
    private final List<TextLine.Run> runs = new ArrayList<>(0);
    private boolean changed;
    private boolean drawn;

    public void add(String more, long style) {
        text.append(more);
        runs.add(new TextLine.Run(text.length(), style));
    }

    public void endLine() {
        said.add(runs.isEmpty() ? TextLine.plain("") : new TextLine(text.toString(), List.copyOf(runs)));
        text.setLength(0);
        text.trimToSize();
        runs.clear();
        changed = true;
    }

    public void prompt(String label, String typed) {
        changed |= !label.equals(said.label) || !typed.equals(said.typed);
        said.label = label;
        said.typed = typed;
    }

    public void replaceCells(boolean secret) {
        said.secret = secret;
        said.replacesCells = true;
        changed = true;
    }

    /** Some cells are on their way to the picture. */
    void drawn() {
        drawn = true;
    }

    void keyRead() {
        said.answersKey = true;
    }

    boolean hasChanged() {
        return changed;
    }

    /** Under the picture's lock. Returns whether there was anything new. */
    boolean moveTo(Narration shown) {
        said.moveLinesTo(shown);
        // A refresh that draws nothing must not uncover the cells that the last one spoke for.
        shown.replacesCells = said.replacesCells || (shown.replacesCells && !drawn);
        if (!shown.replacesCells) {
            prompt("", "");
        }
        shown.secret = said.secret;
        shown.label = said.label;
        shown.typed = said.typed;
        shown.answersKey |= said.answersKey;
        boolean any = changed;
        said.replacesCells = false;
        said.answersKey = false;
        drawn = false;
        changed = false;
        return any;
    }
}
