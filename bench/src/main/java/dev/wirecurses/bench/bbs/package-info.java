/** The BBS's benchmarks: a drill that kills one node of a cluster, and a board with a million posts. */
@NullMarked
package dev.wirecurses.bench.bbs;

import org.jspecify.annotations.NullMarked;
