package dev.wirecurses.server.internal.telnet;

/** The protocol's numbers. */
final class Telnet {
    static final int END_OF_FILE = 236; // These three are from RFC 1184
    static final int SUSPEND = 237;
    static final int ABORT = 238;
    static final int SE = 240;
    static final int BREAK = 243;
    static final int INTERRUPT = 244;
    static final int ARE_YOU_THERE = 246;
    static final int ERASE_CHARACTER = 247;
    static final int ERASE_LINE = 248;
    static final int SB = 250;
    static final int WILL = 251;
    static final int WONT = 252;
    static final int DO = 253;
    static final int DONT = 254;
    static final int IAC = 255;

    static final int BINARY = 0; // RFC 856
    static final int ECHO = 1; // RFC 857
    static final int SUPPRESS_GO_AHEAD = 3; // RFC 858
    static final int TIMING_MARK = 6; // RFC 860
    static final int TERMINAL_TYPE = 24; // RFC 1091
    static final int WINDOW_SIZE = 31; // RFC 1073
    static final int NEW_ENVIRON = 39; // RFC 1572
    static final int CHARSET = 42; // RFC 2066
    static final int COMPRESS = 86; // MCCP2

    private Telnet() {}
}
