/**
 * The default app: a menu of the others.
 */
@NullMarked
package dev.wirecurses.apps.home;

import org.jspecify.annotations.NullMarked;
