/**
 * Runs an app with no socket and no real time, so that its tests can send keys and read the screen as rows of text.
 * It needs no particular test framework.
 */
@NullMarked
package dev.wirecurses.testkit;

import org.jspecify.annotations.NullMarked;
