package dev.wirecurses.widgets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntBinaryOperator;

/**
 * The numbers below a size, sorted only as far as they are asked for. It is a quicksort that partitions just the part
 * that holds the place wanted, so a screenful from anywhere in a million rows takes linear time, and the next is nearly
 * free. Equal items keep their order.
 */
final class LazyOrder {
    private final int[] items;
    private final IntBinaryOperator order;
    /** The places that hold their final item. Between two of them lie the right items, in no order. */
    private final BitSet settled = new BitSet();

    LazyOrder(int size, IntBinaryOperator order) {
        this.order = order;
        items = new int[size];
        Arrays.setAll(items, item -> item);
    }

    int itemAt(int place) {
        while (!settled.get(place)) {
            int next = settled.nextSetBit(place);
            partition(settled.previousSetBit(place) + 1, next < 0 ? items.length : next);
        }
        return items[place];
    }

    int placeOf(int item) {
        int place = 0;
        for (int other = 0; other < items.length; other++) {
            place += isBefore(other, item) ? 1 : 0;
        }
        return place;
    }

    private void partition(int from, int to) {
        // Callers choose the names that are sorted, so they must not be able to foresee the pivots.
        swap(ThreadLocalRandom.current().nextInt(from, to), to - 1);
        int pivot = items[to - 1];
        int boundary = from;
        for (int place = from; place < to - 1; place++) {
            if (isBefore(items[place], pivot)) {
                swap(place, boundary++);
            }
        }
        swap(boundary, to - 1);
        settled.set(boundary);
    }

    private boolean isBefore(int one, int other) {
        int compared = order.applyAsInt(one, other);
        return compared < 0 || (compared == 0 && one < other);
    }

    private void swap(int one, int other) {
        int item = items[one];
        items[one] = items[other];
        items[other] = item;
    }
}
