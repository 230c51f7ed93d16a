/** Doors: other people's programs that the BBS runs for a caller, each told who is calling by files in a folder. */
@NullMarked
package dev.wirecurses.apps.bbs.doors;

import org.jspecify.annotations.NullMarked;
