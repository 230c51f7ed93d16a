package dev.wirecurses.widgets;

import dev.wirecurses.widgets.PageTranscript.Kind;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** How a built-in widget describes itself to line mode. A {@link Canvas} has one only then. */
final class Description {
    private final Canvas canvas;
    private final PageTranscript reading;

    Description(Canvas canvas, PageTranscript reading) {
        this.canvas = canvas;
        this.reading = reading;
        reading.mute(canvas);
    }

    void say(String text, Role role) {
        say(StyledText.of(text, role));
    }

    void say(StyledText text) {
        item(text, false);
    }

    /** Says something that can have the focus. */
    void item(StyledText text, boolean chosen) {
        StyledText bare = text.onOneLine();
        say(bare.toString(), bare, chosen ? Kind.CHOSEN : Kind.TEXT);
    }

    void say(Object key, StyledText text, Kind kind) {
        reading.say(canvas, new PageTranscript.Line(key, text, kind));
    }

    /** Lets the caller run an action by typing a name. */
    void name(String name, Runnable action) {
        reading.named.putIfAbsent(name.strip().toLowerCase(Locale.ROOT), action);
    }

    /** Lets the caller select a row, counted from 0, by typing its number. */
    void number(int count, IntConsumer select) {
        reading.numbered.add(new PageTranscript.Numbered(canvas.widget, count, select));
    }

    /** Whether all of the page will be read, and not only what has changed. */
    boolean readsWholePage() {
        return reading.isWhole;
    }

    /** Runs an action if this drawing is the one that is read: a frame may take several. */
    void onceRead(Runnable action) {
        reading.onceRead.add(action);
    }

    void secret(boolean secret) {
        reading.asksSecret = secret;
    }

    void prompt(String label, Supplier<String> typed) {
        reading.prompt = new PageTranscript.Prompt(label, typed);
    }

    /** The label of this widget or of the nearest round it, or an empty string. */
    String label() {
        List<Canvas> path = canvas.path();
        return path.stream()
                .map(outer -> reading.labels.getOrDefault(outer.widget, ""))
                .filter(label -> !label.isBlank())
                .findFirst()
                .orElse("")
                .replaceFirst(":\\s*$", "");
    }
}
