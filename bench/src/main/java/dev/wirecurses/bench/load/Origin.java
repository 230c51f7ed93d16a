package dev.wirecurses.bench.load;

import java.net.InetSocketAddress;

/**
 * Where a caller calls from, and on what.
 *
 * @param host which address of loopback, from 1
 * @param ready a character that shows that the app's first frame has come
 */
record Origin(int host, int columns, int rows, char ready) {
    static final Origin USUAL = new Origin(1, 80, 24, LoadApp.READY);

    InetSocketAddress address() {
        return new InetSocketAddress("127." + (host >> 16 & 255) + "." + (host >> 8 & 255) + "." + (host & 255), 0);
    }
}
