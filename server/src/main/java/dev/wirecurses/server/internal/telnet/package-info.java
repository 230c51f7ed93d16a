/** Telnet: the byte stream of RFC 854, option negotiation, and what the options tell of the caller's terminal. */
@NullMarked
package dev.wirecurses.server.internal.telnet;

import org.jspecify.annotations.NullMarked;
