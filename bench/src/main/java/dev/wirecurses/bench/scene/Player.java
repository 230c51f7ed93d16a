package dev.wirecurses.bench.scene;

import java.io.IOException;

/** A library in this JVM, set up to draw one scene. */
interface Player extends AutoCloseable {
    /** Draws a frame of the scene and sends it. */
    void play(int frame);

    @Override
    void close() throws IOException;
}
