/**
 * Runs any terminal program for a caller. The program writes to a pseudo-terminal, a terminal emulator turns that into
 * cells, and the caller is sent those like any other drawing.
 */
@NullMarked
package dev.wirecurses.programs;

import org.jspecify.annotations.NullMarked;
