/** SSH keys and certificates, the files that list or revoke them, and what each line allows. */
@NullMarked
package dev.wirecurses.server.internal.keys;

import org.jspecify.annotations.NullMarked;
