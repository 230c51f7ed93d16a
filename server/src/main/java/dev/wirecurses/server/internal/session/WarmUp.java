package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Draws one frame for nobody. A cold JVM takes a good part of a second to load the code and tables for that, which
 * would otherwise hold up an event loop and the first caller.
 */
public final class WarmUp {
    private WarmUp() {}

    /**
     * Warms up on another thread while this one does {@code work}, and returns its result when both are done. The work
     * must not use the core or Netty's buffers: two threads that initialise the same classes can deadlock.
     */
    public static <T> T during(Supplier<T> work) {
        CompletableFuture<Void> warm =
                CompletableFuture.runAsync(WarmUp::perform, task -> new Thread(task, "wirecurses-warm-up").start());
        try {
            return work.get();
        } finally {
            warm.join();
        }
    }

    private static void perform() {
        // The first buffer outside the heap links native functions, which on Java 25 takes as long as the frame.
        UnpooledByteBufAllocator.DEFAULT.directBuffer(1).release();
        ManualLink link = new ManualLink(UnpooledByteBufAllocator.DEFAULT, frame -> {});
        HostedScreen hosted = new HostedScreen(TerminalType.of("xterm-256color"), 24, 80);
        TerminalAttachment attachment = hosted.attach(link);
        hosted.run(() -> {
            Window window = hosted.screen().window();
            window.box();
            window.put(1, 1, "caf\u00E9", Style.DEFAULT.bold());
            hosted.screen().refresh();
        });
        link.runTasks();
        hosted.end();
        attachment.close();
    }
}
