/**
 * The X/Open Curses and panel functions under their C names, in {@link dev.wirecurses.xopen.Curses}, over the same
 * screens and windows as the object API.
 */
@NullMarked
package dev.wirecurses.xopen;

import org.jspecify.annotations.NullMarked;
