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
 * on one presses it. When they do not all fit, the innermost are left out, so that the way out still shows.
 */
public final class KeyHelp implements Widget {
    private static final int GAP = 2;

    private record Target(int end, Runnable press) {}

    private final List<Target> targets = new ArrayList<>();

    /** Creates the bar. */
    public KeyHelp() {}

    @Override
    public void draw(Canvas canvas) {
        Ui ui = canvas.ui();
        List<KeyHint> hints = new ArrayList<>(ui.hints());
        while (hints.size() > 1 && width(hints) > canvas.columns()) {
            hints.remove(0);
        }
        targets.clear();
        int x = width(hints) > canvas.columns() ? 0 : 1;
        for (KeyHint hint : hints) {
            x = canvas.put(0, x, text(hint));
            targets.add(new Target(x, () -> ui.handle(hint.key())));
            x += GAP;
        }
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse && Keys.isClick(mouse)) {
            for (Target target : targets) {
                if (mouse.x() <= target.end()) {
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

    private static int width(List<KeyHint> hints) {
        return hints.stream().mapToInt(hint -> text(hint).width() + GAP).sum() - 1;
    }

    private static StyledText text(KeyHint hint) {
        return StyledText.of(name(hint.key()), Role.KEY).and(" " + hint.action(), Role.MUTED);
    }

    private static String name(Key key) {
        StringBuilder name = new StringBuilder();
        key.modifiers().forEach(held -> name.append(held == Modifier.CTRL ? "^" : capitalized(held) + "+"));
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
