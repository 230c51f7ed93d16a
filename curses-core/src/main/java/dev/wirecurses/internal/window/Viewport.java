package dev.wirecurses.internal.window;

/** The part of a window that begins at (y, x), and the rectangle of the screen where it is shown. */
public record Viewport(int y, int x, int top, int left, int rows, int columns) {
    public static final Viewport NONE = new Viewport(0, 0, 0, 0, 0, 0);
}
