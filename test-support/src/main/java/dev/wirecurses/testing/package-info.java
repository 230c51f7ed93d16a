/** Terminals and clients that owe nothing to wirecurses, for its tests to be judged by. */
@NullMarked
package dev.wirecurses.testing;

import org.jspecify.annotations.NullMarked;
