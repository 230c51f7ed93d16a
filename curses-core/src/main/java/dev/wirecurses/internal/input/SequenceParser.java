package dev.wirecurses.internal.input;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Finds where characters, escape sequences and pastes end, and says what each was. */
final class SequenceParser {
    private static final char ESC = '\033';
    private static final char BEL = '\007';

    // What is plainly unfinished can wait out a retransmission; giving up early would turn its tail into keys.
    static final int KEY_WAIT_MILLIS = 500;
    private static final int REPLY_WAIT_MILLIS = 2000;
    private static final int PASTE_WAIT_MILLIS = 5000;

    private enum State {
        IDLE,
        CHARACTER,
        ESCAPE,
        /** After ESC and a byte that either opens a sequence or was typed with Alt. */
        INTRODUCED,
        CSI,
        SS3,
        LEGACY_MOUSE,
        STRING,
        STRING_ESCAPE,
        PASTE
    }

    private final InputLimits limits;
    private final InputDecoder.Listener listener;
    private final MouseReports mouse = new MouseReports();
    private final StringBuilder sequence = new StringBuilder();
    private Charset charset;
    private @Nullable CharacterDecoder characters;
    private @Nullable PasteBuffer paste;
    private State state = State.IDLE;
    private int cursorReportsDue;
    private boolean tooLong;
    /** The next character came after an ESC. */
    private boolean alt;
    /** An ESC came just before this sequence: Alt on rxvt and PuTTY if it turns out a key, else the Escape key. */
    private boolean spareEscape;

    SequenceParser(Charset charset, InputLimits limits, InputDecoder.Listener listener) {
        this.charset = charset;
        this.limits = limits;
        this.listener = listener;
    }

    Charset charset() {
        return charset;
    }

    void charset(Charset changed) {
        if (!changed.equals(charset)) {
            if (state == State.CHARACTER) {
                abandon();
            }
            charset = changed;
            characters = null;
        }
    }

    void expectCursorReports(int more) {
        cursorReportsDue += more;
    }

    void expectNoCursorReports() {
        cursorReportsDue = 0;
    }

    boolean isIdle() {
        return state == State.IDLE;
    }

    /** Half a character can be nothing else, so it waits for its next byte without a timer. */
    boolean isWaiting() {
        return state != State.IDLE && state != State.CHARACTER;
    }

    /** The unfinished sequence, if a timeout would make a key of it. */
    String opening() {
        return state == State.ESCAPE || state == State.INTRODUCED ? sequence.toString() : "";
    }

    int waitMillis(int escapeDelayMillis) {
        return switch (state) {
            case PASTE -> PASTE_WAIT_MILLIS;
            case STRING, STRING_ESCAPE -> REPLY_WAIT_MILLIS;
            default -> waitMillis(sequence, escapeDelayMillis);
        };
    }

    int waitMillis(CharSequence start, int escapeDelayMillis) {
        int least = 0;
        if (start.length() > 2) {
            least = cursorReportsDue > 0 || start.charAt(2) > ';' ? REPLY_WAIT_MILLIS : KEY_WAIT_MILLIS;
        } else if (start.length() == 2 && cursorReportsDue > 0) {
            least = KEY_WAIT_MILLIS;
        }
        return Math.max(least, escapeDelayMillis);
    }

    void timeout() {
        if (isWaiting()) {
            abandon();
        }
    }

    /** Returns false if the byte only ended what came before, and has to be offered again. Never when idle. */
    boolean accept(char next) {
        return switch (state) {
            case IDLE -> begin(next);
            case CHARACTER -> next < ' ' ? abandon() : continueCharacter(next);
            case ESCAPE -> afterEscape(next);
            case INTRODUCED -> afterIntroducer(next);
            case CSI -> inCsi(next);
            case SS3 -> inSs3(next);
            case LEGACY_MOUSE -> inLegacyMouse(next);
            case STRING -> inString(next);
            case STRING_ESCAPE -> afterEscapeInString(next);
            case PASTE -> inPaste(next);
        };
    }

    /** Delivers the key that a whole sequence stands for. */
    void sequenceKey(Key key) {
        boolean withAlt = spareEscape;
        spareEscape = false;
        emit(withAlt ? key.with(Modifier.ALT) : key);
    }

    private boolean begin(char next) {
        if (next == ESC) {
            sequence.setLength(0);
            tooLong = false;
            return append(next, State.ESCAPE);
        }
        if (next > 0x7f) {
            return continueCharacter(next);
        }
        character(next);
        return true;
    }

    private boolean continueCharacter(char next) {
        if (characters == null) {
            characters = new CharacterDecoder(charset, this::character);
        }
        state = characters.accept(next) ? State.CHARACTER : State.IDLE;
        return true;
    }

    private void character(int codePoint) {
        Key key = alt ? KeySequences.withAlt(codePoint) : KeySequences.character(codePoint);
        alt = false;
        emit(key);
    }

    private boolean afterEscape(char next) {
        if ("[OP]_".indexOf(next) >= 0) {
            return append(next, State.INTRODUCED);
        }
        state = State.IDLE;
        if (next == ESC) {
            deliverSpareEscape();
            spareEscape = true;
            return false;
        }
        alt = true;
        return begin(next);
    }

