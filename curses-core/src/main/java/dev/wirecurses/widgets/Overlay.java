package dev.wirecurses.widgets;

/**
 * Something drawn over a page or a dialog once the rest is drawn, and clipped by no container. Its content gets the
 * mouse in its area, and draws with its owner's focus.
 */
record Overlay(Widget owner, Widget content, Rectangle area) {}
