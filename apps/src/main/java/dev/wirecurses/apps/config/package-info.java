/**
 * The settings of the command, gathered from flags, variables and a TOML file. {@link dev.wirecurses.apps.config.Settings}
 * lists them; every mistake is reported with the place where it was made.
 */
@NullMarked
package dev.wirecurses.apps.config;

import org.jspecify.annotations.NullMarked;
