package dev.wirecurses.curses;

/**
 * Text that the caller pasted, on a terminal that marks pastes. Elsewhere a paste arrives as keys.
 *
 * @param text what was pasted, with every line end as {@code \n}
 * @param truncated whether it was cut at the session's limit on a paste
 */
public record Paste(String text, boolean truncated) implements Event {}
