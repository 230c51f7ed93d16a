package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.internal.input.InputDecoder;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.screen.Clock;
import dev.wirecurses.internal.screen.EventQueue;
import dev.wirecurses.internal.screen.InputModes;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.terminfo.KnownTerminal;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import io.netty.buffer.ByteBuf;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the caller's bytes through the decoder into the queue, on the event loop, and times unfinished sequences. */
final class InputReceiver {
    /** Answers are likely for this long after a probe or an answer. Later, Escape must be prompt on a silent terminal. */
    private static final long ANSWER_NANOS = 2_000_000_000L;

    /** An LF or a NUL that comes later than this after a CR is a key of its own. */
    private static final long REST_OF_ENTER_NANOS = 500_000_000L;

    private final ScreenState state;
    private final Link link;
    private final Clock clock;
    private final InputDecoder decoder;
    private final EventQueue queue;
    private final InputModes modes;
    private final InputLimits limits;
    private EventQueue.@Nullable Source source;
    /** The app's definitions that the decoder has. */
    private Map<String, Optional<Key>> keys = Map.of();

    private @Nullable List<Event> decoded;
    private boolean closed;
    private boolean heldBack;
    private boolean terminalChanged;
    private long receivedAt;
    private @Nullable Future<?> timer;
    private long answersLikelyUntil = Long.MIN_VALUE;

    InputReceiver(
            ScreenState state,
            TerminalProfile profile,
            Link link,
            InputLimits limits,
            Clock clock,
            Consumer<String> replies) {
        this.state = state;
        this.link = link;
        this.clock = clock;
        this.limits = limits;
        queue = state.queue();
        modes = state.input();
        decoder = new InputDecoder(profile.terminfo(), profile.charset(), limits, new InputDecoder.Listener() {
            @Override
            public void event(Event event) {
                deliver(event);
            }

            @Override
            public void reply(String sequence) {
                replies.accept(sequence);
            }
        });
        decoder.endsEveryLine(profile.has(TerminalTrait.WHOLE_LINES));
        KnownTerminal known = profile.recognition().terminal();
        if (known != null) {
            known.keys().forEach((sequence, code) -> decoder.define(sequence, Key.of(Key.Code.valueOf(code))));
        }
    }

    /** Becomes the screen's one source of input. */
    void open() {
        modes.usualEscapeDelayMillis(limits.escapeDelayMillis());
        modes.lastKeyBytes(decoder.lastKeyBytes());
        source = queue.openSource(limits.maxQueuedEvents(), () -> link.execute(this::resume));
    }

    void deliver(Event event) {
        tellOfChange();
        if (decoded != null) {
            decoded.add(event);
        } else if (source != null) {
            source.add(event);
        }
    }

    /** An answer has shown something new. Answers come in a batch, of which the app hears once. */
    void terminalChanged() {
        terminalChanged = true;
    }

    private void tellOfChange() {
        if (terminalChanged) {
            terminalChanged = false;
            deliver(new TerminalChange(state.terminal()));
        }
    }

    /** From now on only the answers to the probes count. */
    void stopDelivering() {
        if (source != null) {
            source.close();
            source = null;
        }
    }

    boolean receive(ByteBuf bytes) {
        if (closed) {
            bytes.skipBytes(bytes.readableBytes());
            return true;
        }
        stopTimer();
        followKeys();
        long now = clock.nanos();
        // A pause that the server made by holding input back says nothing of the caller's typing.
        if (now - receivedAt > REST_OF_ENTER_NANOS && !heldBack) {
            decoder.paused();
        }
        receivedAt = now;
        decodeTogether(bytes);
        tellOfChange();
        boolean hasRoom = source == null || source.hasRoom();
        heldBack = !hasRoom;
        // While input is held back, the rest of a sequence may be waiting behind it.
        if (hasRoom) {
            startTimer();
        }
        return hasRoom;
    }

    /** Line mode tells a line from separate keys by whether its Enter is already waiting. */
    private void decodeTogether(ByteBuf bytes) {
        List<Event> events = new ArrayList<>(1);
        decoded = events;
        try {
            decoder.decode(bytes);
        } finally {
            decoded = null;
        }
        if (source != null) {
            source.addAll(events);
        }
    }

    private void followKeys() {
        Map<String, Optional<Key>> before = keys;
        Map<String, Optional<Key>> now = modes.keys();
        if (now == before) {
            return;
        }
        keys = now;
        before.keySet().stream()
                .filter(sequence -> !now.containsKey(sequence))
                .forEach(sequence -> decoder.define(sequence, null));
        now.forEach((sequence, key) -> {
            if (!key.equals(before.get(sequence))) {
                decoder.define(sequence, key.orElse(null));
            }
        });
    }

    private void resume() {
        if (!closed) {
            startTimer();
            link.resumeInput();
        }
    }

    private void startTimer() {
        stopTimer();
        if (!closed && decoder.isWaiting() && !modes.waitsForSequences()) {
            timer = link.schedule(this::timeout, decoder.waitMillis(modes.escapeDelayMillis()));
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
        if (!more) {
            decoder.expectNoCursorReports();
        }
        answersLikelyUntil = more && link.reachesTerminal() ? clock.nanos() + ANSWER_NANOS : Long.MIN_VALUE;
    }

    void expectCursorReports(int more) {
        decoder.expectCursorReports(more);
    }

    void charset(Charset charset) {
        decoder.charset(charset);
    }

    void close() {
        closed = true;
        stopTimer();
        stopDelivering();
    }
}
