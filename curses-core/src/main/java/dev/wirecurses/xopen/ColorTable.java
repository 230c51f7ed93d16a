package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.COLOR_BLACK;
import static dev.wirecurses.xopen.Curses.COLOR_WHITE;
import static dev.wirecurses.xopen.Curses.ERR;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.screen.ScreenState;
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

    private final ScreenState screenState;
    private final Map<Integer, ColorContent> redefined = new HashMap<>();
    private final Map<Integer, PairContent> pairs = new HashMap<>();
    /** The same pairs by their colours, the least recently asked for first. */
    private final Map<PairContent, Set<Integer>> numbers = new LinkedHashMap<>(16, 0.75f, true);

    private final BitSet taken = new BitSet(0);
    private PairContent defaults = new PairContent(COLOR_WHITE, COLOR_BLACK);
    /** What pair_content says. As in ncurses, init_pair changes this and only assume_default_colors what is drawn. */
    private PairContent pairZero = defaults;

    private boolean allowsDefaults;
    /** The app has called start_color, or was told that there was no colour to start. Another terminal may have some. */
    private boolean started;

    ColorTable(ScreenState screenState) {
        this.screenState = screenState;
    }

    int available() {
        return Math.min(256, screenState.profile().colors());
    }

    boolean hasColors() {
        boolean has = available() > 0;
        started |= !has;
        return has;
    }

    boolean canChange() {
        return available() == 256;
    }

    void start() {
        started = true;
        if (available() > 0) {
            show(0, defaults);
            screenState.compositor().modes().undefinedPairs(Colors.indexed(COLOR_BLACK));
        }
    }

    int colors() {
        return started ? available() : 0;
    }

    int pairs() {
        return colors() > 0 ? PAIRS : 0;
    }

    boolean assumeDefaults(int foreground, int background) {
        if (available() == 0 || foreground >= available() || background >= available()) {
            return false;
        }
        allowsDefaults = true;
        defaults = content(foreground, background);
        pairZero = defaults;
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
        screenState.compositor().publishModes();
        return true;
    }

    @Nullable
    ColorContent content(int color) {
        if (color < 0 || color >= colors()) {
            return null;
        }
        int weight = color < 8 ? 680 : 1000;
        return redefined.getOrDefault(
                color, new ColorContent((color & 1) * weight, (color >> 1 & 1) * weight, (color >> 2 & 1) * weight));
    }

    /** From thousandths to a byte, rounded down as the terminals' initc strings do. */
    private static int level(int thousandths) {
        return thousandths * 255 / 1000;
    }

    boolean definePair(int pair, int foreground, int background) {
        if (pair < (allowsDefaults ? 0 : 1) || pair >= pairs() || !isColor(foreground) || !isColor(background)) {
            return false;
        }
        PairContent content = content(foreground, background);
        if (pair == 0) {
            pairZero = content;
            return true;
        }
        forget(pair);
        pairs.put(pair, content);
        numbers.computeIfAbsent(content, unused -> new TreeSet<>()).add(pair);
        taken.set(pair);
        show(pair, content);
        return true;
    }

    private static PairContent content(int foreground, int background) {
        return new PairContent(Math.max(-1, foreground), Math.max(-1, background));
    }

    private boolean isColor(int color) {
        return color < 0 ? allowsDefaults : color < colors();
    }

    @Nullable
    PairContent pair(int pair) {
        if (pair < 0 || pair >= pairs()) {
            return null;
        }
        return pair == 0 ? pairZero : pairs.getOrDefault(pair, UNDEFINED);
    }

    int find(int foreground, int background) {
        if (pairs() == 0) {
            return -1;
        }
        Set<Integer> found = numbers.get(content(foreground, background));
        return found == null ? -1 : found.iterator().next();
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
        show(pair, UNDEFINED);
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
        screenState
                .screen()
                .definePair(
                        pair,
                        color(content.fg() < 0 ? defaults.fg() : content.fg()),
                        color(content.bg() < 0 ? defaults.bg() : content.bg()));
    }

    private Color color(int number) {
        ColorContent own = redefined.get(number);
        if (own != null) {
            return Color.rgb(level(own.red()), level(own.green()), level(own.blue()));
        }
        return number < 0 ? Color.DEFAULT : Color.indexed(number);
    }
}
