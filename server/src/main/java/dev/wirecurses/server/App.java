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

    /**
     * Whether this app lives on for {@link Limit#RESUME_TIME} when a caller's line drops, so that they can come back to
     * it. If so, the session's terminal, address, protocol and key can change while it runs. A session is kept only if
     * this is true of the app on show and of each app that opened it, and never for a guest. False unless overridden.
     */
    default boolean isResumable() {
        return false;
    }

    /** The same app, made {@linkplain #isResumable resumable}. A {@link NamedApp} stays one. */
    static App resumable(App app) {
        if (app instanceof NamedApp named) {
            return new LabelledApp(
                    named.name(), named.description(), named.requiredRole(), true, named.commands(), named);
        }
        return new App() {
            @Override
            public void run(Session session) throws Exception {
                app.run(session);
            }

            @Override
            public boolean isResumable() {
                return true;
            }
        };
    }
}
