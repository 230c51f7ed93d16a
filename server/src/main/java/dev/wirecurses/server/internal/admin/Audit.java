package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.Session;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The log of what admins do. Thread-safe. */
final class Audit {
    static final String LOGGER = "dev.wirecurses.audit";

    private static final Logger LOG = LoggerFactory.getLogger(LOGGER);

    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    /** An admin chooses the name that they connect with, so it is their key that says who they are. */
    void record(Session admin, String action) {
        String key = admin.key().map(SshKey::fingerprint).orElse("no key");
        record(admin.user() + " " + action + " [" + key + ", " + locate(admin) + "]");
    }

    /** For what follows from an admin's action later, such as the end of a recording. */
    void record(String event) {
        String line = escape(event);
        LOG.info("{}", line);
        listeners.forEach(listener -> listener.accept(line));
    }

    /** Hands over each line until the result is run. */
    Runnable listen(Consumer<String> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    static String describe(Session session) {
        return session.user() + " (" + locate(session) + ")";
    }

    private static String locate(Session session) {
        return "session " + session.id() + " from " + Wording.describe(session.address());
    }

    /** Printable ASCII that loses nothing, since the back end may be one that writes whatever it is given. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c >= ' ' && c <= '~') {
                escaped.append(c);
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }
}
