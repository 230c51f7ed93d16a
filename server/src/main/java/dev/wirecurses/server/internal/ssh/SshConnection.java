package dev.wirecurses.server.internal.ssh;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.net.TokenBucket;
import dev.wirecurses.server.internal.session.ServerContext;
import dev.wirecurses.server.internal.session.SessionLink;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.io.AbstractIoWriteFuture;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.kex.KexProposalOption;
import org.apache.sshd.common.kex.KexState;
import org.apache.sshd.common.util.Readable;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.threads.ThreadUtils;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.session.ServerSessionImpl;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One SSH connection: MINA's session, held to limits that MINA does not have. It belongs to the socket's loop. */
final class SshConnection extends ServerSessionImpl implements Connection.ProtocolHandler {
    /** Room for an agent full of keys, each offered and then signed. */
    static final int MAX_AUTH_REQUESTS = 64;

    // MINA logs under the name of this class, and an operator must be able to turn that off alone.
    private static final Logger LOG = LoggerFactory.getLogger(SshTransport.class);
    /** MINA queues its replies during a key exchange, without a bound. */
    private static final int MAX_MESSAGES_IN_EXCHANGE = 4096;
    /** A rekey after this much output is the client's policy, however strict, and not a way to burn our time. */
    private static final long OUTPUT_EARNING_A_REKEY = 8 * 1024;

    /** Clients answer this, if only with a failure, since OpenSSH's server sends it. */
    private static final String MARK = "keepalive@openssh.com";

    private static final int MAX_UNANSWERED_MARKS = 1024;
    private static final int MAX_LOGGED_LENGTH = 600;
    /** MINA keeps its buffer for inflated packets at its largest, and wipes all of it for every key. */
    private static final int MAX_KEPT_BUFFER = 1024;

    private final ServerContext server;
    private final Connection connection;
    private final SshLogin login;
    private final RetainedPackets retained = new RetainedPackets();
    private final SshCompression compression;
    private final InflationThrottle throttle = new InflationThrottle(this::decodeCompressed, this::rest);
    private final TokenBucket rekeys;
    private final List<SshChannel> channels = new ArrayList<>(1);
    private final Queue<Long> markedChannels = new ArrayDeque<>(2);
    private @Nullable Identity identity;
    private boolean hadChannel;
    private int authRequests;
    private long outputSinceExchange;

    SshConnection(SshServer settings, ServerContext server, Connection connection, boolean offerCompression)
            throws Exception {
        super(settings, new NettyIoSession(connection));
        this.server = server;
        this.connection = connection;
        rekeys =
                new TokenBucket(server.limits().get(Limit.REKEYS_PER_MINUTE), Duration.ofMinutes(1), System.nanoTime());
        compression = new SshCompression(server.memory().compression(), connection::execute);
        if (offerCompression) {
            setCompressionFactories(compression.factories());
        }
        login = new SshLogin(server, connection);
        login.offerMethods(this);
    }

    ServerContext server() {
        return server;
    }

    Connection connection() {
        return connection;
    }

    boolean mayHaveTerminal() {
        return requireNonNull(identity).mayHaveTerminal();
    }

    void open(SessionLink link, String app) {
        link.open(requireNonNull(identity), login.offeredKeys(), app);
    }

    @Override
    public void received(ByteBuf bytes) {
        if (compression.mayInflate() || throttle.holdsInput()) {
            throttle.offer(bytes);
        } else {
            decode(bytes);
        }
    }

    private long decodeCompressed(ByteBuf bytes) {
        long before = compression.inflatedBytes();
        decode(bytes);
        if (uncompressBuffer != null && uncompressBuffer.array().length > MAX_KEPT_BUFFER) {
            uncompressBuffer = null;
        }
        return compression.inflatedBytes() - before;
    }

    private void rest(Duration time) {
        connection.channel().config().setAutoRead(false);
        Future<?> unused = connection.schedule(this::wake, time);
    }

