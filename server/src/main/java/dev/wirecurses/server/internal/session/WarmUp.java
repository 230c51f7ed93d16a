package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import io.netty.buffer.UnpooledByteBufAllocator;

/**
 * Draws one frame for nobody. A cold JVM takes a good part of a second to load the code and tables for that, which
 * would otherwise hold up an event loop and the first caller.
 */
public final class WarmUp {
    private WarmUp() {}

    public static void perform() {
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
