package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.Caller;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.command.CommandCall;
import dev.wirecurses.server.internal.net.Reporter;
import dev.wirecurses.server.internal.session.ListedSession;
import dev.wirecurses.server.internal.text.Wording;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The log of what admins do. Thread-safe. */
final class Audit {
    static final String LOGGER = Reporter.AUDIT_LOGGER;

    private static final Logger LOG = LoggerFactory.getLogger(LOGGER);

    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    /** An admin chooses the name that they connect with, so it is their key that says who they are. */
    void record(Caller admin, String action) {
        String key = (admin instanceof CommandCall call ? call.caller() : admin) instanceof ListedSession known
                ? known.identity().describeKey()
                : admin.key().map(SshKey::fingerprint).orElse("no key");
        record(admin.user() + " " + action + " [" + key + ", " + locate(admin) + "]");
    }

    /** For what follows from an admin's action later, such as the end of a recording. */
    void record(String event) {
        String line = Wording.escaped(event);
        LOG.info("{}", line);
        listeners.forEach(listener -> listener.accept(line));
    }

    /** Hands over each line until the result is run. */
    Runnable listen(Consumer<String> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    static String describe(Caller session) {
        return session.user() + " (" + locate(session) + ")";
    }

    private static String locate(Caller session) {
        return "session " + session.id() + " from " + Wording.describe(session.address());
    }
}
