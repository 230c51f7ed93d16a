package dev.wirecurses.xopen;

import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.Viewport;
import dev.wirecurses.internal.window.WindowCopier;
import dev.wirecurses.internal.window.WindowState;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Saving and restoring windows and the screen. C has no place for the cause of a failure, so it is logged. */
final class Dumps {
    private Dumps() {}

    static boolean put(WindowState window, @Nullable OutputStream out) {
        try {
            if (out != null) {
                DumpWriter.write(window, out);
            }
            return out != null;
        } catch (IOException e) {
            return failed("write", e);
        }
    }

    static @Nullable Window get(ScreenState screenState, @Nullable InputStream in) {
        try {
            return in == null ? null : ApiBridge.API.newWindow(screenState, DumpReader.read(screenState, in));
        } catch (IOException e) {
            failed("read", e);
            return null;
        }
    }

    static boolean dump(ScreenState screenState, @Nullable String filename) {
        if (filename == null) {
            return false;
        }
        WindowState virtual = screenState.capture(WindowState.Kind.WINDOW);
        screenState.compositor().copyStagedTo(virtual);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(filename)))) {
            return put(virtual, out);
        } catch (IOException | InvalidPathException e) {
            return failed("write", e);
        }
    }

    static @Nullable WindowState load(ScreenState screenState, @Nullable String filename) {
        if (filename == null) {
            return null;
        }
        try (InputStream in = Files.newInputStream(Path.of(filename))) {
            return DumpReader.read(screenState, in);
        } catch (IOException | InvalidPathException e) {
            failed("read", e);
            return null;
        }
    }

    /** Stages a dump over the whole terminal, ripped-off lines included, cut or filled with blanks to its size. */
    static boolean restore(ScreenState screenState, @Nullable String filename) {
        WindowState saved = load(screenState, filename);
        if (saved == null) {
            return false;
        }
        WindowState whole = screenState.newWindow(
                screenState.area().terminalRows(), screenState.columns(), WindowState.Kind.RESERVED);
        int rows = Math.min(saved.height(), whole.height());
        int columns = Math.min(saved.width(), whole.width());
        WindowCopier.copy(saved, whole, new Viewport(0, 0, 0, 0, rows, columns), false);
        whole.move(Math.min(saved.y(), rows - 1), Math.min(saved.x(), columns - 1));
        whole.moveTo(-screenState.area().top(), 0);
        screenState.compositor().stage(whole);
        whole.delete();
        return true;
    }

    private static boolean failed(String verb, Exception cause) {
        String reason = cause.toString().replaceAll("\\p{Cc}", "?");
        System.getLogger(Dumps.class.getName()).log(Level.INFO, "Cannot " + verb + " a screen dump: " + reason);
        return false;
    }
}
