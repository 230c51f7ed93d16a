package dev.wirecurses.apps.bbs.store;

import dev.wirecurses.server.AccountException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who may sign up, and the queue of those who wait for approval. */
public final class SignUps {
    private static final String SETTING = "sign_up";
    private static final int MOST_WAITING = 1000;

    /** The server adds an account on the thread that asked for it, and passes on nothing but the account. */
    private static final ThreadLocal<Application> APPLICATION = new ThreadLocal<>();

    public enum Mode {
        OPEN("open to anyone"),
        /** A newcomer waits for a sysop, unless they have an invitation. */
        APPROVAL("by approval"),
        INVITATION("by invitation"),
        CLOSED("closed");

        private final String phrase;

        Mode(String phrase) {
            this.phrase = phrase;
        }

        /** What follows "sign-up is". */
        public String phrase() {
            return phrase;
        }

        public boolean takesCodes() {
            return this == APPROVAL || this == INVITATION;
        }
    }

    /** The call that has the server make the account. */
    public interface Request {
        void run() throws AccountException;
    }

    /**
     * Someone in the queue.
     *
     * @param note what they wrote to the sysops
     */
    public record Applicant(String name, String note, Instant joined) {}

    /** {@code refusals} gets the reason if the transaction says no, as when someone else has just spent the code. */
    private record Application(String code, String note, List<StoreException.Refused> refusals) {
        Application(String code, String note) {
            this(code, note, new ArrayList<>());
        }
    }

    private final Database database;

    SignUps(Database database) {
        this.database = database;
    }

    public Mode mode() {
        return database.read(SignUps::mode);
    }

    static Mode mode(Sql sql) throws SQLException {
        List<String> stored = sql.texts("SELECT value FROM settings WHERE name = ?", SETTING);
        return Stream.of(Mode.values())
                .filter(mode -> stored.isEmpty() || stored.contains(mode.name()))
                .findFirst()
                .orElse(Mode.CLOSED);
    }

    public void setMode(String sysop, Mode mode) {
        database.change(sql -> {
            WriteChecks.sysop(sql, sysop);
            sql.update(
                    "INSERT INTO settings VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                    SETTING,
                    mode);
            ActionLog.record(sql, sysop, "made sign-up " + mode.phrase);
        });
    }

    /** Refuses a sign-up with this code, which may be empty, if it could not succeed now. */
    public void check(String code) {
        database.read(sql -> mustWait(sql, code));
    }

    /** Signs someone up. The code is spent, or they join the queue, in the transaction that makes their account. */
    public void apply(String code, String note, Request request) throws AccountException {
        Application application = new Application(code, Texts.line("note", note, Texts.MAX_CHAT));
        check(code);
        APPLICATION.set(application);
        try {
            request.run();
        } catch (AccountException e) {
            if (!application.refusals().isEmpty()) {
                throw application.refusals().get(0);
            }
            throw e;
        } finally {
            APPLICATION.remove();
        }
    }

    /** Keeps a refusal for {@link #apply} to throw. Returns false if that is not what asked for the account. */
    static boolean keepRefusal(StoreException.Refused refusal) {
        Application application = APPLICATION.get();
        return application != null && application.refusals().add(refusal);
    }

    private static boolean mustWait(Sql sql, String code) throws SQLException {
        Mode mode = mode(sql);
        if (mode == Mode.CLOSED) {
            throw new StoreException.Refused("This board takes no new members.");
        }
        if (mode == Mode.INVITATION || (mode == Mode.APPROVAL && !code.isBlank())) {
            Invitations.check(sql, code);
            return false;
        }
        if (mode == Mode.APPROVAL && waitingCount(sql) >= MOST_WAITING) {
            throw new StoreException.Refused("Too many people are waiting for approval. Try again another day.");
        }
        return mode == Mode.APPROVAL;
    }

    /** Applies the mode to a member whose row has just been made, or refuses them. */
    static void receive(Sql sql, String member) throws SQLException {
        Application application = Optional.ofNullable(APPLICATION.get()).orElse(new Application("", ""));
        if (mustWait(sql, application.code())) {
            sql.update(
                    "UPDATE members SET applied = 1, waiting = 1, application = ? WHERE name = ?",
                    application.note(),
                    member);
            signalSysops(sql);
        } else if (mode(sql).takesCodes()) {
            ActionLog.record(sql, member, "signed up with " + Invitations.spend(sql, application.code()));
        }
    }

    static long waitingCount(Sql sql) throws SQLException {
        return sql.number("SELECT count(*) FROM members WHERE waiting = 1");
    }

    /** The queue, from its front. */
    public List<Applicant> waiting(String sysop) {
        return database.read(sql -> {
            WriteChecks.sysopReads(sql, sysop);
            return sql.list(
                    "SELECT name, application, joined FROM members WHERE waiting = 1 ORDER BY joined, name",
                    row -> new Applicant(row.getString(1), row.getString(2), Sql.time(row, "joined")));
        });
    }

    /** Makes an applicant a full member, and returns their name. */
    public String approve(String sysop, String name) {
        return database.write(sql -> {
            String member = applicant(sql, sysop, name).name();
            leaveQueue(sql, member);
            Members.changed(sql, member);
            // Their main menu then loads again, and lists the members' doors.
            sql.signal(Signal.boardsOf(member));
            ActionLog.record(sql, sysop, "approved " + member);
            return member;
        });
    }

    /** Closes an applicant's account, and returns their name. */
    public String decline(String sysop, String name) {
        return database.write(sql -> {
            Member member = applicant(sql, sysop, name);
            Members.erase(sql, member);
            ActionLog.record(sql, sysop, "declined " + member.name());
            return member.name();
        });
    }

    private static Member applicant(Sql sql, String sysop, String name) throws SQLException {
        WriteChecks.sysop(sql, sysop);
        Member member = WriteChecks.lock(sql, Members.require(sql, name).name());
        if (!member.waiting()) {
            throw new StoreException.Refused(member.name() + " is not waiting for approval.");
        }
        return member;
    }

    static void leaveQueue(Sql sql, String member) throws SQLException {
        if (sql.update("UPDATE members SET waiting = 0, application = '' WHERE name = ? AND waiting = 1", member) > 0) {
            signalSysops(sql);
        }
    }

    private static void signalSysops(Sql sql) throws SQLException {
        Members.sysops(sql).forEach(sysop -> sql.signal(Signal.member(sysop)));
    }
}
