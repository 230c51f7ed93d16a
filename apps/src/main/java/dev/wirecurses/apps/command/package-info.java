/** The {@code wirecurses} command: its subcommands, and the step from a configuration to a running server. */
@NullMarked
package dev.wirecurses.apps.command;

import org.jspecify.annotations.NullMarked;
