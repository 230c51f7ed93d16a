/**
 * Tables, forms, dialogs and the like, drawn through the public window API. A {@link dev.wirecurses.widgets.Ui} draws a
 * {@link dev.wirecurses.widgets.Widget}, hands it the caller's events, and draws it again. Widgets belong to the app's
 * thread, as their screen does; other threads reach them through {@link dev.wirecurses.widgets.Ui#post}.
 */
@NullMarked
package dev.wirecurses.widgets;

import org.jspecify.annotations.NullMarked;
