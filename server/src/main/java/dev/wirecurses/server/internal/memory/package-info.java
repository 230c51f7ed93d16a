/** Counts the memory that callers make the server hold, and keeps it within the heap. */
@NullMarked
package dev.wirecurses.server.internal.memory;

import org.jspecify.annotations.NullMarked;
