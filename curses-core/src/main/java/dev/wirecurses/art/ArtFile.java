package dev.wirecurses.art;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.terminfo.Charsets;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/** A file taken apart into its text and its SAUCE record. Bytes are handled as Latin-1 characters on the way. */
record ArtFile(String text, Sauce sauce) {
    private static final String UTF_8_MARK = "\357\273\277";
    private static final char END_OF_FILE = '\032';
    private static final String COMMENTS_MARK = "COMNT";
    private static final int COMMENT_LINE = 64;

    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\211PNG", "a PNG image",
            "\377\330\377", "a JPEG image",
            "GIF89a", "a GIF image",
            "PK\003\004", "a ZIP archive",
            "\037\213\010", "a gzip archive",
            "%PDF-", "a PDF document",
            "XBIN\032", "an XBin picture");

    static ArtFile of(byte[] file) throws ArtFormatException {
        if (file.length == 0) {
            throw new ArtFormatException("the file is empty");
        }
        String bytes = new String(file, ISO_8859_1);
        for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
            if (bytes.startsWith(format.getKey())) {
                throw new ArtFormatException("this is " + format.getValue() + ", not ANSI art; use an .ANS file");
            }
        }
        Optional<Charset> utf16 = utf16(bytes);
        if (utf16.isPresent()) {
            bytes = UTF_8_MARK + new String(new String(file, utf16.get()).getBytes(UTF_8), ISO_8859_1);
        }

        Sauce sauce = Sauce.NONE;
        int end = bytes.lastIndexOf(Sauce.MARK, bytes.length() - Sauce.LEAST_SIZE);
        // An editor that converts the file, or adds a last line end, moves the record from its exact place.
        if (end >= 0 && bytes.length() - end <= 3 * Sauce.SIZE) {
            byte[] record = record(bytes.substring(end));
            sauce = Sauce.of(record);
            int comments =
                    end - COMMENT_LINE * Byte.toUnsignedInt(record[Sauce.COMMENT_LINES]) - COMMENTS_MARK.length();
            bytes = bytes.substring(0, bytes.startsWith(COMMENTS_MARK, comments) ? comments : end);
        }
        end = bytes.indexOf(END_OF_FILE);
        return new ArtFile(decode(end < 0 ? bytes : bytes.substring(0, end)), sauce);
    }

    private static Optional<Charset> utf16(String bytes) {
        if (bytes.startsWith("\377\376") || bytes.startsWith("\376\377")) {
            // In CP437 these two are a blank and a square, but only UTF-16 goes on to have NULs.
            return bytes.indexOf(0) < 0 ? Optional.empty() : Optional.of(UTF_16);
        }
        int escape = bytes.indexOf("\033\0[");
        return escape < 0 ? Optional.empty() : Optional.of(escape % 2 == 0 ? UTF_16LE : UTF_16BE);
    }

    private static byte[] record(String tail) {
        byte[] converted = strictUtf8(tail).orElse("").getBytes(Charsets.CP437);
        return tail.length() > Sauce.SIZE && converted.length >= Sauce.SIZE ? converted : tail.getBytes(ISO_8859_1);
    }

    private static String decode(String bytes) {
        if (bytes.startsWith(UTF_8_MARK)) {
            return new String(bytes.substring(UTF_8_MARK.length()).getBytes(ISO_8859_1), UTF_8);
        }
        // Pairs such as "█▓" in CP437 happen to be valid UTF-8, for letters of Arabic and its neighbours.
        boolean onlyBlocks =
                bytes.chars().allMatch(c -> c < 0x80 || (c >= 0xb0 && c <= 0xb2) || (c >= 0xdb && c <= 0xdf));
        return strictUtf8(bytes)
                .filter(text -> !onlyBlocks)
                .orElseGet(() -> new String(bytes.getBytes(ISO_8859_1), Charsets.CP437));
    }

    private static Optional<String> strictUtf8(String bytes) {
        try {
            return Optional.of(UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
