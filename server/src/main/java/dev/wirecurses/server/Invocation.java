package dev.wirecurses.server;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * One run of a {@link Command}. Any thread may use it until the command returns. Later releases may add methods.
 *
 * <p>A command is cancelled when its caller leaves, presses Ctrl+C or sends a signal, and when the server ends it. From
 * then on {@link #isCancelled} is true, and its streams throw {@link dev.wirecurses.curses.DisconnectedException}: clean
 * up in {@code finally} blocks and let it pass. If it has not returned a second later, its thread is interrupted.
 */
public interface Invocation extends Caller {
    /** The words that chose this command, such as {@code admin ban}, for a usage message. */
    String command();

    /** The words after those, with their quotes removed. */
    List<String> arguments();

    /**
     * The line as the caller sent it, or "" if they sent none. Where their key has a forced command, this is what they
     * asked for in its place, like sshd's {@code SSH_ORIGINAL_COMMAND}.
     */
    String originalLine();

    /**
     * Standard input. With no terminal it has the caller's bytes as they were sent. With one it has the lines that they
     * type, in UTF-8 and ended by LF. Closing it tells the client to send no more.
     */
    InputStream in();

    /**
     * Standard output, which takes text as UTF-8 and needs no flushing. A write waits while the caller is not reading.
     * With no terminal the bytes arrive as they are. With one, LF becomes CR LF, and any control but a tab is shown as
     * text.
     */
    PrintStream out();

    /** Standard error, which works like {@link #out}. A terminal gets both as one stream. */
    PrintStream err();

    /** Whether the caller asked for a terminal, as with {@code ssh -t}. */
    boolean hasTerminal();

    /** Whether the command should stop. A long loop that neither reads nor writes should ask. */
    boolean isCancelled();
}
