package dev.wirecurses.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The {@link Traits} of every code point, in two stages: an index with a number for each run of 128 code points, and
 * the distinct blocks that those numbers name.
 */
final class TraitTable {
    static final String RESOURCE = "traits.bin";
    static final int BLOCK_BITS = 7;
    static final int BLOCK_SIZE = 1 << BLOCK_BITS;
    static final int INDEX_SIZE = (Character.MAX_CODE_POINT + 1) >> BLOCK_BITS;

    private static final char[] INDEX = new char[INDEX_SIZE];
    private static final byte[] BLOCKS;

    static {
        byte[] table = read(RESOURCE);
        ByteBuffer.wrap(table, 0, 2 * INDEX_SIZE).asCharBuffer().get(INDEX);
        BLOCKS = Arrays.copyOfRange(table, 2 * INDEX_SIZE, table.length);
    }

    private TraitTable() {}

    /** Reads a file that the build has generated. */
    static byte[] read(String resource) {
        try (InputStream in = TraitTable.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException(resource + " is missing; `mvn compile` generates it");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + resource, e);
        }
    }

    /** A number that is no code point counts as a control. */
    static int of(int codePoint) {
        int run = codePoint >>> BLOCK_BITS;
        return run < INDEX_SIZE ? BLOCKS[INDEX[run] << BLOCK_BITS | (codePoint & (BLOCK_SIZE - 1))] : Traits.CONTROL;
    }
}
