package dev.wirecurses.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.Unpooled;
import java.util.Map;

/** A real session for a UTF-8 terminal, with the app and the event loop on one thread and a sink for a socket. */
final class LocalSession {
    private final ManualLink link;
    private final HostedScreen hosted;
    private final TerminalAttachment attachment;

    LocalSession(String term, int rows, int columns, Sink sink) {
        link = new ManualLink(ByteBufAllocator.DEFAULT, sink::write);
        hosted = new HostedScreen(TerminalType.of(term, Map.of(), UTF_8, 0), rows, columns);
        attachment = hosted.attach(link);
    }

    Screen screen() {
        return hosted.screen();
    }

    /** Runs an app that uses the C names. */
    void run(Runnable app) {
        hosted.run(app);
    }

    /** Sends the frame, if there is one. */
    void turn() {
        link.runTasks();
    }

    void receive(byte[] input) {
        attachment.receive(Unpooled.wrappedBuffer(input));
    }

    void disconnect() {
        hosted.end();
        attachment.close();
    }
}
