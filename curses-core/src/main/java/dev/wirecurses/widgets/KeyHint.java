package dev.wirecurses.widgets;

import dev.wirecurses.curses.Key;

/**
 * A key and what it does, for {@link KeyHelp}.
 *
 * @param key the key, which a click on the hint also sends
 * @param action a word or two, such as "quit"
 */
public record KeyHint(Key key, String action) {}
