/**
 * Reads ANSI art into cells, so that it is drawn anew for each caller's terminal and none of the file's bytes reach it.
 */
@NullMarked
package dev.wirecurses.art;

import org.jspecify.annotations.NullMarked;
