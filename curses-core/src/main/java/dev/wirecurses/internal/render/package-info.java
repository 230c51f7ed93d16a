/**
 * Turns the difference between a picture and what the terminal shows into few bytes. {@code Renderer} runs the steps:
 * {@code ScrollFinder} moves rows that are already there, {@code LineShifter} does the same within a row, and
 * {@code LinePainter} draws what is left through {@code CursorMover}, {@code RenditionState} and {@code GlyphEncoder}. The first
 * two only guess at savings: the picture is right because the painter compares every cell they leave.
 */
@NullMarked
package dev.wirecurses.internal.render;

import org.jspecify.annotations.NullMarked;
