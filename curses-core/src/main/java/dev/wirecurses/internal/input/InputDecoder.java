package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.internal.terminfo.Terminfo;
import io.netty.buffer.ByteBuf;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one session's input, on one thread at a time. Bytes are first tried against the terminal's own {@link
 * KeyTable}; what that does not claim goes to the {@link SequenceParser}, which knows what terminals have in common.
 *
 * <p>The decoder has no clock. After each {@link #decode}, if it {@link #isWaiting}, its owner calls {@link #timeout}
 * unless more bytes come within {@link #waitMillis}.
 */
public final class InputDecoder {
    /** Hears what was decoded, in order. */
    public interface Listener {
        void event(Event event);

        /** A whole sequence that is no key, from its ESC to its terminator, with bytes as Latin-1 characters. */
        void reply(String sequence);
    }

    /** Enough of an answer to a probe to tell it from typing. */
    private static final Pattern ANSWER = Pattern.compile("\033(\\[\\d{1,5};\\d|\\[[?=>]\\d|P[01]\\$r|P>\\||]11;)");

    private final SequenceParser parser;
    private final LastKey lastKey = new LastKey();
    private KeyTable keys;
    /** Bytes that are the start of a sequence in the table. */
    private String held = "";

    /** While {@link #holdForAnswer} is in force, the bytes that have come since. */
    private @Nullable String overdue;

    private boolean afterReturn;
    private boolean endsEveryLine;

    public InputDecoder(Terminfo terminfo, Charset charset, InputLimits limits, Listener listener) {
        keys = KeyTable.of(terminfo);
        parser = new SequenceParser(charset, limits, new Listener() {
            @Override
            public void event(Event event) {
                lastKey.end(event instanceof Key);
                listener.event(event);
            }

            @Override
            public void reply(String sequence) {
                // A string is never a key, and may hold what is private, such as a clipboard.
                boolean keyLike = sequence.startsWith("\033[") || sequence.startsWith("\033O");
                lastKey.end(keyLike && !ANSWER.matcher(sequence).lookingAt());
                listener.reply(sequence);
            }
        });
    }

    /** Consumes all the readable bytes. */
    public void decode(ByteBuf bytes) {
        while (bytes.isReadable()) {
            decode(bytes.readByte());
        }
    }

    /** Consumes one byte, for an owner that may have to stop in the middle of a buffer. */
    public void decode(byte next) {
        boolean ending = next == 0 || next == '\n' || (next == '\r' && endsEveryLine);
        boolean restOfEnter = afterReturn && ending && held.isEmpty() && parser.isIdle();
        afterReturn = next == '\r';
        if (overdue != null) {
            judge(overdue + (char) (next & 0xff));
        } else if (!restOfEnter) {
            take((char) (next & 0xff));
        }
    }

    private void take(char next) {
        if (held.isEmpty() && parser.isIdle()) {
            lastKey.end(false);
        }
        lastKey.add((byte) next);
        feed(next);
    }

    /** Says that the client never sends Enter as a bare CR, so that TinTin++'s CR CR LF is one Enter. */
    public void endsEveryLine(boolean always) {
        endsEveryLine = always;
    }

    /** Says that so long has passed since the last byte that an LF or a NUL is no longer the rest of an Enter. */
    public void paused() {
        afterReturn = false;
    }

    /** Gives the bytes of the latest key, or of a sequence that was neither a key nor an answer. It is thread-safe. */
    public Supplier<byte[]> lastKeyBytes() {
        return lastKey::bytes;
    }

    /** Returns whether an unfinished sequence needs a timer. */
    public boolean isWaiting() {
        return !held.isEmpty() || parser.isWaiting();
    }

    /** Returns how long to wait: the escape delay while what has come could be a whole key, else longer. */
    public int waitMillis(int escapeDelayMillis) {
        if (overdue != null) {
            return SequenceParser.KEY_WAIT_MILLIS;
        }
        if (held.isEmpty()) {
            return parser.waitMillis(escapeDelayMillis);
        }
        return keys.longestMatch(held) > 0 ? escapeDelayMillis : parser.waitMillis(held, escapeDelayMillis);
    }

    /** Gives up waiting: what has come is delivered if it is a key or a paste, and otherwise discarded. */
    public void timeout() {
        while (!held.isEmpty()) {
            release();
        }
        parser.timeout();
        feedOverdue();
    }

    /**
     * In place of a {@link #timeout}, waits once more if what has come could be either a key or the start of an answer
     * to a probe, and returns whether it does. Unless the rest of an answer follows, the events are the timeout's.
     */
    public boolean holdForAnswer() {
        Matcher start = ANSWER.matcher(opening());
        if (overdue != null || opening().isEmpty() || start.matches() || !start.hitEnd()) {
            return false;
        }
        overdue = "";
        return true;
    }

    private String opening() {
        return held.isEmpty() ? parser.opening() : held;
    }

    private void judge(String bytes) {
        overdue = bytes;
        Matcher answer = ANSWER.matcher(opening() + bytes);
        if (answer.matches()) {
            feedOverdue();
        } else if (!answer.hitEnd()) {
            timeout();
        }
    }

    private void feedOverdue() {
        String bytes = overdue;
        overdue = null;
        if (bytes != null) {
            bytes.chars().forEach(next -> take((char) next));
        }
    }

    /** Notes that more cursor reports were asked for. Until they come, one that looks like F3 is taken as a report. */
    public void expectCursorReports(int more) {
        parser.expectCursorReports(more);
    }

    /** Notes that no more cursor reports will come, whatever was asked. */
    public void expectNoCursorReports() {
        parser.expectNoCursorReports();
    }

    /** Changes the charset of the bytes still to come. */
    public void charset(Charset charset) {
        parser.charset(charset);
    }

    /** Makes a sequence a key in this session, or with null takes it out of the session's table. */
    public void define(String sequence, @Nullable Key key) {
        if (!sequence.isEmpty()) {
            keys = keys.with(new String(sequence.getBytes(parser.charset()), StandardCharsets.ISO_8859_1), key);
        }
    }

    private void feed(char next) {
        if (held.isEmpty()) {
            while (!parser.isIdle() || !keys.hasSequenceStartingWith(next)) {
                if (parser.accept(next)) {
                    return;
                }
            }
        }
        held += next;
        if (!keys.hasLongerSequence(held)) {
            release();
        }
    }

    /** Delivers the longest key at the start of the held bytes, or else passes one byte on; then retries the rest. */
    private void release() {
        String bytes = held;
        held = "";
        int used = keys.longestMatch(bytes);
        if (used > 0) {
            parser.sequenceKey(keys.get(bytes.substring(0, used)));
        } else {
            parser.accept(bytes.charAt(used++));
        }
        while (used < bytes.length()) {
            feed(bytes.charAt(used++));
        }
    }
}
