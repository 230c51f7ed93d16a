package dev.wirecurses.server.internal.ssh;

import org.apache.sshd.common.SshConstants;

/** An upper estimate of what MINA keeps of the packets that a client has sent, since it has no count of its own. */
final class RetainedPackets {
    /** An ordinary client's offer of algorithms, or its request to log in, is part of a session's fixed cost. */
    private static final int ORDINARY_BYTES = 2048;

    /** A packet is kept as it came, and as text that may take two bytes for each. */
    private static final int COPIES = 3;

    private int largestOffer;
    private int largestLogin;
    private int messagesInExchange;
    private long queuedReplyBytes;

    /** Notes a message. MINA holds its replies back during a key exchange, and some of them quote the request. */
    void add(int message, int length, boolean inExchange) {
        if (message >= SshConstants.SSH_MSG_KEXINIT && message <= SshConstants.SSH_MSG_KEX_LAST) {
            largestOffer = Math.max(largestOffer, length);
        } else if (message >= SshConstants.SSH_MSG_USERAUTH_REQUEST && message < SshConstants.SSH_MSG_GLOBAL_REQUEST) {
            largestLogin = Math.max(largestLogin, length);
        }
        messagesInExchange = inExchange ? messagesInExchange + 1 : 0;
        if (!inExchange) {
            queuedReplyBytes = 0;
        } else if (message > SshConstants.SSH_MSG_KEX_LAST) {
            int quoted = message == SshConstants.SSH_MSG_CHANNEL_DATA ? 0 : length;
            queuedReplyBytes += 2L * NettyIoSession.PACKET_OVERHEAD + (long) COPIES * quoted;
        }
    }

    int messagesInExchange() {
        return messagesInExchange;
    }

    long bytes() {
        return beyondOrdinary(largestOffer) + beyondOrdinary(largestLogin) + queuedReplyBytes;
    }

    private static long beyondOrdinary(int length) {
        return (long) COPIES * Math.max(0, length - ORDINARY_BYTES);
    }
}
