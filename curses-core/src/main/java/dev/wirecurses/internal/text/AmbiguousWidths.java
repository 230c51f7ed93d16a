package dev.wirecurses.internal.text;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** The characters that take one column in a window and two on a terminal that is set up for East Asian text. */
public final class AmbiguousWidths {
    static final String RESOURCE = "ambiguous.bin";

    /** In order: the first code point of each range, and the one after its last. */
    private static final int[] EDGES;

    static {
        IntBuffer edges = ByteBuffer.wrap(TraitTable.read(RESOURCE)).asIntBuffer();
        EDGES = new int[edges.remaining()];
        edges.get(EDGES);
    }

    private AmbiguousWidths() {}

    public static boolean contains(int codePoint) {
        int found = Arrays.binarySearch(EDGES, codePoint);
        return (found >= 0 ? found : -found - 2) % 2 == 0;
    }
}
