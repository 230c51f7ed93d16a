/**
 * Runs a program on the terminal that started it. With this jar present, {@code initscr()} in a plain {@code main} does
 * so by itself; {@link dev.wirecurses.local.LocalTerminal} is the same for the object API.
 */
@NullMarked
package dev.wirecurses.local;

import org.jspecify.annotations.NullMarked;
