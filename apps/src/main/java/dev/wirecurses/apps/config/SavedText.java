package dev.wirecurses.apps.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text as editors and shells save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, with any line end. */
public final class SavedText {
    private static final char UNDECODABLE = '\uFFFD';

    private SavedText() {}

    /** Reads a file, unless it is larger than so many MiB. */
    public static byte[] read(Path file, int maxMebibytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxMebibytes << 20);
            if (in.read() >= 0) {
                throw new IOException("it is larger than " + maxMebibytes + " MiB");
            }
            return bytes;
        }
    }

    /**
     * The text, with lines that end in LF. Bytes of a legacy code page are not guessed at: they do no harm in a comment,
     * and {@link #isDamaged} finds them where they matter.
     */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replaceAll("^\uFEFF+|\u001A\\z", "")
                .replaceAll("\r{1,2}\n|\r", "\n");
    }

    /** Whether some of this text could not be decoded. */
    public static boolean isDamaged(String text) {
        return text.indexOf(UNDECODABLE) >= 0;
    }

    /** Without a mark, the zeros beside the first character, which in our files is ASCII, tell the encoding. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        boolean zeroThirdAndFourth = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return bytes[1] == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return zeroThirdAndFourth ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        return UTF_8;
    }
}
