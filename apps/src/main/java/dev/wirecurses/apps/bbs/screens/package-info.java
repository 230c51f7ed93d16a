/**
 * What a caller sees. A {@code Visit} is one call; each screen builds a {@code Page} and blocks while it is shown, so
 * the call stack is the way back.
 */
@NullMarked
package dev.wirecurses.apps.bbs.screens;

import org.jspecify.annotations.NullMarked;
