package dev.wirecurses.bench.scene;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** Where a library's output goes. It keeps the bytes until it is told that only the time counts. */
final class Sink extends OutputStream {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private boolean keeps = true;

    void discardFromNow() {
        keeps = false;
    }

    byte[] take() {
        byte[] taken = kept.toByteArray();
        kept.reset();
        return taken;
    }

    void write(ByteBuf frame) {
        if (keeps) {
            kept.writeBytes(ByteBufUtil.getBytes(frame));
        }
    }

    @Override
    public void write(int value) {
        if (keeps) {
            kept.write(value);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (keeps) {
            kept.write(bytes, offset, length);
        }
    }
}
