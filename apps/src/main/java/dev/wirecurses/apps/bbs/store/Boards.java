package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;

/** The list of boards, and a sysop's changes to it. */
public final class Boards {
    private static final int MOST_BOARDS = 200;

    private final Database database;

    Boards(Database database) {
        this.database = database;
    }

    /** Every board. A guest, whose name is empty, has nothing unread. */
    public List<Board> all(String reader) {
        return database.read(sql -> sql.list(
                "SELECT * FROM boards ORDER BY place, id",
                row -> new Board(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("description"),
                        Sql.flag(row, "read_only"),
                        row.getLong("topics"),
                        row.getLong("posts"),
                        Topics.unread(sql, reader, row.getLong("id"), Board.MOST_UNREAD)
                                .size())));
    }

    public void markRead(String reader, long board) {
        database.change(sql -> sql.update("""
                INSERT INTO board_marks (member, board, post)
                SELECT ?, id, coalesce((SELECT max(last_post) FROM topics WHERE board = ?), 0) FROM boards WHERE id = ?
                ON CONFLICT (board, member) DO UPDATE SET post = excluded.post""", reader, board, board));
    }

    public void add(String sysop, String name, String description, boolean readOnly) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            if (sql.number("SELECT count(*) FROM boards") >= MOST_BOARDS) {
                throw new StoreException.Refused("There can be " + MOST_BOARDS + " boards at most.");
            }
            long id = sql.number("INSERT INTO boards (name, folded, description, place)"
                    + " SELECT '', '', '', coalesce(max(place), 0) + 1 FROM boards RETURNING id");
            describe(sql, id, name, description, readOnly);
        });
    }

    public void edit(String sysop, long board, String name, String description, boolean readOnly) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            lock(sql, board);
            describe(sql, board, name, description, readOnly);
        });
    }

    private static void describe(Sql sql, long board, String typed, String description, boolean readOnly)
            throws SQLException {
        String name = Texts.requiredLine("name", typed, Texts.MAX_BOARD_NAME);
        if (sql.number("SELECT count(*) FROM boards WHERE folded = ? AND id <> ?", Texts.fold(name), board) > 0) {
            throw new StoreException.Refused("There is a board of that name.");
        }
        sql.update(
                "UPDATE boards SET name = ?, folded = ?, description = ?, read_only = ? WHERE id = ?",
                name,
                Texts.fold(name),
                Texts.line("description", description, Texts.MAX_SUBJECT),
                readOnly,
                board);
        sql.signal(Signal.board(board));
    }

    /** Moves a board so many places down the list. */
    public void move(String sysop, long board, int places) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            List<Long> order = sql.list("SELECT id FROM boards ORDER BY place, id", row -> row.getLong(1));
            int from = order.indexOf(board);
            if (from >= 0) {
                order.add(Math.max(0, Math.min(order.size() - 1, from + places)), order.remove(from));
            }
            for (int place = 0; place < order.size(); place++) {
                sql.update("UPDATE boards SET place = ? WHERE id = ?", place, order.get(place));
            }
            sql.signal(Signal.board(board));
        });
    }

    /** Deletes a board with all its posts. */
    public void delete(String sysop, long board) {
        database.removePosts(Engine.Transaction.LONG_WRITE, sql -> {
            WriteChecks.sysop(sql, sysop);
            sql.signal(Signal.board(board));
            sql.update("DELETE FROM boards WHERE id = ?", board);
        });
    }

    /**
     * Makes writers to a board take turns, and returns whether it is read-only. So its posts are committed in the order
     * of their ids, and no post can appear below a reader's mark.
     */
    static boolean lock(Sql sql, long board) throws SQLException {
        sql.signal(Signal.board(board));
        return sql.first(
                        "UPDATE boards SET posts = posts WHERE id = ? RETURNING read_only",
                        row -> Sql.flag(row, "read_only"),
                        board)
                .orElseThrow(() -> new StoreException.Refused("That board has been deleted."));
    }
}
