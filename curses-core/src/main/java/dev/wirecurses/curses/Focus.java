package dev.wirecurses.curses;

/**
 * The caller's terminal gained or lost the keyboard, after {@link Screen#reportFocus} asked to hear of it.
 *
 * @param gained whether it has the keyboard now
 */
public record Focus(boolean gained) implements Event {}
