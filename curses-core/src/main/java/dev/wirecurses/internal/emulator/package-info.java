/**
 * From a program's bytes to cells, and from events to its input. {@code EscapeParser} splits the bytes, {@code
 * SequenceDispatcher} sends each piece to the class that does it, and they all work on one {@code EmulatorState}.
 * Nothing here is thread-safe, except that the encoders may read the modes from any thread.
 */
@NullMarked
package dev.wirecurses.internal.emulator;

import org.jspecify.annotations.NullMarked;
