package dev.wirecurses.bench.wire;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A client, as its terminal sees it. */
record ClientStreams(InputStream output, OutputStream keys, Closeable client) implements Closeable {
    @Override
    public void close() throws IOException {
        client.close();
    }
}
