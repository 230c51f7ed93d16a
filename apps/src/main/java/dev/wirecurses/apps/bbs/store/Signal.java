package dev.wirecurses.apps.bbs.store;

import java.util.List;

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

    /** For watchers. {@link Callers#named} reads the callers that signals of these kinds are about. */
    public static final List<Signal> ABOUT_CALLERS =
            List.of(new Signal(Kind.SOME_CALLERS, ""), new Signal(Kind.CALLS_OF, ""), new Signal(Kind.CALLERS_IN, ""));

    public static final Signal LAST_CALLERS = new Signal(Kind.LAST_CALLERS, "");

    /** The log has a new entry, so whatever sysops look after may have changed. */
    public static final Signal ACTIONS = new Signal(Kind.ACTIONS, "");

    public enum Kind {
        ANYTHING,
        /** A password or keys. */
        ACCOUNT,
        /** A member's standing or {@link News}. */
        MEMBER,
        /** A board that is not private. */
        BOARD,
        /** Any thread of such a board, in some other way than by a new post. */
        THREADS_IN,
        /** A thread in such a board has a new post. */
        THREAD,
        /** One of a member's private boards, or which boards they see or moderate. */
        BOARDS_OF,
        ROOM,
        /** A room's topic has changed, or some of its lines were removed. */
        ROOM_STATE,
        /** A member's calls, which show their display name. */
        CALLS_OF,
        /** The callers in a board, whose name they may or may not show now. */
        CALLERS_IN,
        /** A node, and the ids of some of its callers. */
        SOME_CALLERS,
        LAST_CALLERS,
        ACTIONS
    }

    public static Signal member(String name) {
        return new Signal(Kind.MEMBER, name);
    }

    public static Signal board(long id) {
        return new Signal(Kind.BOARD, Long.toString(id));
    }

    public static Signal threadsIn(long board) {
        return new Signal(Kind.THREADS_IN, Long.toString(board));
    }

    public static Signal thread(long topic) {
        return new Signal(Kind.THREAD, Long.toString(topic));
    }

    public static Signal room(String name) {
        return new Signal(Kind.ROOM, name);
    }

    /** A guest's name is empty, which must not stand for everyone here. */
    public static Signal boardsOf(String reader) {
        return new Signal(Kind.BOARDS_OF, reader.isEmpty() ? "(guest)" : reader);
    }

    public static Signal roomState(String name) {
        return new Signal(Kind.ROOM_STATE, name);
    }

    static Signal callersIn(long board) {
        return new Signal(Kind.CALLERS_IN, Long.toString(board));
    }

    static Signal account(String name) {
        return new Signal(Kind.ACCOUNT, name);
    }

    /** Whether a private board sends {@link #boardsOf} to its readers in place of this. */
    public boolean isAboutBoards() {
        return kind == Kind.BOARD || kind == Kind.THREADS_IN || kind == Kind.THREAD;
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
