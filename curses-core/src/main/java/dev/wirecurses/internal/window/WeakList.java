package dev.wirecurses.internal.window;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Remembers things in order for as long as something else does, so that apps need not close their windows. */
public final class WeakList<T> {
    private final List<WeakReference<T>> references = new ArrayList<>(0);
    private int pruneAt = 16;

    public void add(T value) {
        if (references.size() >= pruneAt) {
            references.removeIf(reference -> reference.refersTo(null));
            pruneAt = 16 + 2 * references.size();
        }
        references.add(new WeakReference<>(value));
    }

    public void remove(T value) {
        references.removeIf(reference -> reference.refersTo(value));
    }

    public List<T> live() {
        List<T> live = new ArrayList<>();
        for (WeakReference<T> reference : references) {
            T value = reference.get();
            if (value != null) {
                live.add(value);
            }
        }
        return live;
    }
}
