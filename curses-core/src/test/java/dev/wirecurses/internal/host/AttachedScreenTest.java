package dev.wirecurses.internal.host;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.screen.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A screen of 4 by 20 with one terminal attached. The test's thread is the app's and every loop's. */
abstract class AttachedScreenTest implements Clock {
    static final TerminalType XTERM = TerminalType.of("xterm-256color");

    final HostedScreen hosted = new HostedScreen(XTERM, 4, 20, this);
    final Screen screen = hosted.screen();
    SteppedLink link;
    private final List<SteppedLink> links = new ArrayList<>();
    private long now;

    @BeforeEach
    void attachTheFirst() {
        link = attach(XTERM, 4, 20);
    }

    @AfterEach
    void closeTerminals() {
        links.forEach(SteppedLink::close);
    }

    SteppedLink attach(TerminalType type, int rows, int columns) {
        SteppedLink attached = new SteppedLink(hosted, type, rows, columns);
        links.add(attached);
        return attached;
    }

    void show(String text) {
        screen.window().put(0, 0, text);
        screen.refresh();
    }

    List<Event> readAll() {
        return Stream.generate(() -> screen.read(Duration.ZERO))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
    }

    void pass(Duration time) {
        now += time.toNanos();
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void await(Condition condition, long deadline) {
        if (deadline == NEVER) {
            throw new AssertionError("a read would wait for ever");
        }
        now = deadline;
    }

    @Override
    public void waking() {}
}
