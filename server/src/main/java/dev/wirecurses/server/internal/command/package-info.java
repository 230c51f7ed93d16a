/** Commands, apart from any connection: splitting a line, choosing the command, and its streams on a terminal. */
@NullMarked
package dev.wirecurses.server.internal.command;

import org.jspecify.annotations.NullMarked;
