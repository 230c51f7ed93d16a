/** Puts a server together from its settings, and starts and stops it. Not API. */
@NullMarked
package dev.wirecurses.server.internal;

import org.jspecify.annotations.NullMarked;
