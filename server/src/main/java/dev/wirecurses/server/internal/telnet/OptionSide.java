package dev.wirecurses.server.internal.telnet;

import java.util.BitSet;
import java.util.Set;

/**
 * The options of one end of a connection, by RFC 1143. The server asks for each option once and never takes one back,
 * so of that method's states it needs only NO, WANTYES and YES.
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
    private final BitSet refused = new BitSet();
    private int replies;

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

    boolean isEnabled(int option) {
        return enabled.get(option);
    }

    boolean awaitsAnswer(int option) {
        return asked.get(option);
    }

    /** Takes the client's yes or no, and replies only to a change of state. */
    void received(int option, boolean yes) {
        if (asked.get(option)) {
            asked.clear(option);
            enabled.set(option, yes);
        } else if (!supported.contains(option)) {
            if (yes && !refused.get(option)) {
                refused.set(option);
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
