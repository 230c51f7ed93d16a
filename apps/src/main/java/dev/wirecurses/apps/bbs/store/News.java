package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/**
 * What awaits one member. {@link Signal#member} comes when it changes.
 *
 * @param replies unread answers to their posts, the newest first
 * @param waiting members in the queue for approval, if this is a sysop
 * @param reports reported posts in the boards that they moderate
 * @param moderator whether they are a sysop, or moderate any board
 */
public record News(
        long unreadMail,
        List<Reply> replies,
        long unreadWhispers,
        long waiting,
        long reports,
        Set<String> ignored,
        boolean moderator) {
    public static final News NONE = new News(0, List.of(), 0, 0, 0, Set.of(), false);

    public record Reply(long post, long topic, long number, String subject, String author) {}

    /** Reads members' news. */
    public static final class Source {
        private final Database database;

        Source(Database database) {
            this.database = database;
        }

        public News of(String member) {
            return member.isEmpty() ? NONE : database.read(sql -> read(sql, member));
        }

        private static News read(Sql sql, String member) throws SQLException {
            boolean sysop = sql.number("SELECT sysop FROM members WHERE name = ?", member) != 0;
            boolean moderator =
                    sysop || sql.number("SELECT max(moderator) FROM board_members WHERE member = ?", member) != 0;
            return new News(
                    Mail.unread(sql, member),
                    Replies.of(sql, member),
                    sql.number("SELECT count(*) FROM whispers WHERE member = ? AND unread = 1", member),
                    sysop ? SignUps.waitingCount(sql) : 0,
                    moderator ? Reports.count(sql, member) : 0,
                    Set.copyOf(Ignores.of(sql, member)),
                    moderator);
        }
    }
}
