package dev.wirecurses.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.IntConsumer;

/** Puts characters together from single bytes, in any charset that extends ASCII. Malformed bytes become U+FFFD. */
final class CharacterDecoder {
    private final CharsetDecoder decoder;
    private final IntConsumer codePoints;
    private final ByteBuffer bytes = ByteBuffer.allocate(8);
    private final CharBuffer characters = CharBuffer.allocate(16);

    CharacterDecoder(Charset charset, IntConsumer codePoints) {
        this.decoder = lenient(charset);
        this.codePoints = codePoints;
    }

    static CharsetDecoder lenient(Charset charset) {
        return charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** Returns whether a character is still unfinished. */
    boolean accept(char next) {
        bytes.put((byte) next);
        decode(!bytes.hasRemaining());
        return bytes.position() > 0;
    }

    /** Gives up on the unfinished character. */
    void abandon() {
        decode(true);
    }

    private void decode(boolean last) {
        decoder.decode(bytes.flip(), characters.clear(), last);
        bytes.compact();
        if (last) {
            bytes.clear();
            decoder.reset();
        }
        characters.flip();
        for (int at = 0; at < characters.length(); ) {
            int codePoint = Character.codePointAt(characters, at);
            codePoints.accept(codePoint);
            at += Character.charCount(codePoint);
        }
    }
}