    /** Goes on by way of an empty read, after which the connection counts its memory as after any other. */
    private void wake() {
        throttle.wake();
        if (!connection.isClosing()) {
            connection.channel().pipeline().fireChannelRead(Unpooled.EMPTY_BUFFER);
        }
        connection.channel().config().setAutoRead(!throttle.isResting());
    }

    private void decode(ByteBuf bytes) {
        if (!isOpen()) {
            return;
        }
        try {
            messageReceived(Readable.readable(bytes.nioBuffer()));
        } catch (Exception e) {
            exceptionCaught(e);
        }
    }

    @Override
    protected byte[] sendKexInit(Map<KexProposalOption, String> proposal) throws Exception {
        return super.sendKexInit(compression.offer(proposal));
    }

    @Override
    protected void setOutputEncoding() throws Exception {
        super.setOutputEncoding();
        compression.restartOutput();
    }

    @Override
    protected void setInputEncoding() throws Exception {
        super.setInputEncoding();
        compression.restartInput(inCompression.isCompressionExecuted());
    }

    @Override
    protected void aeadOutgoingBuffer(Buffer packet, int offset, int length) throws Exception {
        super.aeadOutgoingBuffer(packet, offset, Padding.trim(packet, offset, length, outCipherSize));
    }

    @Override
    public long heldBytes() {
        long held = Footprint.SSH_SESSION
                + decoderBuffer.array().length
                + retained.bytes()
                + throttle.heldBytes()
                + ((NettyIoSession) getIoSession()).unsentBytes();
        for (SshChannel channel : channels) {
            held += channel.heldBytes();
        }
        return held;
    }

    @Override
    protected void doHandleMessage(Buffer buffer) throws Exception {
        int message = buffer.rawByte(buffer.rpos()) & 0xFF;
        if (!isOpen()) {
            return;
        }
        if (message == SshConstants.SSH_MSG_KEXINIT && initialKexDone && !mayRekey()) {
            disconnect(connection.report(Refusal.REKEY_RATE));
            return;
        }
        retained.add(message, buffer.available(), getKexState() != KexState.DONE);
        if (retained.messagesInExchange() > MAX_MESSAGES_IN_EXCHANGE) {
            throw new SshException(SshConstants.SSH2_DISCONNECT_PROTOCOL_ERROR, "The key exchange does not end");
        }
        // MINA would credit the result of that check to whichever attempt is the latest.
        if (login.isCheckingPassword()
                && (message >= SshConstants.SSH_MSG_USERAUTH_REQUEST
                        || message == SshConstants.SSH_MSG_SERVICE_REQUEST)) {
            throw new SshException(
                    SshConstants.SSH2_DISCONNECT_PROTOCOL_ERROR, "A request came before the last was answered");
        }
        if (identity != null && message == SshConstants.SSH_MSG_SERVICE_REQUEST) {
            throw new SshException(SshConstants.SSH2_DISCONNECT_SERVICE_NOT_AVAILABLE, "Already logged in");
        }
        if (identity == null && message == SshConstants.SSH_MSG_USERAUTH_REQUEST) {
            login.newAttempt();
            if (++authRequests > MAX_AUTH_REQUESTS) {
                throw new SshException(
                        SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE, "Too many attempts to log in");
            }
        }
        super.doHandleMessage(buffer);
        if (message >= SshConstants.SSH_MSG_KEX_FIRST && message <= SshConstants.SSH_MSG_KEX_LAST) {
            // The client has the host key now, and may ask a person about it before it goes on.
            connection.negotiated();
        } else if (message == SshConstants.SSH_MSG_REQUEST_SUCCESS || message == SshConstants.SSH_MSG_REQUEST_FAILURE) {
            markAnswered();
        }
    }

    /**
     * Asks for an answer on a channel's behalf. The request is global, because Paramiko deadlocks when one on a channel
     * crosses the start of its rekey.
     */
    boolean mark(SshChannel channel) {
        if (markedChannels.size() == MAX_UNANSWERED_MARKS) {
            return false;
        }
        markedChannels.add(channel.getChannelId());
        Buffer request = createBuffer(SshConstants.SSH_MSG_GLOBAL_REQUEST, 2 + Integer.BYTES + MARK.length());
        request.putString(MARK);
        request.putBoolean(true);
        send(request);
        return true;
    }

