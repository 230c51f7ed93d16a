package dev.wirecurses.server.internal.session;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pacer on simulated links with endless buffers, under an animation at 60 frames a second. */
class PacerTest {
    private static final long MILLI = 1_000_000;
    private static final long SECOND = 1000 * MILLI;

    private final Pacer pacer = new Pacer();
    private final Queue<Long> answers = new ArrayDeque<>();
    private long now;
    private long linkFreeAt;
    private int answersLeft = Integer.MAX_VALUE;
    private int frames;
    private long worstBacklog;

    /** Runs the link for a while, and counts anew the frames sent and the longest wait in its buffers. */
    private void run(int seconds, long bytesPerSecond, int roundTripMillis, int frameBytes) {
        frames = 0;
        worstBacklog = 0;
        for (int i = 0; now == 0 && i < Pacer.OPENING_MARKS; i++) {
            mark(roundTripMillis);
        }
        boolean changed = false;
        for (long end = now + seconds * SECOND; now < end; now += MILLI) {
            changed |= now * 60 / SECOND != (now + MILLI) * 60 / SECOND;
            while (!answers.isEmpty() && answers.peek() <= now) {
                answers.remove();
                pacer.markAnswered(now);
            }
            if (changed && pacer.holdNanos(now) == 0) {
                changed = false;
                frames++;
                linkFreeAt = Math.max(linkFreeAt, now) + frameBytes * SECOND / bytesPerSecond;
                worstBacklog = Math.max(worstBacklog, linkFreeAt - now);
                pacer.sent(frameBytes);
                if (pacer.wantsMark()) {
                    mark(roundTripMillis);
                }
            }
        }
    }

    private void mark(int roundTripMillis) {
        pacer.markSent(now);
        if (answersLeft-- > 0) {
            answers.add(Math.max(linkFreeAt, now) + roundTripMillis * MILLI);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1024", "150,1024", "600,1024", "150,200"})
    void aModemIsKeptBusyWithNoBacklog(int roundTripMillis, int frameBytes) {
        run(600, 7000, roundTripMillis, frameBytes);
        assertTrue(worstBacklog < SECOND, "backlog " + worstBacklog);
        assertTrue(frames * frameBytes > 0.95 * 600 * 7000, "frames " + frames);
    }

    @ParameterizedTest
    @CsvSource({"1,1024", "300,1024", "600,1024", "300,20000"})
    void aFastLinkGetsEveryFrameHoweverFarAway(int roundTripMillis, int frameBytes) {
        run(5, 12_000_000, roundTripMillis, frameBytes);
        run(10, 12_000_000, roundTripMillis, frameBytes);
        assertTrue(frames >= 599, "frames " + frames);
    }

    @Test
    void itFollowsALinkThatSlowsDownAndRecovers() {
        run(10, 12_000_000, 100, 1024);
        run(10, 7000, 100, 1024);
        run(10, 7000, 100, 1024);
        assertTrue(worstBacklog < SECOND, "backlog " + worstBacklog);
        run(2, 12_000_000, 100, 1024);
        run(10, 12_000_000, 100, 1024);
        assertTrue(frames >= 599, "frames " + frames);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "50,8"})
    void aClientThatDoesNotAnswerCostsOnePause(int answered, int secondsLost) {
        answersLeft = answered;
        run(60, 12_000_000, 10, 1024);
        assertTrue(frames >= 60 * (60 - secondsLost), "frames " + frames);
    }

    @Test
    void answersThatNobodyAskedForChangeNothing() {
        for (int i = 0; i < 1000; i++) {
            pacer.markAnswered(0);
        }
        run(60, 7000, 100, 1024);
        assertTrue(worstBacklog < SECOND, "backlog " + worstBacklog);
    }
}
