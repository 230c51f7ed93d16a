package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The list of boards, and a sysop's changes to it. */
public final class Boards {
    private static final int MOST_BOARDS = 200;

    /** What a sysop chooses for a board. */
    public record Details(String name, String description, boolean readOnly, boolean isPrivate) {}

    private final Database database;

    Boards(Database database) {
        this.database = database;
    }

    /** Every board that a reader may see. A guest, whose name is empty, has nothing unread. */
    public List<Board> all(String reader) {
        return select(reader, "ORDER BY place, id", reader);
    }

    public Optional<Board> find(String reader, long board) {
        return select(reader, "WHERE id = ?", reader, board).stream().findFirst();
    }

    /** The board of a name, in any case. */
    public Optional<Board> named(String reader, String name) {
        return select(reader, "WHERE folded = ?", reader, Texts.fold(name.strip())).stream()
                .findFirst();
    }

    private List<Board> select(String reader, String condition, Object... parameters) {
        return database.read(sql -> sql.list(
                "SELECT * FROM " + BoardAccess.BOARDS + " b " + condition,
                row -> new Board(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("description"),
                        Sql.flag(row, "read_only"),
                        Sql.flag(row, "private"),
                        Sql.flag(row, "moderates"),
                        row.getLong("topics"),
                        row.getLong("posts"),
                        Topics.unread(sql, reader, row.getLong("id"), Board.MOST_UNREAD)
                                .size()),
                parameters));
    }

    public void markRead(String reader, long board) {
        database.change(sql -> {
            sql.update(
                    """
                    INSERT INTO board_marks (member, board, post)
                    SELECT ?, id, coalesce((SELECT max(last_post) FROM topics WHERE board = ?), 0)
                    FROM boards WHERE id = ? AND id IN""" + BoardAccess.VISIBLE + " ON CONFLICT (board, member) DO UPDATE SET post = excluded.post",
                    reader,
                    board,
                    board,
                    reader);
            Replies.forget(sql, reader, "t.board = ?", board);
        });
    }

    /** Adds a board, and returns its id. */
    public long add(String sysop, Details details) {
        return database.write(sql -> {
            WriteChecks.sysop(sql, sysop);
            if (sql.number("SELECT count(*) FROM boards") >= MOST_BOARDS) {
                throw new StoreException.Refused("There can be " + MOST_BOARDS + " boards at most.");
            }
            long id = sql.number("INSERT INTO boards (name, folded, description, place)"
                    + " SELECT '', '', '', coalesce(max(place), 0) + 1 FROM boards RETURNING id");
            ActionLog.record(sql, sysop, "added the " + kind(describe(sql, sysop, id, details)));
            return id;
        });
    }

    public void edit(String sysop, long board, Details details) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            BoardAccess before = BoardAccess.lock(sql, sysop, board);
            BoardAccess after = describe(sql, sysop, board, details);
            if (before.isPrivate() != after.isPrivate()) {
                sql.signal(Signal.callersIn(board));
                Replies.signal(sql, "t.board = ?", board);
            }
            String change = before.equals(after) ? "" : ", now the " + kind(after);
            ActionLog.record(sql, sysop, "edited the " + kind(before) + change);
        });
    }

    private static String kind(BoardAccess board) {
        return (board.isPrivate() ? "private " : "") + (board.readOnly() ? "read-only " : "") + "board " + board.name();
    }

    private static BoardAccess describe(Sql sql, String sysop, long board, Details details) throws SQLException {
        String name = Texts.requiredLine("name", details.name(), Texts.MAX_BOARD_NAME);
        if (sql.number("SELECT count(*) FROM boards WHERE folded = ? AND id <> ?", Texts.fold(name), board) > 0) {
            throw new StoreException.Refused("There is a board of that name.");
        }
        sql.update(
                "UPDATE boards SET name = ?, folded = ?, description = ?, read_only = ?, private = ? WHERE id = ?",
                name,
                Texts.fold(name),
                Texts.line("description", details.description(), Texts.MAX_SUBJECT),
                details.readOnly(),
                details.isPrivate(),
                board);
        return BoardAccess.of(sql, sysop, board).signalled(sql);
    }

    /** Moves a board so many places down the list. */
    public void move(String sysop, long board, int places) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            BoardAccess.lock(sql, sysop, board);
            List<Long> order = sql.list("SELECT id FROM boards ORDER BY place, id", row -> row.getLong(1));
            int from = order.indexOf(board);
            order.add(Math.max(0, Math.min(order.size() - 1, from + places)), order.remove(from));
            for (int place = 0; place < order.size(); place++) {
                sql.update("UPDATE boards SET place = ? WHERE id = ?", place, order.get(place));
            }
        });
    }

    /** Deletes a board with all its posts. */
    public void delete(String sysop, long board) {
        database.removePosts(Engine.Transaction.LONG_WRITE, sql -> {
            WriteChecks.sysop(sql, sysop);
            BoardAccess deleted = BoardAccess.lock(sql, sysop, board);
            deleted.signalModerators(sql);
            sql.signal(Signal.callersIn(board));
            Replies.signal(sql, "t.board = ?", board);
            Drafts.dropHiddenInBoard(sql, board);
            sql.update("DELETE FROM boards WHERE id = ?", board);
            ActionLog.record(sql, sysop, "deleted the " + kind(deleted));
        });
    }
}
