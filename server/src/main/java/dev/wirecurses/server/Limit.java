package dev.wirecurses.server;

import dev.wirecurses.server.internal.text.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A bound on what callers may use, with its default. An address is an IPv4 address or an IPv6 /64. Later releases may
 * add limits. On a small heap, the server lowers some of those that have not been {@linkplain Limits#isSet set}.
 *
 * @param <T> {@link Integer} or {@link Duration}
 */
public final class Limit<T extends Comparable<T>> {
    private static final List<Limit<?>> ALL = new ArrayList<>();
    private static final int MANY = 1_000_000_000;

    /** Open connections in all. Unless it is set, fewer get in when memory is short. */
    public static final Limit<Integer> CONNECTIONS = count("connections", 15_000, 1, MANY);
    /** Open connections from one address. Each further session on an SSH connection counts as one more. */
    public static final Limit<Integer> CONNECTIONS_PER_ADDRESS = count("connections_per_address", 256, 1, MANY);
    /** New connections a minute from one address, which may all come at once. */
    public static final Limit<Integer> CONNECTIONS_PER_MINUTE = count("connections_per_minute", 1200, 1, MANY);
    /** Key exchanges a minute on one SSH connection, not counting those that follow 8 KiB or more of output. */
    public static final Limit<Integer> REKEYS_PER_MINUTE = count("rekeys_per_minute", 60, 1, MANY);
    /** Wrong passwords from one address within {@link #BAN_TIME} that get it banned. */
    public static final Limit<Integer> FAILED_LOGINS = count("failed_logins", 10, 1, MANY);
    /** How long that ban lasts. */
    public static final Limit<Duration> BAN_TIME = time("ban_time", Duration.ofMinutes(10));
    /** Sign-ups an hour from one address. */
    public static final Limit<Integer> SIGN_UPS_PER_HOUR = count("sign_ups_per_hour", 60, 1, MANY);
    /** Passwords hashed at once, at 19 MiB each. Up to 64 times as many wait their turn. */
    public static final Limit<Integer> PASSWORD_CHECKS = count("password_checks", 2, 1, 1024);
    /** Time for a PROXY header, and for an SSH client to begin its first key exchange. */
    public static final Limit<Duration> NEGOTIATION_TIME = time("negotiation_time", Duration.ofSeconds(30));
    /** Time from connecting to being logged in, which includes a client's question about the host key. */
    public static final Limit<Duration> LOGIN_TIME = time("login_time", Duration.ofMinutes(2));
    /** Time without input after which a session is closed, as is an SSH connection that has none. */
    public static final Limit<Duration> IDLE_TIME = time("idle_time", Duration.ofHours(12));
    /** How long a {@linkplain App#isResumable resumable} app lives on after its line has dropped. */
    public static final Limit<Duration> RESUME_TIME = time("resume_time", Duration.ofMinutes(10));
    /** Dropped sessions kept in all. Past it the oldest is ended, and with 0 none is kept. */
    public static final Limit<Integer> DROPPED_SESSIONS = count("dropped_sessions", 1000, 0, MANY);
    /** Dropped sessions kept for one account or key. Past it, their oldest is ended. */
    public static final Limit<Integer> DROPPED_SESSIONS_PER_OWNER = count("dropped_sessions_per_owner", 3, 1, 1024);
    /** Time that a client may take to accept one frame. */
    public static final Limit<Duration> STALL_TIME = time("stall_time", Duration.ofMinutes(5));
    /** Rows of a screen. A larger terminal gets this many. */
    public static final Limit<Integer> ROWS = count("rows", 250, 1, 4096);
    /** Columns of a screen. A larger terminal gets this many. */
    public static final Limit<Integer> COLUMNS = count("columns", 800, 1, 4096);
    /** Cells that all screens together may have beyond 20,000 each. Past it, a larger terminal gets 250x80 at most. */
    public static final Limit<Integer> LARGE_SCREEN_CELLS = count("large_screen_cells", 8_000_000, 0, MANY);
    /** Mebibytes that all callers together may make the server hold. With 0, that follows from the heap's size. */
    public static final Limit<Integer> MEMORY_MIB = count("memory_mib", 0, 0, MANY);

    /** Channels open at once on one SSH connection. */
    public static final Limit<Integer> CHANNELS = count("channels", 10, 1, 1024);
    /** Environment variables kept from a client. Further ones are ignored. */
    public static final Limit<Integer> VARIABLES = count("variables", 64, 0, 4096);
    /** Length of a variable's name and value together. A longer one is ignored. */
    public static final Limit<Integer> VARIABLE_BYTES = count("variable_bytes", 512, 16, 65_536);
    /** Length of a telnet subnegotiation. A longer one ends the connection. */
    public static final Limit<Integer> SUBNEGOTIATION_BYTES = count("subnegotiation_bytes", 16_384, 64, 1 << 20);
    /** Length of an escape sequence from the client. A longer one is ignored. */
    public static final Limit<Integer> SEQUENCE_BYTES = count("sequence_bytes", 4096, 64, 1 << 20);
    /** Length of one paste. */
    public static final Limit<Integer> PASTE_BYTES = count("paste_bytes", 1 << 20, 64, 1 << 28);
    /** Events that wait for an app to read them, before the client is made to wait. */
    public static final Limit<Integer> QUEUED_EVENTS = count("queued_events", 256, 1, 1 << 20);
    /** How long an Escape waits for the rest of a key's sequence. */
    public static final Limit<Duration> ESCAPE_DELAY = new Limit<>(
            "escape_delay", Duration.class, Duration.ofMillis(100), Duration.ofMillis(1), Duration.ofSeconds(10));

    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final T least;
    private final T most;

    private Limit(String name, Class<T> type, T defaultValue, T least, T most) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
        ALL.add(this);
    }

    private static Limit<Integer> count(String name, int defaultValue, int least, int most) {
        return new Limit<>(name, Integer.class, defaultValue, least, most);
    }

    private static Limit<Duration> time(String name, Duration defaultValue) {
        return new Limit<>(name, Duration.class, defaultValue, Duration.ofMillis(1), Duration.ofDays(3650));
    }

    /** Every limit. */
    public static List<Limit<?>> all() {
        return List.copyOf(ALL);
    }

    /** The limit's key in a configuration file, such as {@code connections_per_address}. */
    public String name() {
        return name;
    }

    /** The type of its values. */
    public Class<T> type() {
        return type;
    }

    /** Its value unless another is set, or the heap is too small for it. */
    public T defaultValue() {
        return defaultValue;
    }

    /**
     * Returns the value if this limit can have it.
     *
     * @throws IllegalArgumentException naming the range, if not
     */
    public T check(T value) {
        if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
            throw new IllegalArgumentException(name + " must be from " + show(least) + " to " + show(most));
        }
        return value;
    }

    private static String show(Object value) {
        return value instanceof Duration time ? Wording.describe(time) : value.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
