package dev.wirecurses.server;

/** How a caller is connected. */
public enum Protocol {
    SSH,
    TELNET
}
