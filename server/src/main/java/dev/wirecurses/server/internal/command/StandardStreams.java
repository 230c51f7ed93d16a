package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/**
 * A command's three streams.
 *
 * @param errorBytes what {@code err} writes to. It stays open if the command closes that
 */
public record StandardStreams(
        InputStream in, PrintStream out, PrintStream err, OutputStream errorBytes, boolean isTerminal) {
    /** Streams that carry bytes as they are. */
    public static StandardStreams plain(InputStream in, OutputStream out, OutputStream err) {
        return new StandardStreams(in, text(out), text(err), err, false);
    }

    /** Streams for a terminal in raw mode, which do what a terminal driver would. */
    public static StandardStreams onTerminal(InputStream keys, OutputStream display, Charset charset) {
        // Each has its own, since a character may be split between two writes.
        OutputStream err = new TerminalOutput(display, charset);
        return new StandardStreams(
                new TerminalInput(keys, display, charset),
                text(new TerminalOutput(display, charset)),
                text(err),
                err,
                true);
    }

    private static PrintStream text(OutputStream bytes) {
        return new PrintStream(bytes, false, UTF_8);
    }
}
