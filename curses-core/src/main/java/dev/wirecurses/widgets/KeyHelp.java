package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A bar of the keys that work just now: the {@link Widget#hints} of the focused widget and of those round it. A click
 * on one presses it. When they do not all fit, the innermost are left out, so that the way out still shows. Given
 * more than one row, it wraps upwards from the last.
 */
public final class KeyHelp implements Widget {
    private static final int GAP = 2;

    private record Target(int y, int end, Runnable press) {}

    private final List<Target> targets = new ArrayList<>();

    /** Creates the bar. */
    public KeyHelp() {}

    @Override
    public void draw(Canvas canvas) {
        Ui ui = canvas.ui();
        List<KeyHint> left = ui.hints();
        targets.clear();
        for (int y = canvas.rows() - 1; y >= 0 && !left.isEmpty(); y--) {
            int first = 0;
            while (first < left.size() - 1 && width(ui, left.subList(first, left.size())) > canvas.columns()) {
                first++;
            }
            drawRow(canvas, y, left.subList(first, left.size()));
            left = left.subList(0, first);
        }
    }

    private void drawRow(Canvas canvas, int y, List<KeyHint> hints) {
        Ui ui = canvas.ui();
        int x = width(ui, hints) > canvas.columns() ? 0 : 1;
        for (KeyHint hint : hints) {
            x = canvas.put(y, x, text(ui, hint));
            targets.add(new Target(y, x, () -> ui.handle(hint.key())));
            x += GAP;
        }
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
            for (Target target : targets) {
                if (mouse.y() == target.y() && mouse.x() <= target.end()) {
                    target.press().run();
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }

    private static int width(Ui ui, List<KeyHint> hints) {
        return hints.stream().mapToInt(hint -> text(ui, hint).width() + GAP).sum() - 1;
    }

    private static StyledText text(Ui ui, KeyHint hint) {
        // A screen reader says "caret", or nothing.
        String control = ui.screen().terminal().isLineMode() ? "Ctrl+" : "^";
        return StyledText.of(name(hint.key(), control), Role.KEY).and(" " + hint.action(), Role.MUTED);
    }

    private static String name(Key key, String control) {
        StringBuilder name = new StringBuilder();
        key.modifiers().forEach(held -> name.append(held == Modifier.CTRL ? control : capitalized(held) + "+"));
        int character = key.has(Modifier.CTRL) ? Character.toUpperCase(key.codePoint()) : key.codePoint();
        return name.append(
                        switch (key.code()) {
                            case CHARACTER -> character == ' ' ? "Space" : Character.toString(character);
                            case PAGE_UP -> "PgUp";
                            case PAGE_DOWN -> "PgDn";
                            case DELETE -> "Del";
                            default -> capitalized(key.code());
                        })
                .toString();
    }

    private static String capitalized(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
