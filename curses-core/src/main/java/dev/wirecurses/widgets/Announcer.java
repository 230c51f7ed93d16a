package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Narrator;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.widgets.PageTranscript.Kind;
import dev.wirecurses.widgets.PageTranscript.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a page to a caller in line mode: all of it when it opens, and after that only what has changed. */
final class Announcer {
    private static final Pattern FIGURES = Pattern.compile("\\P{L}+");

    /** What the caller knows of a layer. */
    static final class Heard {
        /** The keys of the last drawing's lines. Equal ones are told apart by their order. */
        private Set<Object> drawn = Set.of();

        /** Those of them that have been held back. */
        private Set<Object> owed = Set.of();

        /** Their words, by which a line that only has new figures is known. */
        private Set<String> wordings = Set.of();

        private Set<Object> owedFigures = Set.of();
        private @Nullable Object chosen;
        private boolean begun;
    }

    private final Ui ui;
    private final AnnouncementDelay words;
    private final AnnouncementDelay figures;
    private @Nullable Layer last;
    private boolean answering;
    private boolean again;
    private boolean wasSilent;
    private boolean justSwitched;

    Announcer(Ui ui) {
        this.ui = ui;
        words = new AnnouncementDelay(ui);
        figures = new AnnouncementDelay(ui);
    }

    /** What the next drawing changes is the answer to a key. */
    void keyPressed() {
        answering = true;
    }

    /** The page is not being read out. */
    void silent() {
        again = true;
        wasSilent = true;
    }

    /** Another terminal may have come, which has been told nothing. A switch to line mode has had its reading. */
    void eventRead(Event event) {
        again |= event instanceof TerminalChange && !justSwitched;
        justSwitched = false;
    }

    void readAgain() {
        again = true;
    }

    /** Starts afresh, and leaves no timer whose message could reach what comes after the last page. */
    void reset() {
        last = null;
        words.stop();
        figures.stop();
    }

    void say(StyledText text) {
        text.lines().stream().filter(line -> !line.toString().isBlank()).forEach(this::sayLine);
    }

    private void sayLine(StyledText line) {
        Narrator narrator = ui.screen().narrator();
        Style under = ui.fitted.style(Role.TEXT);
        line.spans()
                .forEach(span ->
                        narrator.add(span.text(), span.style().apply(ui.fitted).over(under)));
        narrator.endLine();
    }

    PageTranscript begin(Layer layer) {
        // A dialog leaves the page beneath as the caller remembers it.
        return new PageTranscript(
                again || !layer.heard.begun || last == null || (!layer.equals(last) && !last.isPopup));
    }

    /** {@code number} is what the caller has typed of one. */
    void read(Layer layer, PageTranscript reading, String number) {
        boolean returned = !layer.equals(last);
        boolean whole = reading.isWhole;
        PageTranscript.Prompt prompt = reading.prompt;
        String typed = prompt == null ? number : prompt.typed().get();
        if (whole) {
            reset();
        }
        if (returned) {
            layer.heard.chosen = null;
        }
        List<Line> news = news(layer.heard, reading.lines, whole, !typed.isEmpty());
        news.forEach(line -> say(
                line.kind() == Kind.CHOSEN ? StyledText.of("> ", Role.ACCENT).and(line.text()) : line.text()));
        if (whole && (reading.showsKeys || layer.isPopup)) {
            say(LineCommands.summary(layer.hints(), prompt != null));
        }
        String label = prompt != null ? prompt.label() : number.isEmpty() ? "" : LineModeInput.NUMBER;
        if (reading.asksSecret) {
            ui.screen().narrator().secretPrompt(label, typed);
        } else {
            ui.screen().narrator().prompt(label, typed);
        }
        reading.onceRead.forEach(Runnable::run);
        last = layer;
        answering = false;
        again = false;
        justSwitched = wasSilent;
        wasSilent = false;
    }

    private List<Line> news(Heard heard, List<Line> lines, boolean whole, boolean typing) {
        Map<Object, Integer> counts = new HashMap<>();
        List<Object> keys = lines.stream()
                .<Object>map(line -> List.of(line.key(), counts.merge(line.key(), 1, Integer::sum)))
                .toList();
        Set<Object> owed = new HashSet<>();
        Set<Object> owedFigures = new HashSet<>();
        Set<Object> due = new HashSet<>();
        Set<String> wordings = new HashSet<>();
        Object chosen = null;
        for (int index = 0; index < keys.size(); index++) {
            Line line = lines.get(index);
            Object key = keys.get(index);
            String wording = FIGURES.matcher(line.text().toString()).replaceAll("");
            boolean fresh = !heard.drawn.contains(key);
            boolean moved = line.kind() == Kind.CHOSEN && !key.equals(heard.chosen) && (!fresh || answering);
            wordings.add(wording);
            chosen = line.kind() == Kind.CHOSEN ? key : chosen;
            if (whole || moved || (fresh && line.kind() == Kind.URGENT)) {
                due.add(key);
            } else if (fresh && line.kind() != Kind.BACKGROUND) {
                (answering ? due : heard.wordings.contains(wording) ? owedFigures : owed).add(key);
            } else if (heard.owed.contains(key)) {
                owed.add(key);
            } else if (heard.owedFigures.contains(key)) {
                owedFigures.add(key);
            }
        }
        if (!owed.isEmpty() && words.admits()) {
            due.addAll(owed);
            owed.clear();
        }
        if (!owedFigures.isEmpty() && !typing && !answering && figures.admits()) {
            due.addAll(owedFigures);
            owedFigures.clear();
        }
        heard.drawn = new HashSet<>(keys);
        heard.owed = owed;
        heard.owedFigures = owedFigures;
        heard.wordings = wordings;
        heard.chosen = chosen;
        heard.begun = true;
        List<Line> news = new ArrayList<>();
        for (int index = 0; index < keys.size(); index++) {
            if (due.contains(keys.get(index))) {
                news.add(lines.get(index));
            }
        }
        return news;
    }
}
