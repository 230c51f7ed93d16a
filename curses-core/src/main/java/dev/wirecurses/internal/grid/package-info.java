/**
 * Packed cells, the grids that hold them, the tables they point into, and the picture that the app's thread shares
 * with the event loop.
 */
@NullMarked
package dev.wirecurses.internal.grid;

import org.jspecify.annotations.NullMarked;
