/**
 * Curses under its C names, over the same screens and windows as the object API. The classes follow C's headers: {@link
 * dev.wirecurses.xopen.Curses} for curses.h and panel.h, {@link dev.wirecurses.xopen.Term} for term.h and termcap.h,
 * {@link dev.wirecurses.xopen.Menus} for menu.h and {@link dev.wirecurses.xopen.Forms} for form.h.
 */
@NullMarked
package dev.wirecurses.xopen;

import org.jspecify.annotations.NullMarked;
