/** Who gets in and as whom: key files, accounts, passwords and guests. */
@NullMarked
package dev.wirecurses.server.internal.access;

import org.jspecify.annotations.NullMarked;
