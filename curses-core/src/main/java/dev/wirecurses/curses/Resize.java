package dev.wirecurses.curses;

/**
 * The caller's terminal changed size. The screen and its standard window already have the new size.
 *
 * @param rows the new height
 * @param columns the new width
 */
public record Resize(int rows, int columns) implements Event {}
