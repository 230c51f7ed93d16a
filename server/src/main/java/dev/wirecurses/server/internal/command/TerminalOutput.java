package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;

/** Turns a command's UTF-8 into text for a terminal, with CR LF for each line end and no other control but a tab. */
final class TerminalOutput extends OutputStream {
    private static final int SLICE_BYTES = 2048;
    private static final int DELETE = 0x7F;

    private final OutputStream display;
    private final Charset charset;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer undecoded = ByteBuffer.allocate(SLICE_BYTES);
    private final CharBuffer decoded = CharBuffer.allocate(SLICE_BYTES);
    private boolean afterReturn;

    TerminalOutput(OutputStream display, Charset charset) {
        this.display = display;
        this.charset = charset;
    }

    /** A character as it is, or else something harmless to look at: {@code ^[} for Escape, {@code <U+202E>}. */
    static String visible(int c) {
        if (c < ' ' || c == DELETE) {
            return "^" + (char) (c ^ '@');
        }
        boolean reorders = c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
        return reorders || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                ? String.format("<U+%04X>", c)
                : Character.toString(c);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, undecoded.remaining());
            undecoded.put(bytes, offset + done, count).flip();
            done += count;
            decoder.decode(undecoded, decoded.clear(), false);
            undecoded.compact();
            StringBuilder text = new StringBuilder();
            decoded.flip().codePoints().forEach(c -> append(c, text));
            display.write(text.toString().getBytes(charset));
        }
    }

    private void append(int c, StringBuilder text) {
        if (afterReturn && c != '\n') {
            text.append(visible('\r'));
        }
        afterReturn = c == '\r';
        switch (c) {
            case '\r' -> {}
            case '\n' -> text.append("\r\n");
            case '\t' -> text.append('\t');
            default -> text.append(visible(c));
        }
    }
}