    private void markAnswered() {
        Long id = markedChannels.poll();
        channels.stream()
                .filter(channel -> id != null && channel.getChannelId() == id)
                .findFirst()
                .ifPresent(SshChannel::markAnswered);
    }

    private boolean mayRekey() {
        boolean earned = outputSinceExchange >= OUTPUT_EARNING_A_REKEY;
        outputSinceExchange = 0;
        return earned || rekeys.take(System.nanoTime());
    }

    @Override
    public IoWriteFuture signalAuthenticationSuccess(String name, String service, Buffer buffer) throws Exception {
        identity = login.succeeded();
        connection.loggedIn();
        return super.signalAuthenticationSuccess(identity.name(), service, buffer);
    }

    /** Sends a channel's packet. Unless it takes the thread for one of its own, MINA blocks it during a rekey. */
    IoWriteFuture send(Buffer packet) {
        outputSinceExchange += packet.available();
        try {
            return ThreadUtils.runAsInternal(() -> writePacket(packet));
        } catch (Exception e) {
            exceptionCaught(e);
            return AbstractIoWriteFuture.fulfilled("packet", e);
        }
    }

    /** MINA would time the write on a thread of its own. The connection's deadline for closing does that job. */
    @Override
    public IoWriteFuture writePacket(Buffer buffer, long timeout, TimeUnit unit) throws IOException {
        return writePacket(buffer);
    }

    /** Counts a new channel, or says why not. The connection itself has paid for one. */
    @Nullable
    Refusal add(SshChannel channel) {
        InetAddress address = connection.address().getAddress();
        Refusal refusal;
        if (channels.size() >= server.limits().get(Limit.CHANNELS)) {
            refusal = Refusal.CHANNELS;
        } else if (!channels.isEmpty()) {
            refusal = server.addresses().addSession(address);
        } else {
            refusal = hadChannel ? server.addresses().reenter(address) : null;
        }
        if (refusal == null) {
            channels.add(channel);
            hadChannel = true;
        }
        return refusal;
    }

    void remove(SshChannel channel) {
        if (channels.remove(channel) && !channels.isEmpty()) {
            server.addresses().removeSession(connection.address().getAddress());
        }
    }

    boolean hasOneChannel() {
        return channels.size() == 1;
    }

    @Override
    public void hangUp(String line) {
        if (connection.hasSession()) {
            List.copyOf(channels).forEach(channel -> channel.hangUp(line));
        } else if (getClientVersion() == null) {
            connection.send(Wording.line(line));
            connection.close();
        } else {
            disconnect(line);
        }
    }

    private void disconnect(String line) {
        disconnect(SshConstants.SSH2_DISCONNECT_BY_APPLICATION, line);
    }

    /** MINA quotes the client in some of its reasons, and logs them. */
    @Override
    public void disconnect(int code, String reason) {
        try {
            super.disconnect(code, Wording.printable(reason, MAX_LOGGED_LENGTH));
        } catch (IOException alreadyClosing) {
            connection.abort();
        }
        close(true);
    }

    /** MINA's own would log a stack trace, with the client's text as it came, for every port scan. */
    @Override
    public void exceptionCaught(Throwable failure) {
        if (!isOpen()) {
            return;
        }
        String reason = Wording.printable(Wording.reason(failure), MAX_LOGGED_LENGTH);
        if (server.reporter().mayLog()) {
            LOG.info("Dropped SSH from {}: {}", Wording.describe(connection.address()), reason);
        }
        if (failure instanceof SshException fault && fault.getDisconnectCode() > 0) {
            disconnect(fault.getDisconnectCode(), reason);
        } else {
            close(true);
        }
    }

    @Override
    public void closed() {
        close(true);
        List.copyOf(channels).forEach(SshChannel::release);
        compression.close();
    }
}
