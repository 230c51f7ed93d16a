package dev.wirecurses.curses;

/**
 * A value that another thread gave to {@link Screen#post}, or that a timer delivered.
 *
 * @param value what was posted
 */
public record Message(Object value) implements Event {}
