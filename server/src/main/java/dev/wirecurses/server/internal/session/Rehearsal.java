package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.session.FrameListener;
import dev.wirecurses.internal.session.Link;
import dev.wirecurses.internal.session.ScreenSession;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/**
 * Draws one frame for nobody. A cold JVM takes a good part of a second to load the code and tables for that, which
 * would otherwise hold up an event loop and the first caller.
 */
public final class Rehearsal implements Link {
    private final Queue<Runnable> tasks = new ArrayDeque<>();

    private Rehearsal() {}

    public static void perform() {
        Rehearsal link = new Rehearsal();
        TerminalProfile profile = TerminalProfile.of("xterm-256color", Map.of(), null, 0);
        ScreenSession session = new ScreenSession(profile, 24, 80, link, InputLimits.DEFAULT, FrameListener.NONE);
        session.run(() -> {
            Window window = session.screen().window();
            window.box();
            window.put(1, 1, "caf\u00E9", Style.DEFAULT.bold());
            session.screen().refresh();
        });
        while (!link.tasks.isEmpty()) {
            link.tasks.remove().run();
        }
        session.disconnect();
    }

    @Override
    public ByteBuf buffer() {
        return Unpooled.buffer();
    }

    @Override
    public void send(ByteBuf frame, Runnable gone) {
        frame.release();
    }

    @Override
    public void resumeInput() {}

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public Future<?> schedule(Runnable task, long delayMillis) {
        return new CompletableFuture<>();
    }
}
