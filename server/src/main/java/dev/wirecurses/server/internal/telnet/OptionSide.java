package dev.wirecurses.server.internal.telnet;

import java.util.BitSet;
import java.util.Set;

/**
 * The options of one end of a connection, by RFC 1143. The server asks for each option once, and switches only the
 * echo afterwards, so of that method's states it needs only NO, WANTYES and YES, and a count of answers that are due.
 */
final class OptionSide {
    /** Ends a loop with a client that answers every reply with another request. */
    private static final int MAX_REPLIES = 512;

    private final int agree;
    private final int refuse;
    private final Set<Integer> supported;
    private final Negotiation.Output output;
    private final BitSet enabled = new BitSet();
    private final BitSet asked = new BitSet();
    private int replies;
    private int announced = -1;
    private int unanswered;

    /** @param agree WILL for our end, DO for the client's; the next code is the refusal */
    OptionSide(int agree, Set<Integer> supported, Negotiation.Output output) {
        this.agree = agree;
        this.refuse = agree + 1;
        this.supported = supported;
        this.output = output;
    }

    void ask(int option) {
        asked.set(option);
        output.send(Telnet.IAC, agree, option);
    }

    /** Switches an option that the client has had before. Its answers get no reply, even if they cross a later switch. */
    void announce(int option, boolean on) {
        if (enabled.get(option) != on) {
            enabled.set(option, on);
            unanswered++;
            announced = option;
            output.send(Telnet.IAC, on ? agree : refuse, option);
        }
    }

    boolean isEnabled(int option) {
        return enabled.get(option);
    }

    boolean awaitsAnswer(int option) {
        return asked.get(option);
    }

    /** Takes the client's yes or no, and replies only to a request for a change: each time, if it is refused. */
    void received(int option, boolean yes) {
        if (option == announced && unanswered > 0) {
            unanswered--;
        } else if (asked.get(option)) {
            asked.clear(option);
            enabled.set(option, yes);
        } else if (!supported.contains(option)) {
            if (yes) {
                reply(refuse, option);
            }
        } else if (yes != enabled.get(option)) {
            enabled.set(option, yes);
            reply(yes ? agree : refuse, option);
        }
    }

    private void reply(int verb, int option) {
        if (replies < MAX_REPLIES) {
            replies++;
            output.send(Telnet.IAC, verb, option);
        }
    }
}
