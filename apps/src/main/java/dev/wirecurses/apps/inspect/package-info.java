/**
 * An app that shows what the server made of the caller's terminal and keys.
 */
@NullMarked
package dev.wirecurses.apps.inspect;

import org.jspecify.annotations.NullMarked;
