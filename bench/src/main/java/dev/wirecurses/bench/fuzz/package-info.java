/**
 * Jazzer targets for every parser of bytes that come from outside. A target throws when it sees a fault: an exception
 * that the parser does not declare, or a broken promise.
 */
@NullMarked
package dev.wirecurses.bench.fuzz;

import org.jspecify.annotations.NullMarked;
