/**
 * The process's terminal as a transport. JLine gives its settings, its size and signals; drawing and decoding are the
 * core's, as on the network.
 */
@NullMarked
package dev.wirecurses.local.internal;

import org.jspecify.annotations.NullMarked;
