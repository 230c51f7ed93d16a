package dev.wirecurses.apps;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.host.HostedScreen;
import dev.wirecurses.internal.host.ManualLink;
import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.internal.host.TerminalAttachment;
import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.internal.host.WatchAttachment;
import dev.wirecurses.testing.ContrastCheck;
import dev.wirecurses.testkit.TestScreen;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Field;

/** Puts a test screen through the renderer for its terminal, and checks the contrast of what comes out. */
public final class ScreenContrast {
    public static final int ROWS = 24;
    public static final int COLUMNS = 80;

    /** For {@code @MethodSource}. */
    public static final String CHECKS = "dev.wirecurses.testing.ContrastCheck#all";

    private ScreenContrast() {}

    /** Checks the first frame, which comes before any answer; then gives the answer, and checks again. */
    public static TestScreen answer(ContrastCheck check, TestScreen screen) {
        return assertReadable(
                check, assertReadable(check, screen).sendBytes(check.answer().getBytes(US_ASCII)));
    }

    public static TestScreen assertReadable(ContrastCheck check, TestScreen screen) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ManualLink link = new ManualLink(
                UnpooledByteBufAllocator.DEFAULT, frame -> output.writeBytes(ByteBufUtil.getBytes(frame)));
        TerminalType type = TerminalType.of(check.term());
        HostedScreen hosted = new HostedScreen(type, ROWS, COLUMNS);
        TerminalAttachment attachment = hosted.attach(link);
        hosted.run(() -> {
            copy(screen, hosted.screen().window());
            hosted.screen().refresh();
            link.runTasks();
            check.assertReadable(output.toByteArray(), type.charset(), ROWS, COLUMNS);
        });
        hosted.end();
        attachment.close();
        return screen;
    }

    private static void copy(TestScreen screen, Window window) {
        Snapshot snapshot = snapshot(screen);
        for (int y = 0; y < ROWS; y++) {
            for (int x = 0; x < COLUMNS; ) {
                Cell cell = snapshot.cell(y, x);
                window.putClipped(y, x, cell.text(), cell.style());
                x += Math.max(1, cell.width());
            }
        }
    }

    /** {@link TestScreen#cell} copies the whole screen for each cell, which is too slow for thousands of screens. */
    private static Snapshot snapshot(TestScreen screen) {
        try {
            Field watcher = TestScreen.class.getDeclaredField("watcher");
            watcher.setAccessible(true);
            return ((WatchAttachment) watcher.get(screen)).snapshot();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("TestScreen has changed", e);
        }
    }
}
