package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** libvterm, the terminal inside Neovim and Vim: bytes in, cells and replies out. For one thread at a time. */
public final class Vterm implements AutoCloseable {
    /** The colour of a cell that has the terminal's own. Others are a palette index, or {@link #RGB} plus 24 bits. */
    public static final int DEFAULT = -1;

    public static final int RGB = 1 << 24;

    private static final int MAX_CODE_POINTS = 6;
    private static final int ATTRIBUTES_OFFSET = 28;
    private static final int FOREGROUND_OFFSET = 32;
    private static final int BACKGROUND_OFFSET = 36;
    private static final boolean AVAILABLE = link();

    /**
     * One cell.
     *
     * @param text a space for an erased cell; empty for the right half of a wide character
     * @param attributes letters in this order: Bold, Italic, blinK, Reverse, Strike, Underline
     */
    public record Cell(String text, int foreground, int background, String attributes) {
        /** This cell less what cannot be seen: all but a plain blank's background, and the style of a right half. */
        public Cell visible() {
            if (text.isEmpty()) {
                return new Cell("", DEFAULT, DEFAULT, "");
            }
            boolean plainBlank = text.equals(" ") && (attributes.isEmpty() || attributes.equals("B"));
            return plainBlank ? new Cell(" ", DEFAULT, background, "") : this;
        }
    }

    /** A row and a column, from zero. */
    public record Position(int y, int x) {}

    private final Pointer terminal;
    private final Pointer screen;
    private final Memory scratch = new Memory(4096);
    private final ByteBuffer result = scratch.getByteBuffer(0, scratch.size());
    private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
    private int height;
    private int width;

    /** A UTF-8 terminal. Tests call {@link Prerequisites#libvterm} first. */
    public Vterm(int rows, int columns) {
        if (!AVAILABLE) {
            throw new IllegalStateException("libvterm is not installed (Debian: apt-get install libvterm0)");
        }
        height = rows;
        width = columns;
        terminal = C.vterm_new(rows, columns);
        C.vterm_set_utf8(terminal, 1);
        screen = C.vterm_obtain_screen(terminal);
        C.vterm_screen_enable_altscreen(screen, 1);
        C.vterm_screen_reset(screen, 1);
    }

    public static boolean isAvailable() {
        return AVAILABLE;
    }

    public void feed(byte[] bytes) {
        // libvterm drops the replies that overflow its 64 bytes for them, so it gets one sequence at a time.
        for (int from = 0, to = 1; to <= bytes.length; to++) {
            if (to == bytes.length || (bytes[to] == 0x1b && to + 1 < bytes.length && bytes[to + 1] == '[')) {
                C.vterm_input_write(terminal, Arrays.copyOfRange(bytes, from, to), to - from);
                int length = (int) C.vterm_output_read(terminal, scratch, scratch.size());
                for (int i = 0; i < length; i++) {
                    replies.write(result.get(i));
                }
                from = to;
            }
        }
    }

    public void feed(String text) {
        feed(text.getBytes(UTF_8));
    }

    /** Feeds bytes in one call and reads no replies, so that timing it measures libvterm alone. */
    public void feedWhole(byte[] bytes) {
        C.vterm_input_write(terminal, bytes, bytes.length);
    }

    /** What the terminal has answered since the last call. */
    public byte[] takeReplies() {
        byte[] taken = replies.toByteArray();
        replies.reset();
        return taken;
    }

    public void resize(int rows, int columns) {
        height = rows;
        width = columns;
        C.vterm_set_size(terminal, rows, columns);
    }

    public int height() {
        return height;
    }

    public int width() {
        return width;
    }

    public Position cursor() {
        C.vterm_state_get_cursorpos(C.vterm_obtain_state(terminal), scratch);
        return new Position(result.getInt(0), result.getInt(4));
    }

    public Cell cell(int y, int x) {
        // VTermPos is passed by value: two ints, which a 64-bit machine puts in one register.
        if (C.vterm_screen_get_cell(screen, (long) x << 32 | y, scratch) == 0) {
            throw new IndexOutOfBoundsException("no cell at row " + y + ", column " + x);
        }
        StringBuilder text = new StringBuilder(result.getInt(0) == 0 ? " " : "");
        for (int i = 0; i < MAX_CODE_POINTS && result.getInt(4 * i) > 0; i++) {
            text.appendCodePoint(result.getInt(4 * i));
        }
        return new Cell(text.toString(), color(FOREGROUND_OFFSET), color(BACKGROUND_OFFSET), attributes());
    }

    /** A row's text, as wide as the terminal. */
    public String row(int y) {
        StringBuilder text = new StringBuilder();
        for (int x = 0; x < width; x++) {
            text.append(cell(y, x).text());
        }
        return text.toString();
    }

    public List<String> rows() {
        return IntStream.range(0, height).mapToObj(this::row).toList();
    }

    /** The whole screen, a line to a row, without trailing blanks. */
    public String text() {
        return String.join("\n", rows().stream().map(String::stripTrailing).toList());
    }

    @Override
    public void close() {
        if (scratch.valid()) {
            C.vterm_free(terminal);
            scratch.close();
        }
    }

    private String attributes() {
        int bits = result.getInt(ATTRIBUTES_OFFSET);
        // 0.2 put a bit for concealed text before the one for strike.
        int strike = C.HAS_CONCEAL ? 0x80 : 0x40;
        int[] masks = {0x01, 0x08, 0x10, 0x20, strike, 0x06};
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < masks.length; i++) {
            if ((bits & masks[i]) != 0) {
                letters.append("BIKRSU".charAt(i));
            }
        }
        return letters.toString();
    }

    private int color(int offset) {
        int type = result.get(offset);
        int first = result.get(offset + 1) & 0xff;
        if ((type & 6) != 0) {
            return DEFAULT;
        }
        return (type & 1) != 0
                ? first
                : RGB | first << 16 | (result.get(offset + 2) & 0xff) << 8 | (result.get(offset + 3) & 0xff);
    }

    private static boolean link() {
        try {
            return Native.POINTER_SIZE == Long.BYTES && C.LIBRARY.getName() != null;
        } catch (LinkageError missing) {
            return false;
        }
    }

    private static final class C {
        static final NativeLibrary LIBRARY = NativeLibrary.getInstance("vterm");
        static final boolean HAS_CONCEAL = has("vterm_state_set_selection_callbacks");

        static {
            Native.register(C.class, LIBRARY);
        }

        private static boolean has(String function) {
            try {
                return LIBRARY.getFunction(function) != null;
            } catch (UnsatisfiedLinkError absent) {
                return false;
            }
        }

        static native Pointer vterm_new(int rows, int columns);

        static native void vterm_free(Pointer terminal);

        static native void vterm_set_utf8(Pointer terminal, int on);

        static native void vterm_set_size(Pointer terminal, int rows, int columns);

        static native long vterm_input_write(Pointer terminal, byte[] bytes, long length);

        static native long vterm_output_read(Pointer terminal, Pointer buffer, long length);

        static native Pointer vterm_obtain_screen(Pointer terminal);

        static native Pointer vterm_obtain_state(Pointer terminal);

        static native void vterm_screen_enable_altscreen(Pointer screen, int on);

        static native void vterm_screen_reset(Pointer screen, int hard);

        static native int vterm_screen_get_cell(Pointer screen, long position, Pointer cell);

        static native void vterm_state_get_cursorpos(Pointer state, Pointer position);
    }
}
