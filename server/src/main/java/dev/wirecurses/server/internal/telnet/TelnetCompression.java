package dev.wirecurses.server.internal.telnet;

import dev.wirecurses.server.internal.net.ZlibEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * MCCP2, the MUD Client Compression Protocol. After a marker, all that the server sends is one zlib stream, with
 * telnet's commands and doubled 255s inside it. What the client sends is never compressed.
 */
final class TelnetCompression {
    /** Ends a loop with a client that keeps changing its mind. */
    private static final int MAX_STREAMS = 16;

    private final Supplier<ZlibEncoder> streams;
    private @Nullable ZlibEncoder stream;
    private boolean offerStands;
    private int streamsLeft;

    TelnetCompression(Supplier<ZlibEncoder> streams) {
        this.streams = streams;
    }

    /** Without this, every request is left to be refused. */
    void offer(Negotiation.Output output) {
        offerStands = true;
        streamsLeft = MAX_STREAMS;
        output.send(Telnet.IAC, Telnet.WILL, Telnet.COMPRESS);
    }

    /** Whether a DO would be granted, or has been. */
    boolean isAvailable() {
        return stream != null || streamsLeft > 0;
    }

    boolean isOn() {
        return stream != null;
    }

    /** Takes the client's DONT while there is no stream. */
    void declined() {
        offerStands = false;
    }

    /** Takes the client's DONT in mid-stream, and returns the bytes for the wire. */
    ByteBuf stop() {
        return command(finish(), Telnet.WONT);
    }

    /** Takes the client's DO while there is no stream, and returns the bytes for the wire. */
    ByteBuf start() {
        ByteBuf out = offerStands ? Unpooled.buffer() : command(Unpooled.buffer(), Telnet.WILL);
        offerStands = false;
        streamsLeft--;
        stream = streams.get();
        return command(out, Telnet.SB).writeByte(Telnet.IAC).writeByte(Telnet.SE);
    }

    private static ByteBuf command(ByteBuf out, int verb) {
        return out.writeByte(Telnet.IAC).writeByte(verb).writeByte(Telnet.COMPRESS);
    }

    /** Takes bytes of the telnet stream over, and returns them as they go on the wire. */
    ByteBuf encode(ByteBuf plain) {
        if (stream == null || !plain.isReadable()) {
            return plain;
        }
        ByteBuf out = plain.alloc().ioBuffer();
        try {
            stream.encode(plain.nioBuffer(), out);
            return out.retain();
        } finally {
            out.release();
            plain.release();
        }
    }

    /** Returns the bytes that end the stream, if there is one. What follows them is plain telnet. */
    ByteBuf finish() {
        ByteBuf out = Unpooled.buffer();
        if (stream != null) {
            stream.finish(out);
            stream = null;
        }
        return out;
    }

    /** The socket has closed. */
    void close() {
        if (stream != null) {
            stream.close();
        }
    }
}
