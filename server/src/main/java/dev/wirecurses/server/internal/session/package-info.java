/** A caller's session, whatever the protocol: their terminal, their app's thread, the pace of their frames, and the list of who is on. */
@NullMarked
package dev.wirecurses.server.internal.session;

import org.jspecify.annotations.NullMarked;
