package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Paste;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Collects one bracketed paste. What lies past the limit is counted off and dropped, never taken for keys. */
final class PasteBuffer {
    static final String START = "\033[200~";
    private static final String END = "\033[201~";
    /** Telnet sends a CR as CR NUL, also when an LF follows. */
    private static final Pattern RETURN = Pattern.compile("\r\0?\n?");

    private static final int FIRST_BYTES = 64;

    private final int limit;
    private final PasteMemory memory;
    private byte[] bytes = new byte[0];
    private int length;
    private int matchedOfEnd;
    private boolean truncated;

    PasteBuffer(int limit, PasteMemory memory) {
        this.limit = limit;
        this.memory = memory;
    }

    /** Returns whether this byte ended the paste. */
    boolean accept(char next) {
        if (next != END.charAt(matchedOfEnd)) {
            keepFalseEnd();
        }
        if (next == END.charAt(matchedOfEnd)) {
            matchedOfEnd++;
        } else {
            keep(next);
        }
        return matchedOfEnd == END.length();
    }

    /** Returns what has come. A paste whose end never came counts as truncated. */
    Paste toPaste(Charset charset) {
        boolean cut = truncated || matchedOfEnd < END.length();
        CharsetDecoder decoder = CharacterDecoder.lenient(charset);
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(length * (double) decoder.maxCharsPerByte()));
        // A character that the cut went through is left out, not replaced.
        decoder.decode(ByteBuffer.wrap(bytes, 0, length), text, !cut);
        return new Paste(RETURN.matcher(text.flip()).replaceAll("\n"), cut);
    }

    private void keepFalseEnd() {
        for (int at = 0; at < matchedOfEnd; at++) {
            keep(END.charAt(at));
        }
        matchedOfEnd = 0;
    }

    private void keep(char next) {
        truncated = truncated || (length == bytes.length && !grow());
        if (!truncated) {
            bytes[length++] = (byte) next;
        }
    }

    private boolean grow() {
        int size = (int) Math.min(limit, Math.max(FIRST_BYTES, 2L * length));
        if (size == length || !memory.mayGrowTo(size)) {
            return false;
        }
        bytes = Arrays.copyOf(bytes, size);
        return true;
    }
}
