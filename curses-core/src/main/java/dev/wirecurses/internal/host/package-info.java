/**
 * All that the server and the extensions use of the core's internals. A {@code HostedScreen} lives as long as its app.
 * It is shown by attaching to it: a {@code TerminalAttachment} over a transport's {@code Link}, which may type, and any
 * number of {@code WatchAttachment}s, which may not.
 */
@NullMarked
package dev.wirecurses.internal.host;

import org.jspecify.annotations.NullMarked;
