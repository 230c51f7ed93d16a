package dev.wirecurses.internal.screen;

import dev.wirecurses.curses.Key;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How an app wants its input decoded. The app's thread sets it, and whichever terminal is attached reads it. */
public final class InputModes {
    private static final int USUAL = -1;

    /** Replaced, never changed. */
    private volatile Map<String, Optional<Key>> keys = Map.of();

    private volatile int usualEscapeDelay;
    private volatile int escapeDelay = USUAL;
    private volatile boolean waitsForSequences;

    private volatile Supplier<byte[]> lastKeyBytes = () -> new byte[0];

    InputModes() {}

    public byte[] lastKeyBytes() {
        return lastKeyBytes.get();
    }

    /** Says where the attached terminal's decoder keeps them. */
    public void lastKeyBytes(Supplier<byte[]> source) {
        lastKeyBytes = source;
    }

    /** The sequences that the app has made keys, and with no key those that it has taken away. */
    public Map<String, Optional<Key>> keys() {
        return keys;
    }

    /** Those of {@link #keys} that have a key. */
    public Map<String, Key> definedKeys() {
        Map<String, Key> defined = new LinkedHashMap<>();
        keys.forEach((sequence, key) -> key.ifPresent(present -> defined.put(sequence, present)));
        return defined;
    }

    /** A null key removes the definition. */
    public void defineKey(String sequence, @Nullable Key key) {
        Map<String, Optional<Key>> changed = new LinkedHashMap<>(keys);
        changed.remove(sequence);
        changed.put(sequence, Optional.ofNullable(key));
        keys = changed;
    }

    public int escapeDelayMillis() {
        int chosen = escapeDelay;
        return chosen == USUAL ? usualEscapeDelay : chosen;
    }

    public void escapeDelayMillis(int millis) {
        escapeDelay = millis;
    }

    /** Sets the attachment's own delay, which holds unless the app chooses one. */
    public void usualEscapeDelayMillis(int millis) {
        usualEscapeDelay = millis;
    }

    public boolean waitsForSequences() {
        return waitsForSequences;
    }

    /** Sets whether an unfinished sequence waits for ever. */
    public void waitForSequences(boolean forEver) {
        waitsForSequences = forEver;
    }

    void reset() {
        keys = Map.of();
        escapeDelay = USUAL;
        waitsForSequences = false;
    }
}
