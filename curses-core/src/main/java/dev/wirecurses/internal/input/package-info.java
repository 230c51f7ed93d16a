/**
 * Turns a terminal's bytes into events and replies. Everything here works one byte at a time and holds a bounded amount,
 * so the way that the network splits the bytes makes no difference.
 */
@NullMarked
package dev.wirecurses.internal.input;

import org.jspecify.annotations.NullMarked;
