package dev.wirecurses.server.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Reads text however an editor or a shell saved it. */
public final class TextFile {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFile() {}

    /**
     * Decodes UTF-8, or UTF-16 with or without a byte-order mark, and ends every line with LF. Marks are dropped
     * wherever they are, since files get joined with cat.
     */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replace(String.valueOf(BYTE_ORDER_MARK), "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    // The files read here begin with ASCII, so without a mark, a zero byte gives UTF-16 away.
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return UTF_16LE;
        }
        return UTF_8;
    }
}
