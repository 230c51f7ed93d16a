package dev.wirecurses.internal.input;

import java.util.Arrays;

/** The bytes of the latest key. The decoder's thread writes them, and any thread may ask for them. */
final class LastKey {
    private static final int MAX_BYTES = 32;

    private final byte[] gathered = new byte[MAX_BYTES];
    private final byte[] kept = new byte[MAX_BYTES];
    private int gatheredLength;
    private int keptLength;

    void add(byte next) {
        if (gatheredLength < MAX_BYTES) {
            gathered[gatheredLength++] = next;
        }
    }

    /** What has been added was a key, or was not. Where one byte ends two keys, the bytes of both are kept. */
    void end(boolean wasKey) {
        if (wasKey && gatheredLength > 0) {
            synchronized (this) {
                System.arraycopy(gathered, 0, kept, 0, gatheredLength);
                keptLength = gatheredLength;
            }
        }
        gatheredLength = 0;
    }

    synchronized byte[] bytes() {
        return Arrays.copyOf(kept, keptLength);
    }
}
