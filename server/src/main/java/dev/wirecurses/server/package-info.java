/** Serves apps over SSH and telnet. {@link dev.wirecurses.server.CursesServer} listens, and runs an {@link dev.wirecurses.server.App} for each caller with a {@link dev.wirecurses.server.Session} of their own. */
@NullMarked
package dev.wirecurses.server;

import org.jspecify.annotations.NullMarked;
