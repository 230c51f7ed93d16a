/**
 * The {@code bin/bench} command. Each subcommand has a package of its own.
 */
@NullMarked
package dev.wirecurses.bench;

import org.jspecify.annotations.NullMarked;
