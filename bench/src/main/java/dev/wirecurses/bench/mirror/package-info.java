/**
 * {@code bin/bench mirror}. {@code Recorder} runs a C program on ncurses and gets a trace of its calls, keys and screens.
 * {@code Replayer} makes the same calls on the {@code xopen} classes and reports each {@code Difference}.
 */
@NullMarked
package dev.wirecurses.bench.mirror;

import org.jspecify.annotations.NullMarked;
