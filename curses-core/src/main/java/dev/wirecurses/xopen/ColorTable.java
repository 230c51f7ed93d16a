package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.COLOR_BLACK;
import static dev.wirecurses.xopen.Curses.COLOR_WHITE;
import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.xopen.Curses.ColorContent;
import dev.wirecurses.xopen.Curses.PairContent;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** C's colour numbers and pairs. It tells the screen what each pair comes to. */
final class ColorTable {
    private static final int PAIRS = Style.MAX_PAIR + 1;
    private static final PairContent UNDEFINED = new PairContent(COLOR_BLACK, COLOR_BLACK);

    private final Desktop desktop;
    private final Map<Integer, ColorContent> redefined = new HashMap<>();
    private final Map<Integer, PairContent> pairs = new HashMap<>();
    /** The same pairs by their colours, the least recently asked for first. */
    private final Map<PairContent, Set<Integer>> numbers = new LinkedHashMap<>(16, 0.75f, true);

    private final BitSet taken = new BitSet(0);
    private PairContent defaults = new PairContent(COLOR_WHITE, COLOR_BLACK);
    private boolean allowsDefaults;
    private boolean started;

    ColorTable(Desktop desktop) {
        this.desktop = desktop;
    }

    int available() {
        return Math.min(256, desktop.profile().colors());
    }

    boolean canChange() {
        return available() == 256;
    }

    void start() {
        started = available() > 0;
        if (started) {
            show(0, defaults);
        }
    }

    int colors() {
        return started ? available() : 0;
    }

    int pairs() {
        return started ? PAIRS : 0;
    }

    boolean assumeDefaults(int foreground, int background) {
        if (available() == 0 || foreground >= available() || background >= available()) {
            return false;
        }
        allowsDefaults = true;
        defaults = new PairContent(Math.max(-1, foreground), Math.max(-1, background));
        showAll();
        return true;
    }

    boolean defineColor(int color, int red, int green, int blue) {
        if (!canChange()
                || color < 0
                || color >= colors()
                || Math.min(red, Math.min(green, blue)) < 0
                || Math.max(red, Math.max(green, blue)) > 1000) {
            return false;
        }
        redefined.put(color, new ColorContent(red, green, blue));
        showAll();
        return true;
    }

    @Nullable
    ColorContent content(int color) {
        if (color < 0 || color >= colors()) {
            return null;
        }
        int rgb = Color.indexed(color).toRgb();
        return redefined.getOrDefault(
                color,
                new ColorContent(
                        scale(rgb >> 16, 255, 1000), scale(rgb >> 8 & 0xff, 255, 1000), scale(rgb & 0xff, 255, 1000)));
    }

    private static int scale(int value, int from, int to) {
        return (value * to + from / 2) / from;
    }

    boolean definePair(int pair, int foreground, int background) {
        if (pair < 1 || pair >= pairs() || !isColor(foreground) || !isColor(background)) {
            return false;
        }
        forget(pair);
        PairContent content = new PairContent(Math.max(-1, foreground), Math.max(-1, background));
        pairs.put(pair, content);
        numbers.computeIfAbsent(content, unused -> new TreeSet<>()).add(pair);
        taken.set(pair);
        show(pair, content);
        return true;
    }

    private boolean isColor(int color) {
        return color < 0 ? allowsDefaults : color < colors();
    }

    @Nullable
    PairContent pair(int pair) {
        if (pair < 0 || pair >= pairs()) {
            return null;
        }
        return pair == 0 ? defaults : pairs.getOrDefault(pair, UNDEFINED);
    }

    int find(int foreground, int background) {
        PairContent content = new PairContent(foreground, background);
        Set<Integer> found = numbers.get(content);
        if (found != null) {
            return found.iterator().next();
        }
        return started && content.equals(defaults) ? 0 : -1;
    }

    int allocate(int foreground, int background) {
        int pair = find(foreground, background);
        if (pair >= 0) {
            return pair;
        }
        pair = taken.nextClearBit(1);
        if (pair == PAIRS) {
            pair = numbers.values().iterator().next().iterator().next();
        }
        return definePair(pair, foreground, background) ? pair : ERR;
    }

    boolean free(int pair) {
        if (!forget(pair)) {
            return false;
        }
        show(pair, defaults);
        return true;
    }

    void resetPairs() {
        List.copyOf(pairs.keySet()).forEach(this::free);
    }

    private boolean forget(int pair) {
        PairContent old = pairs.remove(pair);
        if (old == null) {
            return false;
        }
        numbers.computeIfPresent(old, (content, same) -> same.remove(pair) && same.isEmpty() ? null : same);
        taken.clear(pair);
        return true;
    }

    private void showAll() {
        show(0, defaults);
        pairs.forEach(this::show);
    }

    private void show(int pair, PairContent content) {
        desktop.screen()
                .definePair(
                        pair,
                        color(content.fg() < 0 ? defaults.fg() : content.fg()),
                        color(content.bg() < 0 ? defaults.bg() : content.bg()));
    }

    private Color color(int number) {
        ColorContent own = redefined.get(number);
        if (own != null) {
            return Color.rgb(scale(own.red(), 1000, 255), scale(own.green(), 1000, 255), scale(own.blue(), 1000, 255));
        }
        return number < 0 ? Color.DEFAULT : Color.indexed(number);
    }
}
