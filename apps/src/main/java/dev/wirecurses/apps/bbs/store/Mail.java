package dev.wirecurses.apps.bbs.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Private mail. Every request names a member, and reaches only what that member sent or received. */
public final class Mail {
    /** The address of all the sysops. Those who are muted or waiting may write to it. */
    public static final String SYSOPS = "sysop";

    private static final String INSERT = """
            INSERT INTO letters (sender, recipient, subject, body, written, token, unread, in_inbox, in_sent, to_sysops)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (token) DO UPDATE
            SET recipient = excluded.recipient, subject = excluded.subject, body = excluded.body,
                unread = excluded.unread, in_inbox = excluded.in_inbox, to_sysops = excluded.to_sysops
            WHERE letters.sender = excluded.sender""";

    private static final String ERASE = "DELETE FROM letters WHERE id = ? AND in_inbox = 0 AND in_sent = 0";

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
            Member member = WriteChecks.present(sql, sender);
            boolean toSysops = name.equalsIgnoreCase(SYSOPS);
            List<String> recipients = toSysops
                    ? sysops(sql)
                    : List.of(Members.reachable(sql, name).name());
            if (!toSysops && !Members.require(sql, name).sysop()) {
                WriteChecks.checkWriter(member);
            }
            WriteChecks.spend(sql, member, WriteChecks.Allowance.POST);
            Instant now = Instant.now();
            int copy = 0;
            for (String recipient : recipients) {
                boolean arrives = !Ignores.holds(sql, recipient, sender);
                sql.update(
                        INSERT,
                        sender,
                        recipient,
                        subject,
                        body,
                        now,
                        token(token, copy),
                        arrives,
                        arrives,
                        copy == 0,
                        toSysops);
                if (arrives) {
                    sql.signal(Signal.member(recipient));
                }
                copy++;
            }
            // An earlier try may have gone to more members.
            while (sql.update("DELETE FROM letters WHERE token = ? AND sender = ?", token(token, copy), sender) > 0) {
                copy++;
            }
            Drafts.delete(sql, sender, draft, token);
            return toSysops ? SYSOPS : recipients.get(0);
        });
    }

    private static String token(String token, int copy) {
        return copy == 0 ? token : token + "/" + copy;
    }

    /** The operator may have made an account of that very name, which has always had such letters. */
    private static List<String> sysops(Sql sql) throws SQLException {
        Set<String> sysops = new TreeSet<>(Members.sysops(sql));
        Members.find(sql, SYSOPS).filter(member -> !member.closed()).ifPresent(member -> sysops.add(member.name()));
        if (sysops.isEmpty()) {
            throw new StoreException.Refused("This board has no sysop yet.");
        }
        return List.copyOf(sysops);
    }

    /** Whether a letter could be addressed to this name. */
    public boolean isRecipient(String name) {
        return name.strip().equalsIgnoreCase(SYSOPS)
                || database.read(sql -> Members.find(sql, name.strip()))
                        .filter(member -> !member.closed())
                        .isPresent();
    }

    /** The newest letters below an id. */
    public List<Letter> page(String member, Folder folder, long before, int limit) {
        return database.read(sql -> sql.list(
                "SELECT letters.*, display_name FROM letters JOIN members ON name = sender WHERE " + folder.holds
                        + " AND id < ? ORDER BY id DESC LIMIT ?",
                row -> Letter.read(row, folder),
                member,
                before,
                limit));
    }

    public long unread(String member) {
        return database.read(sql -> unread(sql, member));
    }

    static long unread(Sql sql, String member) throws SQLException {
        return sql.number("SELECT count(*) FROM letters WHERE recipient = ? AND unread = 1", member);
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
            return sql.update(ERASE, letter) > 0;
        });
        if (erased) {
            database.wipe(Engine.Residue.LOG);
        }
    }

    /** Empties a member's folders. The other party to each letter keeps their copy. */
    static void erase(Sql sql, String member) throws SQLException {
        for (Folder folder : Folder.values()) {
            String theirs = "UPDATE letters SET " + folder.removal + " WHERE " + folder.holds + " RETURNING id";
            List<Object[]> letters = sql.list(theirs, row -> new Object[] {row.getLong(1)}, member);
            sql.batch(ERASE, letters);
        }
    }
}
