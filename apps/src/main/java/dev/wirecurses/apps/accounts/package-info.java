/** The operator's accounts, in a file that the server and the {@code user} subcommand share. */
@NullMarked
package dev.wirecurses.apps.accounts;

import org.jspecify.annotations.NullMarked;
