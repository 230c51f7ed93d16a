package dev.wirecurses.server.internal.session;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;

/** The keys that a protocol's own signals stand for, so that the same act gives the same event on both. */
public enum ControlKey {
    INTERRUPT('C'),
    QUIT('\\'),
    SUSPEND('Z'),
    END_OF_FILE('D'),
    ERASE('H'),
    KILL('U');

    private final char letter;

    ControlKey(char letter) {
        this.letter = letter;
    }

    boolean isIn(ByteBuf input) {
        return input.bytesBefore((byte) (letter - '@')) >= 0;
    }

    /** What a terminal sends for the key. */
    public ByteBuf bytes() {
        return Unpooled.wrappedBuffer(new byte[] {(byte) (letter - '@')});
    }
}
