package dev.wirecurses.bench.wire;

import dev.wirecurses.server.Protocol;

/** One visit over one protocol, by a client that asks for compression or does not. */
public record Call(Visit visit, Protocol protocol, boolean compressed) {
    static final String TERM = "xterm-256color";
}
