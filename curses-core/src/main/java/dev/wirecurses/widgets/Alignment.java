package dev.wirecurses.widgets;

/** Where text lies in a space wider than itself. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT;

    int offset(int width, int space) {
        int spare = Math.max(0, space - width);
        return switch (this) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
        };
    }
}
