package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.text.Utf8;

/**
 * Splits a stream into text, controls and ECMA-48's sequences, with the same result wherever the stream is cut. It
 * holds a bounded amount, however long a sequence is.
 *
 * <p>The DOS dialect is for art and doors, where an ESC may be a stray: whatever follows one and turns out to be no
 * sequence is shown as text.
 */
public final class EscapeParser {
    /** A longer control string is ignored. */
    static final int LONGEST_STRING = 4096;

    private static final int BEL = 0x07;
    private static final int SO = 0x0e;
    private static final int CAN = 0x18;
    private static final int SUB = 0x1a;
    private static final int ESC = 0x1b;
    private static final int DEL = 0x7f;
    private static final int REPLACEMENT = 0xfffd;
    /** Stands for two or more intermediates, which nothing here uses. */
    private static final int SEVERAL = -1;
    /** The kind of string that holds ANSI music. */
    private static final int MUSIC = 'N';

    private enum State {
        GROUND,
        ESCAPE,
        SEQUENCE,
        STRING,
        STRING_ESCAPE
    }

    private final EscapeHandler handler;
    private final boolean dos;
    private final SequenceArguments arguments = new SequenceArguments();
    private final StringBuilder string = new StringBuilder();
    private final int[] utf8 = new int[4];
    private int utf8Length;
    private State state = State.GROUND;
    private int intermediate;
    private int stringKind;

    public EscapeParser(EscapeHandler handler, boolean dos) {
        this.handler = handler;
        this.dos = dos;
    }

    /** Takes bytes: CP437 in the DOS dialect, and otherwise UTF-8. */
    public void feed(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int next = bytes[at];
            if (state == State.GROUND && utf8Length == 0 && isPrintable(next)) {
                int start = at;
                do {
                    at++;
                } while (at < to && isPrintable(bytes[at]));
                handler.text(bytes, start, at);
                continue;
            }
            if (state == State.SEQUENCE && utf8Length == 0 && SequenceArguments.isDigit(next)) {
                at = arguments.addDigits(bytes, at, to);
                continue;
            }
            at++;
            if (next >= 0 && utf8Length == 0) {
                accept(next);
            } else if (dos) {
                accept(PcGlyphs.of(next & 0xff));
            } else {
                decode(next & 0xff);
            }
        }
    }

    private static boolean isPrintable(int code) {
        return code >= ' ' && code < DEL;
    }

    private void decode(int next) {
        if (utf8Length > 0 && !Utf8.continues(utf8[0], utf8Length, next)) {
            utf8Length = 0;
            accept(REPLACEMENT);
        }
        utf8[utf8Length++] = next;
        if (utf8Length == Utf8.length(utf8[0])) {
            int codePoint = utf8Length > 1 ? Utf8.decode(utf8) : next <= DEL ? next : REPLACEMENT;
            utf8Length = 0;
            accept(codePoint);
        }
    }

    /** Takes a character that is already decoded. */
    public void accept(int codePoint) {
        if (state == State.SEQUENCE) {
            inSequence(codePoint);
        } else if (state == State.GROUND) {
            inGround(codePoint);
        } else if (state == State.ESCAPE) {
            inEscape(codePoint);
        } else if (state == State.STRING) {
            inString(codePoint);
        } else {
            afterEscapeInString(codePoint);
        }
    }

    /** Says that nothing more will come. */
    public void finish() {
        if (state == State.STRING || state == State.STRING_ESCAPE) {
            abandonString();
        }
        state = State.GROUND;
    }

    private void inGround(int codePoint) {
        if (codePoint >= ' ') {
            handler.print(codePoint);
        } else if (codePoint == ESC) {
            state = State.ESCAPE;
            intermediate = 0;
        } else {
            handler.control(codePoint);
        }
    }

    private void inEscape(int codePoint) {
        if (codePoint == '[' && intermediate == 0) {
            state = State.SEQUENCE;
            arguments.clear();
        } else if (dos && (intermediate == 0 ? "]PX^_()*+78cDEHM=>\\" : "B0UK").indexOf(codePoint) < 0) {
            state = State.GROUND;
            if (intermediate != 0) {
                handler.print(intermediate);
            }
            inGround(codePoint);
        } else if (!isPrintable(codePoint)) {
            interrupt(codePoint);
        } else if (codePoint < '0') {
            intermediate = intermediate == 0 ? codePoint : SEVERAL;
        } else if (intermediate == 0 && "]PX^_".indexOf(codePoint) >= 0) {
            beginString(codePoint);
        } else {
            state = State.GROUND;
            handler.escape(intermediate, codePoint);
        }
    }

    private void inSequence(int codePoint) {
        if (!isPrintable(codePoint)) {
            interrupt(codePoint);
        } else if (dos && arguments.isEmpty() && codePoint == ' ') {
            state = State.GROUND;
            handler.print('[');
            handler.print(' ');
        } else if (codePoint < '@') {
            arguments.add(codePoint);
        } else if (dos && arguments.isEmpty() && (codePoint == 'N' || codePoint == '|')) {
            beginString(MUSIC);
        } else {
            state = State.GROUND;
            if (!arguments.isMalformed()) {
                handler.sequence(arguments, codePoint);
            }
        }
    }

    /** A VT100 obeys a control in the middle of a sequence, and then carries on with the sequence. */
    private void interrupt(int codePoint) {
        if (dos || codePoint > DEL || codePoint == CAN || codePoint == SUB) {
            state = State.GROUND;
        }
        inGround(codePoint);
    }

    private void beginString(int kind) {
        state = State.STRING;
        stringKind = kind;
        string.setLength(0);
    }

    private void inString(int codePoint) {
        if (codePoint == ESC) {
            state = State.STRING_ESCAPE;
        } else if (stringKind == MUSIC ? codePoint == SO : codePoint == BEL && (dos || stringKind == ']')) {
            endString(true);
        } else if (dos
                ? codePoint == '\r' || codePoint == '\n' || string.length() >= LONGEST_STRING
                : codePoint == CAN || codePoint == SUB) {
            abandonString();
            inGround(codePoint);
        } else if (string.length() <= LONGEST_STRING) {
            string.appendCodePoint(codePoint);
        }
    }

    private void afterEscapeInString(int codePoint) {
        if (codePoint == '\\') {
            endString(false);
        } else {
            abandonString();
            inGround(ESC);
            inEscape(codePoint);
        }
    }

    private void endString(boolean byBell) {
        state = State.GROUND;
        if (string.length() <= LONGEST_STRING) {
            handler.string(stringKind, string.toString(), byBell);
        }
    }

    private void abandonString() {
        state = State.GROUND;
        if (dos) {
            handler.print(stringKind);
            string.codePoints().forEach(this::inGround);
        }
    }
}
