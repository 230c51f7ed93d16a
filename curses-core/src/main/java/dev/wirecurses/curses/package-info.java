/**
 * The object API. An app draws on the {@link dev.wirecurses.curses.Window}s of its caller's {@link
 * dev.wirecurses.curses.Screen} and reads {@link dev.wirecurses.curses.Event}s from it. Positions are (y, x), from 0.
 */
@NullMarked
package dev.wirecurses.curses;

import org.jspecify.annotations.NullMarked;
