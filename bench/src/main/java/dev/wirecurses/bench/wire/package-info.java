/** Calls a real server through a relay that counts what it sends, with compression and without. */
@NullMarked
package dev.wirecurses.bench.wire;

import org.jspecify.annotations.NullMarked;
