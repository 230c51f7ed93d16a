/** The terminal emulator's throughput beside libvterm's. */
@NullMarked
package dev.wirecurses.bench.emulator;

import org.jspecify.annotations.NullMarked;
