package dev.wirecurses.curses;

/** Something that an app reads from its {@link Screen}. Ignore the kinds you have no use for. */
public sealed interface Event permits Key, Mouse, Paste, Focus, Resize, TerminalChange, Message, Shutdown {}
