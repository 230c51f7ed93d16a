/** Tests apps and commands as a caller with a name and roles, with no socket. Begin with {@code TestCaller}. */
@NullMarked
package dev.wirecurses.server.testkit;

import org.jspecify.annotations.NullMarked;
