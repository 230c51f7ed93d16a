package dev.wirecurses.internal.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives small ids to values, and takes back the ids that no cell uses any more. One thread changes it. Another may
 * {@link #get}, with no lock, an id that it was handed safely and that is still in use.
 */
final class InternTable<T> {
    static final int FULL = -1;
    private static final int FIRST_SLOTS = 8;
    private static final int MIN_ADDITIONS = 256;
    /** A sweep reads every cell, so it waits for an addition per this many, and its cost per addition is constant. */
    private static final int CELLS_PER_ADDITION = 16;

    private static final BitSet NO_IDS = new BitSet(0);

    private final int capacity;
    /** This and the two sets are made at the first addition, which most screens never come to. */
    private Map<T, Integer> ids = Map.of();

    private BitSet taken = NO_IDS;
    /** Ids handed out since the last sweep. One may not have reached a grid yet, so they all survive the next. */
    private BitSet recent = NO_IDS;

    /** A slot that is in use is never written: growing and sweeping make a new array. So an old array stays true. */
    private volatile @Nullable T[] values;

    private int lowestFree;
    private int untilSweep = MIN_ADDITIONS;

    InternTable(int capacity, T[] empty) {
        this.capacity = capacity;
        values = empty;
    }

    T get(int id) {
        return Objects.requireNonNull(values[id]);
    }

    /** Lets an empty table {@link #get} what this one has now. */
    void shareValuesWith(InternTable<T> reader) {
        reader.values = values;
    }

    /** The id of a value, or -1 when it has none yet. */
    int find(T value) {
        Integer id = ids.get(value);
        if (id == null) {
            return -1;
        }
        recent.set(id);
        return id;
    }

    /** The id of a new value, or {@link #FULL}. */
    int add(T value) {
        if (values.length == 0) {
            ids = new HashMap<>();
            taken = new BitSet();
            recent = new BitSet();
        }
        untilSweep--;
        int id = taken.nextClearBit(lowestFree);
        lowestFree = id;
        if (id >= capacity) {
            return FULL;
        }
        @Nullable T[] slots = values;
        if (id == slots.length) {
            slots = Arrays.copyOf(slots, Math.max(FIRST_SLOTS, 2 * id));
        }
        slots[id] = value;
        values = slots;
        ids.put(value, id);
        taken.set(id);
        recent.set(id);
        return id;
    }

    boolean needsSweep() {
        return untilSweep <= 0;
    }

    void sweep(BitSet live, long cellsRead) {
        @Nullable T[] kept = values.clone();
        for (int id = taken.nextSetBit(0); id >= 0; id = taken.nextSetBit(id + 1)) {
            if (!live.get(id) && !recent.get(id)) {
                ids.remove(kept[id]);
                kept[id] = null;
                taken.clear(id);
            }
        }
        values = kept;
        recent = new BitSet();
        lowestFree = 0;
        long additions = Math.max(live.cardinality(), cellsRead / CELLS_PER_ADDITION);
        untilSweep = (int) Math.max(MIN_ADDITIONS, Math.min(capacity / 4, additions));
    }

    int size() {
        return ids.size();
    }
}
