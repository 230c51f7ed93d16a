package dev.wirecurses.internal.host;

import dev.wirecurses.internal.input.PasteMemory;

/**
 * A host's say in how much memory one attachment's paste may take. It is called on the link's loop. A paste that is
 * under way when its attachment closes is never reported as ended, so the host takes its memory back then.
 */
public interface PasteAllowance extends PasteMemory {}
