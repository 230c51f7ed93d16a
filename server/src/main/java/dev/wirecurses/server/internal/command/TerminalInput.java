package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.text.BreakIterator;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;

/**
 * Reads lines from a terminal, with echo, Backspace, Ctrl+W, Ctrl+U and Ctrl+D. The work is done by the thread that
 * reads, so what is typed ahead is echoed when it is read, and echo waits for a slow caller like any other output.
 */
final class TerminalInput extends InputStream {
    /** A longer line is handed over in parts, and only its last part can be edited. */
    private static final int MAX_LINE_LENGTH = 4096;

    private static final char END_OF_FILE = 'D' - '@';
    private static final char ERASE_LINE = 'U' - '@';
    private static final char ERASE_WORD = 'W' - '@';
    private static final char DELETE = 0x7F;

    private final Reader keys;
    private final OutputStream display;
    private final Charset charset;
    private final Lock reading = new ReentrantLock();
    private final StringBuilder line = new StringBuilder();
    private ByteBuffer entered = ByteBuffer.allocate(0);
    private boolean afterReturn;
    private volatile boolean ended;

    TerminalInput(InputStream keys, OutputStream display, Charset charset) {
        this.keys = new InputStreamReader(keys, charset);
        this.display = display;
        this.charset = charset;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        reading.lock();
        try {
            if (length > 0 && !entered.hasRemaining() && (ended || !readLine())) {
                ended = true;
                return -1;
            }
            int count = Math.min(length, entered.remaining());
            entered.get(bytes, offset, count);
            return count;
        } finally {
            reading.unlock();
        }
    }

    /** Returns false at the end of the input. */
    private boolean readLine() throws IOException {
        boolean more = true;
        while (more && line.length() < MAX_LINE_LENGTH) {
            more = edit(nextKey());
        }
        entered = ByteBuffer.wrap(line.toString().getBytes(UTF_8));
        line.setLength(0);
        return entered.hasRemaining();
    }

    private int nextKey() throws IOException {
        int key = keys.read();
        if (afterReturn && key == '\n') {
            key = keys.read();
        }
        afterReturn = key == '\r';
        return Character.isHighSurrogate((char) key) ? Character.toCodePoint((char) key, (char) keys.read()) : key;
    }

    /** Returns whether the line goes on. */
    private boolean edit(int key) throws IOException {
        switch (key) {
            case -1, END_OF_FILE -> {
                return false;
            }
            case '\r', '\n' -> {
                line.append('\n');
                echo("\r\n");
                return false;
            }
            case '\b', DELETE -> eraseFrom(lastCharacter());
            case ERASE_WORD -> eraseFrom(lastWord());
            case ERASE_LINE -> eraseFrom(0);
            default -> {
                line.appendCodePoint(key);
                echo(shown(key));
            }
        }
        return true;
    }

    /** A tab is shown as one blank, since the column is not known when it comes to erasing it. */
    private static String shown(int key) {
        return key == '\t' ? " " : TerminalOutput.visible(key);
    }

    private int lastCharacter() {
        BreakIterator characters = BreakIterator.getCharacterInstance();
        characters.setText(line.toString());
        return line.isEmpty() ? 0 : characters.preceding(line.length());
    }

    private int lastWord() {
        int start = line.length();
        while (start > 0 && Character.isWhitespace(line.charAt(start - 1))) {
            start--;
        }
        while (start > 0 && !Character.isWhitespace(line.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private void eraseFrom(int start) throws IOException {
        String erased = line.substring(start)
                .codePoints()
                .mapToObj(TerminalInput::shown)
                .collect(Collectors.joining());
        line.setLength(start);
        echo("\b \b".repeat(Text.width(erased)));
    }

    private void echo(String text) throws IOException {
        display.write(text.getBytes(charset));
    }

    /** The keys keep coming, so that Ctrl+C still works. */
    @Override
    public void close() {
        ended = true;
    }
}
