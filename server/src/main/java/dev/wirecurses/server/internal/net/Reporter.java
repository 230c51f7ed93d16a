package dev.wirecurses.server.internal.net;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the listeners and the log what happens, and words each refusal for the caller. */
public final class Reporter {
    /** The logger of what admins do, and of logins by certificate. */
    public static final String AUDIT_LOGGER = "dev.wirecurses.audit";

    private static final Logger LOG = LoggerFactory.getLogger(Reporter.class);
    private static final int LOGGED_A_MINUTE = 600;

    private final List<ServerListener> listeners;
    private final Limits limits;
    // Strangers decide how many refusals there are, and must not fill the disk with them.
    private final TokenBucket logLines = new TokenBucket(LOGGED_A_MINUTE, Duration.ofMinutes(1), System.nanoTime());

    public Reporter(List<ServerListener> listeners, Limits limits) {
        this.listeners = new CopyOnWriteArrayList<>(listeners);
        this.limits = limits;
    }

    /** Adds a listener until the result is run. */
    public Runnable listen(ServerListener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void tell(Consumer<ServerListener> news) {
        for (ServerListener listener : listeners) {
            try {
                news.accept(listener);
            } catch (RuntimeException e) {
                if (mayLog()) {
                    LOG.warn("A server listener failed", e);
                }
            }
        }
    }

    /** Reports a refusal, and returns the line for the caller. */
    public String refused(Protocol protocol, InetSocketAddress address, Refusal why) {
        tell(listener -> listener.refused(protocol, why));
        if (mayLog()) {
            LOG.info("Refused {} from {}: {}", protocol, Wording.describe(address), why);
        }
        return explain(why);
    }

    /** Whether there is room in the log for one more line that a stranger has caused. */
    public synchronized boolean mayLog() {
        return logLines.take(System.nanoTime());
    }

    private String explain(Refusal why) {
        return switch (why) {
            case SERVER_FULL -> "The server is full. Try again later.";
            case ADDRESS_FULL -> "Too many connections from your address. Close one and try again.";
            case CONNECTION_RATE -> "Too many new connections from your address. Try again in a minute.";
            case REKEY_RATE -> "Too many key exchanges.";
            case BANNED -> "Your address is banned for now. Try again later.";
            case WRONG_LOGIN -> "Wrong name or password.";
            case BUSY -> "The server is busy. Try again in a moment.";
            case NEGOTIATION_TIMEOUT -> "No handshake within " + time(Limit.NEGOTIATION_TIME) + ".";
            case LOGIN_TIMEOUT -> "No login within " + time(Limit.LOGIN_TIME) + ".";
            case IDLE -> "Closed after " + time(Limit.IDLE_TIME) + " without input.";
            case STALLED -> "Your client has stopped reading.";
            case CHANNELS -> "Too many channels on one connection.";
            case SUBNEGOTIATION -> "Your client sent a telnet option that is too long.";
            case PROXY_HEADER -> "A PROXY protocol header was expected.";
            case NO_TERMINAL -> "This server needs a terminal: connect with ssh -t.";
            case ACCOUNT_SHUT_OUT -> "Your account is shut out.";
            case NOTHING_TO_RESUME -> "You have no session to resume.";
            case NO_SUCH_APP -> "There is no such app open to you.";
            case MEMORY -> "The server is full: it is short of memory. Try again later.";
            case SCREEN_MEMORY -> "The server is short of memory, so your screen is smaller than your terminal.";
            case PASTE_MEMORY -> "The server is short of memory, so your paste was cut.";
        };
    }

    private String time(Limit<Duration> limit) {
        return Wording.describe(limits.get(limit));
    }
}
