/**
 * The seam between a screen and the network: the link that a transport provides, the frame pump and the event queue.
 */
@NullMarked
package dev.wirecurses.internal.session;

import org.jspecify.annotations.NullMarked;
