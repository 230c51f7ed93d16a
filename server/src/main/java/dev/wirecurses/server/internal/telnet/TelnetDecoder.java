package dev.wirecurses.server.internal.telnet;

import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Splits a client's bytes into data and commands. However they are cut into reads, the result is the same. */
public final class TelnetDecoder {
    /** Hears what was decoded. */
    public interface Listener {
        /** Terminal input; the input decoder makes one Enter of CR NUL and CR LF. The buffer is only lent. */
        void data(ByteBuf bytes);

        /** WILL, WONT, DO or DONT. */
        void negotiation(int verb, int option);

        void subnegotiation(int option, byte[] payload);

        /** Any other command. */
        void command(int code);

        /** A subnegotiation passed the limit. Nothing more is decoded. */
        void tooLong();
    }

    private enum State {
        DATA,
        COMMAND,
        OPTION,
        SUB_OPTION,
        SUB_DATA,
        SUB_COMMAND,
        FAILED
    }

    private static final byte[] NOTHING = {};
    private static final int SIZE_BYTES = 4;

    private final int maxSubnegotiationBytes;
    private final Listener listener;
    private State state = State.DATA;
    private int verb;
    private int option;
    private byte[] payload = NOTHING;
    private int length;
    /** The last eight bytes of a subnegotiation as they came, and how many it has had. */
    private long rawBytes;

    private int rawCount;

    public TelnetDecoder(int maxSubnegotiationBytes, Listener listener) {
        this.maxSubnegotiationBytes = maxSubnegotiationBytes;
        this.listener = listener;
    }

    /** Consumes the buffer, without releasing it. */
    public void decode(ByteBuf bytes) {
        int run = bytes.readerIndex();
        int end = bytes.writerIndex();
        for (int i = run; i < end; i++) {
            int b = bytes.getUnsignedByte(i);
            if (isData(b)) {
                state = State.DATA;
            } else {
                emit(bytes, run, i);
                run = i + 1;
                control(b);
            }
        }
        emit(bytes, run, end);
        bytes.readerIndex(end);
    }

    /** The memory of a subnegotiation that has not ended. */
    int heldBytes() {
        return payload.length;
    }

    private boolean isData(int b) {
        return state == State.DATA ? b != Telnet.IAC : state == State.COMMAND && b == Telnet.IAC;
    }

    private void emit(ByteBuf bytes, int from, int to) {
        if (to > from) {
            listener.data(bytes.slice(from, to - from));
        }
    }

    private void control(int b) {
        if ((state == State.SUB_DATA || state == State.SUB_COMMAND) && endsUndoubledSize(b)) {
            state = State.DATA;
            takePayload();
            listener.subnegotiation(
                    option,
                    ByteBuffer.allocate(SIZE_BYTES)
                            .putInt((int) (rawBytes >> Short.SIZE))
                            .array());
            return;
        }
        switch (state) {
            case DATA -> state = State.COMMAND;
            case COMMAND -> command(b);
            case OPTION -> {
                state = State.DATA;
                listener.negotiation(verb, b);
            }
            case SUB_OPTION -> {
                option = b;
                rawCount = 0;
                state = State.SUB_DATA;
            }
            case SUB_DATA -> {
                if (b == Telnet.IAC) {
                    state = State.SUB_COMMAND;
                } else {
                    append(b);
                }
            }
            case SUB_COMMAND -> afterIacInSubnegotiation(b);
            case FAILED -> {}
        }
    }

    /** Some clients do not double a 255 in a size. If the end comes after exactly four bytes, they are the size. */
    private boolean endsUndoubledSize(int b) {
        rawBytes = rawBytes << Byte.SIZE | b;
        return ++rawCount == SIZE_BYTES + 2
                && option == Telnet.WINDOW_SIZE
                && (rawBytes & 0xFFFF) == (Telnet.IAC << Byte.SIZE | Telnet.SE);
    }

    private void command(int code) {
        if (code >= Telnet.WILL) {
            verb = code;
            state = State.OPTION;
        } else if (code == Telnet.SB) {
            state = State.SUB_OPTION;
        } else {
            state = State.DATA;
            listener.command(code);
        }
    }

    private void afterIacInSubnegotiation(int b) {
        if (b == Telnet.IAC) {
            append(b);
        } else if (b == Telnet.SE) {
            state = State.DATA;
            listener.subnegotiation(option, takePayload());
        } else if (b >= Telnet.SB && (option != Telnet.WINDOW_SIZE || rawCount > SIZE_BYTES)) {
            // The client forgot to end it. Waiting for the end would swallow everything typed from here on.
            takePayload();
            command(b);
        } else {
            // A 255 that the client did not double.
            append(Telnet.IAC);
            append(b);
        }
    }

    private void append(int b) {
        if (state == State.FAILED) {
            return;
        }
        if (length == maxSubnegotiationBytes) {
            state = State.FAILED;
            takePayload();
            listener.tooLong();
            return;
        }
        if (length == payload.length) {
            payload = Arrays.copyOf(payload, Math.max(16, length * 2));
        }
        payload[length++] = (byte) b;
        state = State.SUB_DATA;
    }

    private byte[] takePayload() {
        byte[] whole = Arrays.copyOf(payload, length);
        payload = NOTHING;
        length = 0;
        return whole;
    }
}