    private boolean afterIntroducer(char next) {
        boolean digit = next >= '0' && next <= '9';
        boolean opens = switch (sequence.charAt(1)) {
            case '[' -> next >= ' ' && next <= '~';
            case 'O' -> digit || KeySequences.key(sequence.toString() + next) != null;
            case 'P' -> digit || "!$+=>".indexOf(next) >= 0;
            case ']' -> digit || next == 'l' || next == 'L';
            default -> Character.isUpperCase(next) || next == '=';
        };
        if (!opens) {
            return abandon();
        }
        state = switch (sequence.charAt(1)) {
            case '[' -> State.CSI;
            case 'O' -> State.SS3;
            default -> State.STRING;
        };
        return accept(next);
    }

    private boolean inCsi(char next) {
        if (next < ' ' || next > '~') {
            return abandon();
        }
        if (sequence.length() == 2 && (next == 'M' || next == '[')) {
            return append(next, next == 'M' ? State.LEGACY_MOUSE : State.CSI);
        }
        // rxvt ends keys with $, which in a mode report is not the end. Those have two numbers or a marker.
        boolean last = next >= '@' || (next == '$' && isShortNumber());
        append(next, last ? State.IDLE : State.CSI);
        if (last && !tooLong) {
            controlSequence(sequence.toString());
        }
        return settled();
    }

    private boolean isShortNumber() {
        return sequence.length() <= 4 && sequence.chars().skip(2).allMatch(Character::isDigit);
    }

    private void controlSequence(String whole) {
        if (whole.equals(PasteBuffer.START)) {
            deliverSpareEscape();
            paste = new PasteBuffer(limits.maxPasteBytes(), limits.pasteMemory());
            state = State.PASTE;
        } else if (whole.equals("\033[I") || whole.equals("\033[O")) {
            emit(new Focus(whole.endsWith("I")));
        } else if (whole.charAt(2) == '<' && (whole.endsWith("M") || whole.endsWith("m"))) {
            emit(mouse.sgr(whole));
        } else if (isCursorReport(whole)) {
            cursorReportsDue = Math.max(0, cursorReportsDue - 1);
            reply(whole);
        } else {
            keyOrReply(whole);
        }
    }

    /** On the first row, a report is the same as F3 with modifiers. */
    private boolean isCursorReport(String whole) {
        Parameters parameters = new Parameters(whole, 2);
        return whole.endsWith("R")
                && parameters.areNumeric()
                && parameters.count() == 2
                && (cursorReportsDue > 0 || parameters.get(0) != 1 || parameters.get(1) <= 1);
    }

    private boolean inSs3(char next) {
        if (next < '0' || next > '~') {
            return abandon();
        }
        append(next, next >= '@' ? State.IDLE : State.SS3);
        if (isIdle() && !tooLong) {
            keyOrReply(sequence.toString());
        }
        return settled();
    }

    private void keyOrReply(String whole) {
        Key key = KeySequences.key(whole);
        if (key == null) {
            reply(whole);
        } else {
            sequenceKey(key);
        }
    }

    private boolean inLegacyMouse(char next) {
        if (next < ' ' && next != 0) {
            return abandon();
        }
        append(next, sequence.length() == 5 ? State.IDLE : State.LEGACY_MOUSE);
        if (isIdle()) {
            emit(mouse.legacy(sequence.toString()));
        }
        return true;
    }

    private boolean inString(char next) {
        if (next == BEL) {
            return endString(next);
        }
        if (next == ESC) {
            return append(next, State.STRING_ESCAPE);
        }
        // No reply holds a control, so Enter or Ctrl+C gets a caller out of a string that never ends.
        return next < ' ' ? abandon() : append(next, State.STRING);
    }

    private boolean afterEscapeInString(char next) {
        if (next == '\\') {
            return endString(next);
        }
        abandon();
        begin(ESC);
        return false;
    }

    private boolean endString(char last) {
        append(last, State.IDLE);
        if (!tooLong) {
            reply(sequence.toString());
        }
        return settled();
    }

    private boolean inPaste(char next) {
        if (requireNonNull(paste).accept(next)) {
            abandon();
        }
        return true;
    }

    private boolean append(char next, State then) {
        if (sequence.length() < limits.maxSequenceBytes()) {
            sequence.append(next);
        } else {
            tooLong = true;
        }
        state = then;
        return true;
    }

    /** A sequence that was discarded must not leave its spare ESC to the next one. */
    private boolean settled() {
        if (isIdle()) {
            deliverSpareEscape();
        }
        return true;
    }

    /** Ends what is under way, delivering it if it means something as it stands. */
    private boolean abandon() {
        State unfinished = state;
        state = State.IDLE;
        deliverSpareEscape();
        switch (unfinished) {
            case CHARACTER -> requireNonNull(characters).abandon();
            case ESCAPE -> emit(KeySequences.character(ESC));
            case INTRODUCED -> emit(Key.alt(sequence.charAt(1)));
            case PASTE -> {
                Event pasted = requireNonNull(paste).toPaste(charset);
                paste = null;
                emit(pasted);
                limits.pasteMemory().pasteEnded();
            }
            default -> {}
        }
        return false;
    }

    private void deliverSpareEscape() {
        if (spareEscape) {
            spareEscape = false;
            listener.event(KeySequences.character(ESC));
        }
    }

    private void emit(@Nullable Event event) {
        deliverSpareEscape();
        if (event != null) {
            listener.event(event);
        }
    }

    private void reply(String whole) {
        deliverSpareEscape();
        listener.reply(whole);
    }
}
