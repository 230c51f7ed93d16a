package dev.wirecurses.apps.bbs.store;

/**
 * Word that something changed, which reaches every node. It carries no data: whoever cares reads the database, so a
 * signal that is repeated does no harm, and {@link #ANYTHING} makes up for those that were missed.
 *
 * @param subject which one changed; to a watcher, empty means any
 */
public record Signal(Kind kind, String subject) {
    /** The database failed or is back. Every watcher gets this. */
    public static final Signal ANYTHING = new Signal(Kind.ANYTHING, "");

    public static final Signal ANY_BOARD = new Signal(Kind.BOARD, "");
    public static final Signal CALLERS = new Signal(Kind.CALLERS, "");

    public enum Kind {
        ANYTHING,
        /** A password or keys. */
        ACCOUNT,
        /** A member's standing or mail. */
        MEMBER,
        BOARD,
        ROOM,
        CALLERS
    }

    public static Signal member(String name) {
        return new Signal(Kind.MEMBER, name);
    }

    public static Signal board(long id) {
        return new Signal(Kind.BOARD, Long.toString(id));
    }

    public static Signal room(String name) {
        return new Signal(Kind.ROOM, name);
    }

    String encode() {
        return kind + " " + subject;
    }

    /** A kind from another release could be about anything. */
    static Signal decode(String text) {
        for (Kind kind : Kind.values()) {
            if (text.startsWith(kind + " ")) {
                return new Signal(kind, text.substring(kind.name().length() + 1));
            }
        }
        return ANYTHING;
    }
}
