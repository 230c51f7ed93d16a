/** Pseudo-terminals and processes, on Linux's C library. Nothing here knows of screens or callers. */
@NullMarked
package dev.wirecurses.programs.internal;

import org.jspecify.annotations.NullMarked;
