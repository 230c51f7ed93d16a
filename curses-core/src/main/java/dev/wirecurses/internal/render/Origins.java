package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Damage;
import java.util.Arrays;

/**
 * For each changed row, the shown row that it most resembles. Each of its {@link Fingerprints} votes for the row where
 * the terminal has the same, so a row is recognised although a part of it has changed or has stayed behind.
 */
final class Origins {
    private static final int AMBIGUOUS = -1;

    private int[] offsets = {};
    private int[] votes = {};
    /** An open-addressed table of the shown pieces that are no longer wanted where they are. Zero is a free slot. */
    private int[] keys = {};

    private int[] rows = {};
    private int mask;

    /** Looks at the rows that {@link ScrollFinder#isWorthMoving}. Returns whether any has an origin. */
    boolean find(Fingerprints prints, Damage damage, int height, int candidates) {
        int slots = Integer.highestOneBit(4 * candidates * prints.pieces() - 1);
        if (keys.length < slots) {
            keys = new int[slots];
            rows = new int[slots];
        }
        if (offsets.length < height) {
            offsets = new int[height];
            votes = new int[height];
        }
        mask = slots - 1;
        Arrays.fill(keys, 0, slots, 0);
        Arrays.fill(votes, 0, height, 0);
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (ScrollFinder.isWorthMoving(damage, y)) {
                enter(prints, y);
            }
        }
        boolean any = false;
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (ScrollFinder.isWorthMoving(damage, y)) {
                vote(prints, y);
                any |= votes[y] > 0;
            }
        }
        return any;
    }

    /** How far below the row its origin is, if it has {@link #votes}. */
    int offset(int y) {
        return offsets[y];
    }

    /** About the bytes that bringing the row from its origin would save; 0 if it has none. */
    int votes(int y) {
        return votes[y];
    }

    private void enter(Fingerprints prints, int y) {
        int row = prints.row(y);
        for (int piece = 0; piece < prints.pieces(); piece++) {
            int hash = prints.shown(row + piece);
            if (hash != 0 && hash != prints.wanted(row + piece)) {
                int key = key(hash, piece);
                int slot = slot(key);
                rows[slot] = keys[slot] == 0 ? y : AMBIGUOUS;
                keys[slot] = key;
            }
        }
    }

    private void vote(Fingerprints prints, int y) {
        int row = prints.row(y);
        int leader = y;
        int lead = 0;
        for (int piece = 0; piece < prints.pieces(); piece++) {
            int hash = prints.wanted(row + piece);
            int weight = prints.weight(row + piece);
            if (weight == Fingerprints.BLANK_WEIGHT || hash == prints.shown(row + piece)) {
                continue;
            }
            int slot = slot(key(hash, piece));
            if (keys[slot] != 0 && rows[slot] != AMBIGUOUS) {
                // A running majority: votes for different rows cancel.
                lead += rows[slot] == leader ? weight : -weight;
                if (lead < 0) {
                    leader = rows[slot];
                    lead = -lead;
                }
            }
        }
        offsets[y] = leader - y;
        votes[y] = leader == y ? 0 : lead;
    }

    private static int key(int hash, int piece) {
        return (hash + piece * 0x9e3779b9) | Integer.MIN_VALUE;
    }

    private int slot(int key) {
        int slot = (key ^ key >>> 16) & mask;
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
