package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;

/**
 * What one reader may do in one board. The rule for who sees a board is here alone. A board that is hidden from someone
 * is refused in the same words as one that does not exist.
 */
record BoardAccess(long id, String name, boolean readOnly, boolean isPrivate, boolean moderates) {
    private static final String SYSOP = "EXISTS (SELECT 1 FROM members WHERE name = r.name AND sysop = 1)"
            + " OR r.name = '" + Moderation.OPERATOR + "'";
    private static final String LISTED = "EXISTS (SELECT 1 FROM board_members WHERE board = v.id AND member = r.name";

    /** The boards that a reader sees, each with a column "moderates". Its one parameter is the reader. */
    static final String BOARDS = "(SELECT v.*, CASE WHEN " + SYSOP + " OR " + LISTED
            + " AND moderator = 1) THEN 1 ELSE 0 END AS moderates FROM boards v, (SELECT CAST(? AS TEXT) AS name) r"
            + " WHERE v.private = 0 OR " + SYSOP + " OR " + LISTED + "))";

    /** The ids of those boards, for IN. */
    static final String VISIBLE = "(SELECT id FROM " + BOARDS + " visible)";

    /** The ids of those that the reader moderates. */
    static final String MODERATED = "(SELECT id FROM " + BOARDS + " visible WHERE moderates = 1)";

    private static final String NO_BOARD = "That board has been deleted.";
    private static final String NO_TOPIC = "That thread has been removed.";

    static BoardAccess of(Sql sql, String reader, long board) throws SQLException {
        return find(sql, reader, board, NO_BOARD);
    }

    static BoardAccess ofTopic(Sql sql, String reader, long topic) throws SQLException {
        return find(sql, reader, boardOf(sql, topic), NO_TOPIC);
    }

    private static BoardAccess find(Sql sql, String reader, long board, String refusal) throws SQLException {
        return sql.first(
                        "SELECT * FROM " + BOARDS + " b WHERE id = ?",
                        row -> new BoardAccess(
                                board,
                                row.getString("name"),
                                Sql.flag(row, "read_only"),
                                Sql.flag(row, "private"),
                                Sql.flag(row, "moderates")),
                        reader,
                        board)
                .orElseThrow(() -> new StoreException.Refused(refusal));
    }

    /**
     * Makes writers to a board take turns, and has its readers told of the change. So its posts are committed in the
     * order of their ids, and no post can appear below a reader's mark.
     */
    static BoardAccess lock(Sql sql, String writer, long board) throws SQLException {
        return await(sql, writer, board).signalled(sql);
    }

    /** The same, with nobody told. */
    static BoardAccess await(Sql sql, String writer, long board) throws SQLException {
        takeTurn(sql, board);
        return of(sql, writer, board);
    }

    /** Locks a topic's board. */
    static BoardAccess lockTopic(Sql sql, String writer, long topic) throws SQLException {
        return awaitTopic(sql, writer, topic).signalled(sql);
    }

    /** The same, for a change that the board's readers do not see. */
    static BoardAccess awaitTopic(Sql sql, String writer, long topic) throws SQLException {
        long board;
        // It may have been moved while the lock was awaited.
        do {
            board = boardOf(sql, topic);
            takeTurn(sql, board);
        } while (board != boardOf(sql, topic));
        return find(sql, writer, board, NO_TOPIC);
    }

    private static void takeTurn(Sql sql, long board) throws SQLException {
        sql.update("UPDATE boards SET posts = posts WHERE id = ?", board);
    }

    private static long boardOf(Sql sql, long topic) throws SQLException {
        return sql.number("SELECT board FROM topics WHERE id = ?", topic);
    }

    BoardAccess signalled(Sql sql) throws SQLException {
        return signalled(sql, Signal.threadsIn(id));
    }

    /** A private board wakes only its own readers, so that others can tell nothing from when they are woken. */
    BoardAccess signalled(Sql sql, Signal threads) throws SQLException {
        if (!isPrivate) {
            sql.signal(Signal.board(id));
            sql.signal(threads);
        } else if (sql.isFirst(this)) {
            staffAnd(sql, "").forEach(reader -> sql.signal(Signal.boardsOf(reader)));
        }
        return this;
    }

    /** Has its moderators and the sysops told that their reports have changed. */
    void signalModerators(Sql sql) throws SQLException {
        staffAnd(sql, " AND moderator = 1").forEach(member -> sql.signal(Signal.member(member)));
    }

    private List<String> staffAnd(Sql sql, String condition) throws SQLException {
        return sql.texts(
                "SELECT name FROM members WHERE sysop = 1 UNION SELECT member FROM board_members WHERE board = ?"
                        + condition,
                id);
    }

    BoardAccess requireModerator() {
        if (!moderates) {
            throw new StoreException.Refused("Only a sysop or this board's moderators can do that.");
        }
        return this;
    }

    BoardAccess requireWriter() {
        if (readOnly && !moderates) {
            throw new StoreException.Refused("Only sysops write in this board.");
        }
        return this;
    }
}
