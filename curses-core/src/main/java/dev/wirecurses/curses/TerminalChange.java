package dev.wirecurses.curses;

/**
 * The terminal's answers to the probes changed its charset, colours, background or clipboard, line mode was
 * switched, or the caller has come back on another terminal. What is on the screen is drawn again without the app's
 * help; only an app that chooses its content by terminal needs this.
 *
 * @param terminal what {@link Screen#terminal} now returns
 */
public record TerminalChange(Terminal terminal) implements Event {}
