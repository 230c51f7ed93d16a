package dev.wirecurses.apps.bbs.store;

import java.time.Instant;
import java.util.List;

/** Private mail. Every request names a member, and reaches only what that member sent or received. */
public final class Mail {
    public enum Folder {
        INBOX("recipient = ? AND in_inbox = 1", "in_inbox = 0, unread = 0"),
        SENT("sender = ? AND in_sent = 1", "in_sent = 0");

        private final String holds;
        private final String removal;

        Folder(String holds, String removal) {
            this.holds = holds;
            this.removal = removal;
        }
    }

    private final Database database;

    Mail(Database database) {
        this.database = database;
    }

    /** Sends a letter, and returns who gets it. The token is as in {@link Posts#send}. */
    public String send(String sender, Draft draft, String token) {
        String name = Texts.requiredLine("recipient", draft.recipient(), Texts.MAX_SUBJECT);
        String subject = Texts.subject(draft.subject());
        String body = Texts.body(draft.body());
        return database.write(sql -> {
            WriteChecks.spend(sql, WriteChecks.member(sql, sender), WriteChecks.Allowance.POST);
            String recipient = Members.require(sql, name).name();
            sql.update("""
                    INSERT INTO letters (sender, recipient, subject, body, written, token) VALUES (?, ?, ?, ?, ?, ?)
                    ON CONFLICT (token) DO UPDATE
                    SET recipient = excluded.recipient, subject = excluded.subject, body = excluded.body,
                        unread = 1, in_inbox = 1
                    WHERE letters.sender = excluded.sender""", sender, recipient, subject, body, Instant.now(), token);
            Drafts.delete(sql, sender, draft);
            sql.signal(Signal.member(recipient));
            return recipient;
        });
    }

    /** The newest letters below an id. */
    public List<Letter> page(String member, Folder folder, long before, int limit) {
        return database.read(sql -> sql.list(
                "SELECT * FROM letters WHERE " + folder.holds + " AND id < ? ORDER BY id DESC LIMIT ?",
                Letter::read,
                member,
                before,
                limit));
    }

    public long unread(String member) {
        return database.read(
                sql -> sql.number("SELECT count(*) FROM letters WHERE recipient = ? AND unread = 1", member));
    }

    public void markRead(String member, long letter) {
        database.change(sql -> {
            sql.update("UPDATE letters SET unread = 0 WHERE recipient = ? AND id = ?", member, letter);
            sql.signal(Signal.member(member));
        });
    }

    /** Takes a letter out of a member's folder. It is erased once neither of the two has it. */
    public void delete(String member, Folder folder, long letter) {
        boolean erased = database.write(sql -> {
            sql.update(
                    "UPDATE letters SET " + folder.removal + " WHERE " + folder.holds + " AND id = ?", member, letter);
            sql.signal(Signal.member(member));
            return sql.update("DELETE FROM letters WHERE id = ? AND in_inbox = 0 AND in_sent = 0", letter) > 0;
        });
        if (erased) {
            database.wipe(Engine.Residue.LOG);
        }
    }
}
