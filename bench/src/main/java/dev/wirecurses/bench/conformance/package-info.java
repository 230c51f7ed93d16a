/** The commands that replay and record call cases. The cases and the code that plays them are the core's tests. */
@NullMarked
package dev.wirecurses.bench.conformance;

import org.jspecify.annotations.NullMarked;
