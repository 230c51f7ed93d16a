package dev.wirecurses.server.internal.telnet;

import io.netty.buffer.ByteBuf;

/** Makes terminal output fit for a telnet stream. */
final class TelnetEncoder {
    private TelnetEncoder() {}

    /**
     * Doubles every 255 and, outside binary mode, follows a bare CR with NUL. It takes the frame over, and usually has
     * nothing to change and returns it.
     */
    static ByteBuf escape(ByteBuf frame, boolean binary) {
        int end = frame.writerIndex();
        int next = nextToEscape(frame, frame.readerIndex(), binary);
        if (next == end) {
            return frame;
        }
        ByteBuf escaped = frame.alloc().ioBuffer(frame.readableBytes() + frame.readableBytes() / 8 + 1);
        for (; next < end; next = nextToEscape(frame, next + 1, binary)) {
            escaped.writeBytes(frame, next + 1 - frame.readerIndex());
            escaped.writeByte(frame.getByte(next) == '\r' ? 0 : Telnet.IAC);
        }
        escaped.writeBytes(frame);
        frame.release();
        return escaped;
    }

    private static int nextToEscape(ByteBuf frame, int from, boolean binary) {
        int end = frame.writerIndex();
        if (binary) {
            int found = frame.indexOf(from, end, (byte) Telnet.IAC);
            return found < 0 ? end : found;
        }
        for (int i = from; i < end; i++) {
            int b = frame.getUnsignedByte(i);
            if (b == Telnet.IAC || (b == '\r' && (i + 1 == end || frame.getByte(i + 1) != '\n'))) {
                return i;
            }
        }
        return end;
    }
}
