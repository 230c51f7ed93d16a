package dev.wirecurses.server;

import java.util.Optional;

/**
 * An app that callers open by name, from a menu or with {@code ssh -t host NAME}. The {@code wirecurses} command finds
 * implementations with {@link java.util.ServiceLoader}.
 */
public interface NamedApp extends App {
    /** Up to 32 lower-case letters, digits, hyphens and underscores. */
    String name();

    /** One line for a menu. */
    default String description() {
        return "";
    }

    /** The role without which a caller can neither see nor open this app. */
    default Optional<String> requiredRole() {
        return Optional.empty();
    }

    /**
     * Called once, before the server listens.
     *
     * @throws Exception to keep the server from starting; its message is shown to the operator
     */
    default void start(AppContext context) throws Exception {}

    /** Called once after a successful {@link #start}, when the server has stopped and its callers have gone. */
    default void stop() throws Exception {}

    /** Names an app that every caller may open. */
    static NamedApp of(String name, String description, App app) {
        return new LabelledApp(name, description, Optional.empty(), app);
    }

    /** This app, open only to callers who have the role. It replaces any role that was required before. */
    default NamedApp requiring(String role) {
        return new LabelledApp(name(), description(), Optional.of(role), this);
    }
}
