package dev.wirecurses.server.internal.memory;

/** What things cost, in bytes. {@code bin/bench load} and {@code bin/bench soak} hold these against the real heap. */
public final class Footprint {
    public static final long KIB = 1024;
    public static final long MIB = 1024 * KIB;

    /** A socket with its handlers and timers. */
    public static final long CONNECTION = 4 * KIB;

    /** MINA's session with its ciphers. */
    public static final long SSH_SESSION = 6 * KIB;

    /** zlib's native tables, window and state for compressing, at the sizes that the JDK fixes. */
    public static final long COMPRESSOR = 264 * KIB;

    /** The same for inflating. */
    public static final long INFLATER = 40 * KIB;

    /** An entry in the table of recent addresses. */
    public static final long ADDRESS = 320;

    /** One run of Argon2 at the cost that this server chooses. */
    public static final long PASSWORD_HASH = 20 * MIB;

    /** The buffers of a caller who types, or pastes faster than the app reads. */
    public static final long ORDINARY_BUFFERS = 96 * KIB;

    /** A paste of 32 KiB, as text. */
    public static final long ORDINARY_PASTE = 64 * KIB;

    /** A running command: its thread, and its streams with their buffers full. */
    public static final long COMMAND = 224 * KIB;

    /** A word of a command line, apart from its characters. */
    public static final long WORD = 56;

    /** What an app adds to its screen, the queue of its events, and a frame of the basic size that is not yet sent. */
    static final long APP = 384 * KIB;

    /** Every session may have a screen of this size. */
    public static final int BASIC_ROWS = 24;

    public static final int BASIC_COLUMNS = 80;

    /** A thread, a renderer and a decoder. */
    private static final long SESSION = 12 * KIB;

    /** The window, the picture and what the terminal shows. */
    private static final long BASIC_CELL = 3 * Long.BYTES;

    /** Those, and what outgrows {@link #APP}: a fourth grid, the app's own windows, and a frame not yet sent. */
    private static final long FURTHER_CELL = 64;

    private Footprint() {}

    /** A session with a screen of this size. A thin screen counts as a thicker one, for what goes by rows or columns. */
    public static long session(int rows, int columns) {
        long basic = BASIC_ROWS * BASIC_COLUMNS;
        long cells = (long) Math.max(rows, BASIC_ROWS) * Math.max(columns, BASIC_COLUMNS);
        return SESSION + basic * BASIC_CELL + (cells - basic) * FURTHER_CELL;
    }
}
