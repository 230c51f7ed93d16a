package dev.wirecurses.xopen;

import java.io.IOException;
import java.io.InputStream;

/**
 * The characters of one dump, without carriage returns, and from UTF-16 if an editor has saved it so. It never takes
 * a byte past the dump's end from the stream, since the next window or the program's own data may begin there.
 */
final class DumpInput {
    static final int END = -1;
    private static final int NOTHING = -2;
    /** A byte-order mark, and the four bytes of the magic number as three each. */
    private static final int MAX_MAGIC = 15;

    private final InputStream in;
    private final byte[] buffer = new byte[4096];
    private int position;
    private int limit;
    /** How many more bytes of the stream are sure to be the dump's, and so can be read in one go. */
    private int certain;

    private boolean utf16;
    private boolean bigEndian;
    private int peeked = NOTHING;
    private int line = 1;

    DumpInput(InputStream in) {
        this.in = in;
    }

    /** Skips the magic number, which no encoding but Latin-1 leaves as it was, and any byte-order mark. */
    void skipMagic() throws IOException {
        int first = nextByte();
        int second = nextByte();
        bigEndian = first < 0x80 || first == 0xfe;
        utf16 = bigEndian || second < 0x80 || first == 0xff;
        int length = utf16 ? 1 : 2;
        for (; length < MAX_MAGIC && peek() >= 0x80; length++) {
            next();
        }
        if (length < 4 || !accept("ncurses")) {
            throw damaged("this is not a dump in the format of ncurses 6");
        }
    }

    /** Says that the dump has at least so many characters left. */
    void expect(int characters) {
        certain = characters - (limit - position) - 1;
    }

    int peek() throws IOException {
        while (peeked == NOTHING) {
            peeked = nextUnit();
            if (peeked == '\r') {
                peeked = nextUnit();
                if (peeked != '\n' && peeked != END) {
                    throw damaged("a carriage return is not at the end of the line");
                }
            }
        }
        return peeked;
    }

    int next() throws IOException {
        int character = peek();
        peeked = NOTHING;
        line += character == '\n' ? 1 : 0;
        return character;
    }

    boolean accept(char wanted) throws IOException {
        return peek() == wanted && next() == wanted;
    }

    boolean accept(String wanted) throws IOException {
        for (int index = 0; index < wanted.length(); index++) {
            if (!accept(wanted.charAt(index))) {
                return false;
            }
        }
        return true;
    }

    boolean atEndOfLine() throws IOException {
        return peek() == '\n' || peek() == END;
    }

    /** Reads up to one of some characters, or to the end of the line, and stops before it. */
    String until(String stops, int most) throws IOException {
        StringBuilder word = new StringBuilder();
        while (!atEndOfLine() && stops.indexOf(peek()) < 0) {
            if (word.length() == most) {
                throw damaged("a word has more than " + most + " characters");
            }
            word.append((char) next());
        }
        return word.toString();
    }

    int number(String digits) throws IOException {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw damaged("a number is malformed");
        }
    }

    IOException damaged(String cause) {
        return new IOException("line " + line + ": " + cause);
    }

    private int nextUnit() throws IOException {
        int first = nextByte();
        if (!utf16 || first == END) {
            return first;
        }
        int second = nextByte();
        return second == END ? END : bigEndian ? first << 8 | second : second << 8 | first;
    }

    private int nextByte() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer, 0, Math.max(1, Math.min(buffer.length, certain))));
            certain -= limit;
        }
        return position == limit ? END : buffer[position++] & 0xff;
    }
}
