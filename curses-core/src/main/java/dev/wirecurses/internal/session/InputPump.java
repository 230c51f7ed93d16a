package dev.wirecurses.internal.session;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.internal.input.InputDecoder;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.ByteBuf;
import java.nio.charset.Charset;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the caller's bytes through the decoder into the inbox, on the event loop, and times unfinished sequences. */
public final class InputPump {
    /** Answers are likely for this long after a probe or an answer. Later, Escape must be prompt on a silent terminal. */
    private static final long ANSWER_NANOS = 2_000_000_000L;

    private final Link link;
    private final Clock clock;
    private final InputDecoder decoder;
    private final Inbox inbox;
    private final int usualEscapeDelay;
    private volatile int escapeDelay;
    private volatile boolean waitsForSequences;
    private @Nullable Future<?> timer;
    private long answersLikelyUntil = Long.MIN_VALUE;

    InputPump(TerminalProfile profile, Link link, InputLimits limits, Clock clock, Consumer<String> replies) {
        this.link = link;
        this.clock = clock;
        usualEscapeDelay = limits.escapeDelayMillis();
        escapeDelay = usualEscapeDelay;
        inbox = new Inbox(clock, limits.maxQueuedEvents(), () -> link.execute(this::resume));
        decoder = new InputDecoder(profile.terminfo(), profile.charset(), limits, new InputDecoder.Listener() {
            @Override
            public void event(Event event) {
                inbox.add(event);
            }

            @Override
            public void reply(String sequence) {
                replies.accept(sequence);
            }
        });
    }

    Inbox inbox() {
        return inbox;
    }

    boolean receive(ByteBuf bytes) {
        stopTimer();
        decoder.decode(bytes);
        boolean hasRoom = inbox.hasRoom();
        // While input is held back, the rest of a sequence may be waiting behind it.
        if (hasRoom) {
            startTimer();
        }
        return hasRoom;
    }

    private void resume() {
        startTimer();
        link.resumeInput();
    }

    private void startTimer() {
        stopTimer();
        if (decoder.isWaiting() && !waitsForSequences) {
            timer = link.schedule(this::timeout, decoder.waitMillis(escapeDelay));
        }
    }

    private void timeout() {
        timer = null;
        if (clock.nanos() >= answersLikelyUntil || !decoder.holdForAnswer()) {
            decoder.timeout();
        }
        startTimer();
    }

    private void stopTimer() {
        if (timer != null) {
            timer.cancel(false);
            timer = null;
        }
    }

    void expectAnswers(boolean more) {
        answersLikelyUntil = more && link.reachesTerminal() ? clock.nanos() + ANSWER_NANOS : Long.MIN_VALUE;
    }

    void expectCursorReports(int more) {
        decoder.expectCursorReports(more);
    }

    void charset(Charset charset) {
        decoder.charset(charset);
    }

    void close() {
        stopTimer();
        inbox.close();
    }

    // The rest is for the app's thread.

    void define(String sequence, @Nullable Key key) {
        link.execute(() -> decoder.define(sequence, key));
    }

    public int escapeDelayMillis() {
        return escapeDelay;
    }

    public void escapeDelayMillis(int millis) {
        escapeDelay = millis;
    }

    /** Sets whether an unfinished sequence waits for ever. */
    public void waitForSequences(boolean forEver) {
        waitsForSequences = forEver;
    }

    void reset() {
        escapeDelay = usualEscapeDelay;
        waitsForSequences = false;
    }
}
