package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.internal.memory.CompressionMemory;
import dev.wirecurses.server.internal.net.ZlibEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.compression.Compression;
import org.apache.sshd.common.kex.KexProposalOption;
import org.apache.sshd.common.util.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * One connection's {@code zlib@openssh.com}, which MINA applies only once the caller has logged in. MINA's own class
 * makes a compressor and an inflater for each direction at every key exchange, before any login, and leaves them to the
 * collector. Here each is made at its first use and freed when its keys are replaced.
 *
 * <p>Thread-safe, since MINA sends from a thread of its own after a key exchange.
 */
final class SshCompression implements Compression, NamedFactory<Compression> {
    private static final String NAME = BuiltinCompressions.Constants.DELAYED_ZLIB;
    private static final String NONE = BuiltinCompressions.Constants.NONE;

    /** What MINA allows a packet that is not compressed. */
    private static final int MAX_PACKET_BYTES = 8 * SshConstants.SSH_REQUIRED_PAYLOAD_PACKET_LENGTH_SUPPORT;

    private static final int LEAST_ROOM = 128;

    private final CompressionMemory memory;
    private final Executor loop;
    private @Nullable ZlibEncoder encoder;
    private PartialFlush flush = new PartialFlush();
    private @Nullable Inflater inflater;
    private CompressionMemory.@Nullable Loan inflaterLoan;
    private long inflatedBytes;
    private boolean closed;

    SshCompression(CompressionMemory memory, Executor loop) {
        this.memory = memory;
        this.loop = loop;
    }

    List<NamedFactory<Compression>> factories() {
        return List.of(BuiltinCompressions.none, this);
    }

    /**
     * The offer for a key exchange. Output can do without a compressor at any moment, but input cannot do without its
     * inflater, so the client may compress only if the room for one is held from now on.
     */
    synchronized Map<KexProposalOption, String> offer(Map<KexProposalOption, String> proposal) {
        if (inflaterLoan == null && !closed && !NONE.equals(proposal.get(KexProposalOption.C2SCOMP))) {
            inflaterLoan = memory.lendInflater();
        }
        Map<KexProposalOption, String> offer = new EnumMap<>(proposal);
        if (inflaterLoan == null) {
            offer.put(KexProposalOption.C2SCOMP, NONE);
        }
        return offer;
    }

    /** New keys are in use for output, and they begin a new stream. */
    synchronized void restartOutput() {
        if (encoder != null) {
            encoder.close();
            encoder = null;
            flush = new PartialFlush();
        }
    }

    /** The same for input, which from now on is {@code compressed} or not. */
    synchronized void restartInput(boolean compressed) {
        if (inflater != null) {
            inflater.end();
            inflater = null;
        }
        if (inflaterLoan != null && !compressed) {
            inflaterLoan.close();
            inflaterLoan = null;
        }
    }

    synchronized void close() {
        closed = true;
        restartOutput();
        restartInput(false);
    }

    /** Whether input is compressed, or may be before the next read is over. */
    synchronized boolean mayInflate() {
        return inflaterLoan != null;
    }

    /** How much all of the client's packets have inflated to. */
    synchronized long inflatedBytes() {
        return inflatedBytes;
    }

    @Override
    public synchronized void compress(Buffer packet) throws SshException {
        requireOpen();
        encoder = encoder != null ? encoder : new ZlibEncoder(memory, loop);
        ByteBuf out = Unpooled.buffer();
        try {
            encoder.encode(ByteBuffer.wrap(packet.array(), packet.rpos(), packet.available()), out);
            packet.wpos(packet.rpos());
            flush.append(ByteBufUtil.getBytes(out), packet);
        } finally {
            out.release();
        }
    }

    @Override
    public synchronized void uncompress(Buffer from, Buffer to) throws SshException {
        requireOpen();
        inflater = inflater != null ? inflater : new Inflater();
        inflater.setInput(from.array(), from.rpos(), from.available());
        try {
            inflate(inflater, to);
        } catch (DataFormatException e) {
            throw fault("A compressed packet is damaged: " + e.getMessage());
        }
        if (!inflater.needsInput() || to.available() == 0) {
            throw fault("A compressed packet is damaged: it does not hold one message");
        }
        inflatedBytes += to.available();
    }

    private static void inflate(Inflater inflater, Buffer to) throws DataFormatException, SshException {
        int room;
        int count;
        do {
            room = Math.min(Math.max(LEAST_ROOM, to.available()), MAX_PACKET_BYTES + 1 - to.available());
            to.ensureCapacity(room, size -> size);
            count = inflater.inflate(to.array(), to.wpos(), room);
            to.wpos(to.wpos() + count);
            if (to.available() > MAX_PACKET_BYTES) {
                throw fault("A compressed packet holds more than " + MAX_PACKET_BYTES + " bytes");
            }
        } while (count == room);
    }

    private void requireOpen() throws SshException {
        if (closed) {
            throw new SshException("The connection has closed");
        }
    }

    private static SshException fault(String reason) {
        return new SshException(SshConstants.SSH2_DISCONNECT_COMPRESSION_ERROR, reason);
    }

    /** One object serves both directions and every exchange. */
    @Override
    public Compression create() {
        return this;
    }

    /** MINA calls this only if zlib is chosen, so the connection tells of new keys itself. */
    @Override
    public void init(Type type, int level) {}

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public boolean isDelayed() {
        return true;
    }

    @Override
    public boolean isCompressionExecuted() {
        return true;
    }
}
