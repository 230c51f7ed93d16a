package dev.wirecurses.bench.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workload: what an app draws, frame by frame. */
record Scene(String name, int rows, int columns, List<Frame> frames) {
    /** The terminal's own colour. */
    static final int DEFAULT = -1;

    /** @param cursor null if it may be anywhere */
    record Frame(boolean erases, List<Put> puts, @Nullable Place cursor) {}

    record Place(int y, int x) {}

    record Put(int y, int x, Ink ink, String text) {}

    /** @param attributes letters of BRU, in that order: bold, reverse, underline */
    record Ink(int foreground, int background, String attributes) {
        static final Ink PLAIN = of(DEFAULT);

        static Ink of(int foreground) {
            return new Ink(foreground, DEFAULT, "");
        }

        boolean has(char attribute) {
            return attributes.indexOf(attribute) >= 0;
        }
    }
}
