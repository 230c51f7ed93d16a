/**
 * A tour of the library, a page to a topic. {@link dev.wirecurses.apps.demo.Snake} is the porting example, written
 * with the C names alone.
 */
@NullMarked
package dev.wirecurses.apps.demo;

import org.jspecify.annotations.NullMarked;
