/**
 * Call cases: playing them on wirecurses, and recording new ones from the ncurses of the system.
 * bench/conformance/README.md has the format.
 */
@NullMarked
package dev.wirecurses.bench.conformance;

import org.jspecify.annotations.NullMarked;
