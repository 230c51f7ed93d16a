/** Benchmarks of the whole server over loopback sockets: many sessions, a long soak, and slow links. */
@NullMarked
package dev.wirecurses.bench.load;

import org.jspecify.annotations.NullMarked;
