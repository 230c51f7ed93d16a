package dev.wirecurses.bench.wire;

import dev.wirecurses.server.CursesServer;
import java.util.List;
import java.util.function.Consumer;

/**
 * What one caller does from beginning to end, the same every time.
 *
 * @param app gives a new server its app
 */
public record Visit(String name, int rows, int columns, Consumer<CursesServer.Builder> app, List<Step> steps) {
    /** Keys, typed one at a time, then some text to wait for, and then a number of frames to watch. */
    public record Step(String keys, String expected, int frames) {}
}
