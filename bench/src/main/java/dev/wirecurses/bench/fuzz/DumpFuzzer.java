package dev.wirecurses.bench.fuzz;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A dump is either refused, or gives a window that can be drawn, and that is saved and read again unchanged. */
public final class DumpFuzzer {
    /** Held, because the level is forgotten with the logger. */
    private static final Logger REFUSALS = Logger.getLogger(Curses.class.getPackageName());

    private static @Nullable Screen screen;

    private DumpFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (screen == null) {
            REFUSALS.setLevel(Level.OFF);
            screen = Curses.newterm("xterm-256color", OutputStream.nullOutputStream(), InputStream.nullInputStream());
            Promise.check(screen != null, "there is a screen to read into");
        }
        Window window = Curses.getwin(new ByteArrayInputStream(input));
        if (window == null) {
            return;
        }
        byte[] saved = save(window);
        Window again = Curses.getwin(new ByteArrayInputStream(saved));
        Promise.check(Arrays.equals(saved, save(again)), "what was read is saved and read again unchanged");
        window.stage();
        Curses.delwin(window);
        Curses.delwin(again);
    }

    private static byte[] save(@Nullable Window window) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Promise.check(Curses.putwin(window, out) == Curses.OK, "a window that was read can be saved");
        return out.toByteArray();
    }
}
