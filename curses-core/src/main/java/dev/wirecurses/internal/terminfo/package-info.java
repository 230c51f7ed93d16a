/**
 * What a caller's terminal can do: terminfo entries, built in or from the system's compiled files, their parameter
 * language, and the profile that a TERM, a locale and a transport's own word add up to.
 */
@NullMarked
package dev.wirecurses.internal.terminfo;

import org.jspecify.annotations.NullMarked;
