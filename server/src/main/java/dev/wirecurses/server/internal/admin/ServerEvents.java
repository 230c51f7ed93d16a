package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.Invocation;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.text.Wording;
import java.time.Instant;
import java.util.function.Consumer;
import org.slf4j.event.Level;

/** Stands in for the log where it cannot be tailed: sessions, refusals and what admins do. */
final class ServerEvents implements ServerListener {
    private final Consumer<LogLine> tail;

    private ServerEvents(Consumer<LogLine> tail) {
        this.tail = tail;
    }

    /** Hands over every event, on the thread that it happens on, until the result is run. */
    static Runnable tail(AdminContext shared, Consumer<LogLine> tail) {
        ServerEvents events = new ServerEvents(tail);
        Runnable stopListening = shared.server().reporter().listen(events);
        Runnable stopAuditing = shared.audit().listen(line -> events.add(Audit.LOGGER, line));
        return () -> {
            stopListening.run();
            stopAuditing.run();
        };
    }

    @Override
    public void sessionOpened(Session session) {
        add("server", Audit.describe(session) + " came");
    }

    @Override
    public void sessionClosed(Session session) {
        add("server", Audit.describe(session) + " left");
    }

    @Override
    public void commandEnded(Invocation call, int status) {
        add("server", Audit.describe(call) + " ran " + call.command() + ", with status " + status);
    }

    @Override
    public void refused(Protocol protocol, Refusal why) {
        add("server", "Refused " + Wording.describe(protocol) + ": " + why);
    }

    private void add(String source, String text) {
        tail.accept(new LogLine(Instant.now(), Level.INFO, source, text));
    }
}
