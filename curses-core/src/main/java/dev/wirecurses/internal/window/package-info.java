/**
 * What a window does, by the rules of curses. The object API and the C names are both thin faces over it.
 */
@NullMarked
package dev.wirecurses.internal.window;

import org.jspecify.annotations.NullMarked;
