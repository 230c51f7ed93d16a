/**
 * What drawing costs: scenes played on wirecurses and its peers and checked on libvterm, and how the cost grows with
 * the screen.
 */
@NullMarked
package dev.wirecurses.bench.scene;

import org.jspecify.annotations.NullMarked;
