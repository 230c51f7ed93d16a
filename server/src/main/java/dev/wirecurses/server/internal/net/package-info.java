/** Sockets before a protocol takes them over: event loops, the PROXY header, and who may connect how often. */
@NullMarked
package dev.wirecurses.server.internal.net;

import org.jspecify.annotations.NullMarked;
