package dev.wirecurses.bench.bbs;

import dev.wirecurses.server.Protocol;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** One of the drill's callers, who knows only what their screen tells them. Each step starts and ends at the main menu. */
final class Regular {
    private static final String PASSWORD = "a drill's password";
    private static final String MENU = "Last callers";
    private static final String SEND = "\u0018";

    final String name;

    private final Cluster cluster;
    private final Protocol protocol;
    private Line line;
    private int written;

    Regular(Cluster cluster, String name, Protocol protocol) throws IOException {
        this.cluster = cluster;
        this.name = name;
        this.protocol = protocol;
        line = new Line(cluster.dial(protocol, name, "guest"));
        line.await("Welcome, caller");
    }

    void signUp() throws IOException {
        line.type("n" + name + "\r" + PASSWORD + "\r" + PASSWORD + "\r", MENU);
        if (protocol == Protocol.SSH) {
            // A server that knows nobody yet lets ssh in before it has offered its key.
            line.type("ak", "Link a key");
            line.type(line.shows("Public key") ? cluster.publicKey(name) + "\r" : "\r", "Linked.");
            line.type("q", MENU);
        }
    }

    /** Calls again. Over SSH, the key that was linked on one node must log in on the other. */
    void redial() throws IOException {
        // A key that was pasted opens the account only under its name, until it has been proved so.
        line = new Line(cluster.dial(protocol, name, name));
        line.await(protocol == Protocol.SSH ? "Welcome back, " + name : "Welcome, caller");
        line.type(protocol == Protocol.SSH ? "\r" : "l" + name + "\r" + PASSWORD + "\r", MENU);
    }

    void awaitOnline(int callers) throws IOException {
        line.await("Online: " + callers + " ");
    }

    /** Speaks only once everyone is in the room, so that every line has to be passed on live. */
    void chat(List<Regular> everyone) throws IOException {
        line.type("c", "Here: " + everyone.size() + " ");
        line.type("hello\r", name + ": hello");
        for (Regular other : everyone) {
            line.await(other.name + ": hello");
        }
        line.type("/quit\r", MENU);
    }

    /** Writes a thread of so many posts, and reports the text of each as its confirmation appears. */
    void post(int count, Consumer<String> confirmed) throws IOException {
        line.type("b\rn", "^X send");
        if (line.shows("draft from before")) {
            line.type("\u001b", "What now?");
            line.type("dn", "Write here");
        }
        for (int number = 1; number <= count; number++) {
            String text = "post " + ++written + " by " + name;
            line.type((number == 1 ? "Thread by " + name + "\r" : "a") + text + SEND, "Posted as #" + number + ".");
            confirmed.accept(text);
        }
        line.type("qqq", MENU);
    }
}
