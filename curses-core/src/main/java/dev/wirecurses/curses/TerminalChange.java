package dev.wirecurses.curses;

/**
 * The terminal's answers to the probes changed its charset or its number of colours. What is on the screen is drawn
 * again without the app's help; only an app that chooses its content by terminal needs this.
 *
 * @param terminal what {@link Screen#terminal} now returns
 */
public record TerminalChange(Terminal terminal) implements Event {}
