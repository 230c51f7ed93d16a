/** Text on its way to a log or a caller, and text files as people save them. */
@NullMarked
package dev.wirecurses.server.internal.text;

import org.jspecify.annotations.NullMarked;
