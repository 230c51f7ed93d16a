/** What the builder collected, and the data folder that it names. */
@NullMarked
package dev.wirecurses.server.internal.config;

import org.jspecify.annotations.NullMarked;
