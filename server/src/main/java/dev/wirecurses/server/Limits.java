package dev.wirecurses.server;

import java.util.HashMap;
import java.util.Map;

/** A value for every {@link Limit}. Immutable: {@code Limits.DEFAULT.with(Limit.CONNECTIONS, 500)}. */
public final class Limits {
    /** Every limit at its default. */
    public static final Limits DEFAULT = new Limits(Map.of());

    private final Map<Limit<?>, Object> values;

    private Limits(Map<Limit<?>, Object> values) {
        this.values = values;
    }

    /** The value of a limit. */
    public <T extends Comparable<T>> T get(Limit<T> limit) {
        return limit.type().cast(values.getOrDefault(limit, limit.defaultValue()));
    }

    /** Whether a limit has been given a value, even its default. The server never lowers such a limit. */
    public boolean isSet(Limit<?> limit) {
        return values.containsKey(limit);
    }

    /**
     * These limits with one changed.
     *
     * @throws IllegalArgumentException if the value is out of the limit's range
     */
    public <T extends Comparable<T>> Limits with(Limit<T> limit, T value) {
        Map<Limit<?>, Object> changed = new HashMap<>(values);
        changed.put(limit, limit.check(value));
        return new Limits(changed);
    }
}
