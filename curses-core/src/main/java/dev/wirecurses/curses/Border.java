package dev.wirecurses.curses;

/**
 * The characters of a box, as code points. Terminals without them get their own line drawing, or ASCII.
 *
 * @param horizontal the top and bottom edges
 * @param vertical the left and right edges
 * @param topLeft a corner
 * @param topRight a corner
 * @param bottomLeft a corner
 * @param bottomRight a corner
 */
public record Border(int horizontal, int vertical, int topLeft, int topRight, int bottomLeft, int bottomRight) {
    public static final Border SINGLE = new Border('─', '│', '┌', '┐', '└', '┘');
    public static final Border ROUNDED = new Border('─', '│', '╭', '╮', '╰', '╯');
    public static final Border DOUBLE = new Border('═', '║', '╔', '╗', '╚', '╝');
    public static final Border HEAVY = new Border('━', '┃', '┏', '┓', '┗', '┛');
}
