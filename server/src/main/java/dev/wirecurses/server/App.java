package dev.wirecurses.server;

/** Plain blocking code that serves one caller. One instance serves every caller, each on a thread of their own. */
@FunctionalInterface
public interface App {
    /**
     * Serves a caller, whose session ends when this returns.
     *
     * @throws Exception which is logged with the session's id; the caller is told only that the app failed
     */
    void run(Session session) throws Exception;
}
