/**
 * A terminal emulator: a program's output goes in, and cells and the bytes for keys come out. It starts no process.
 * The widget {@code TerminalView} shows one.
 */
@NullMarked
package dev.wirecurses.emulator;

import org.jspecify.annotations.NullMarked;
