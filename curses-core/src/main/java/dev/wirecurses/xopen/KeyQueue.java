package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;

import dev.wirecurses.internal.text.Utf8;
import dev.wirecurses.xopen.Curses.WideKey;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * The characters and key codes that C has still to read: those of a key or a line, and those pushed back. It takes
 * characters apart for getch, and puts bytes together for the wide functions.
 */
final class KeyQueue {
    private static final int MAX_UNGOT = 4096;
    /** A status for a byte that is no character, to be neither encoded nor echoed. */
    private static final int BYTE = 1;
    /** A status for a character that was pushed back, or echoed as its line was typed. */
    private static final int ECHOED = 2;
    /** A status for a character of a line that was half typed when cooked mode ended. */
    private static final int LEFT_OVER = 3;

    private final Deque<WideKey> keys = new ArrayDeque<>(0);
    /** The byte that getch returned last, if more of its character are queued; else 0. */
    private int byteWithin;

    boolean isEmpty() {
        return keys.isEmpty();
    }

    WideKey take() {
        return keys.pop();
    }

    void add(WideKey key) {
        keys.add(key);
    }

    void addEchoed(String text) {
        text.codePoints().forEach(codePoint -> keys.add(new WideKey(ECHOED, codePoint)));
    }

    void addLeftOvers(String text) {
        text.codePoints().forEach(codePoint -> keys.add(new WideKey(LEFT_OVER, codePoint)));
    }

    boolean beginsWithLeftOver() {
        return !keys.isEmpty() && keys.element().status() == LEFT_OVER;
    }

    void dropLeftOvers() {
        keys.removeIf(key -> key.status() == LEFT_OVER);
    }

    void clear() {
        keys.clear();
    }

    /** The first byte of a character that has just been taken. The rest of its UTF-8 are taken next. */
    int firstByte(WideKey key) {
        int first = key.wch();
        if (key.status() != BYTE && first > 0x7f) {
            byte[] bytes = Character.toString(first).getBytes(StandardCharsets.UTF_8);
            for (int index = bytes.length - 1; index > 0; index--) {
                keys.push(new WideKey(BYTE, bytes[index] & 0xff));
            }
            first = bytes[0] & 0xff;
        }
        WideKey next = keys.peek();
        byteWithin = next != null && next.status() == BYTE && next.wch() < 0xc0 ? first : 0;
        return first;
    }

    /** Whether getch has just returned this byte, and has more of the same character to come. */
    boolean isWithinCharacter(int value) {
        return value == byteWithin && !keys.isEmpty();
    }

    /** Completes a character that has just been taken, if it is only the first of its bytes. */
    WideKey whole(WideKey key) {
        int lead = key.wch();
        if (key.status() != BYTE || Utf8.length(lead) == 1) {
            return key;
        }
        int[] bytes = {lead, 0, 0, 0};
        Iterator<WideKey> rest = keys.iterator();
        for (int index = 1; index < Utf8.length(lead); index++) {
            WideKey next = rest.hasNext() ? rest.next() : null;
            if (next == null || next.status() != BYTE || !Utf8.continues(lead, index, next.wch())) {
                return key;
            }
            bytes[index] = next.wch();
        }
        for (int index = 1; index < Utf8.length(lead); index++) {
            keys.pop();
        }
        return new WideKey(ECHOED, Utf8.decode(bytes));
    }

    boolean unget(int code) {
        return code >= 0 && push(code > 0xff ? KEY_CODE_YES : code > 0x7f ? BYTE : ECHOED, code);
    }

    boolean ungetWide(int codePoint) {
        return Character.isValidCodePoint(codePoint) && push(ECHOED, codePoint);
    }

    private boolean push(int status, int code) {
        return keys.size() < MAX_UNGOT && keys.offerFirst(new WideKey(status, code));
    }
}
