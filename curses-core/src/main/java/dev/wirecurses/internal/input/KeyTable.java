package dev.wirecurses.internal.input;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Key.Code;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The key sequences of one terminfo entry, with bytes as Latin-1 characters. Immutable, and shared by its sessions. */
final class KeyTable {
    private static final Map<Terminfo, KeyTable> SHARED = Collections.synchronizedMap(new WeakHashMap<>());

    private record Capability(String plain, String shifted, Code code) {}

    // Where an entry gives two keys one sequence, the earlier wins.
    private static final List<Capability> NAMED = List.of(
            new Capability("kbs", "", Code.BACKSPACE),
            new Capability("kcuu1", "kUP", Code.UP),
            new Capability("kcud1", "kDN", Code.DOWN),
            new Capability("kcub1", "kLFT", Code.LEFT),
            new Capability("kcuf1", "kRIT", Code.RIGHT),
            new Capability("khome", "kHOM", Code.HOME),
            new Capability("kend", "kEND", Code.END),
            new Capability("kpp", "kPRV", Code.PAGE_UP),
            new Capability("knp", "kNXT", Code.PAGE_DOWN),
            new Capability("kich1", "kIC", Code.INSERT),
            new Capability("kdch1", "kDC", Code.DELETE),
            new Capability("kent", "", Code.ENTER),
            new Capability("kbeg", "kBEG", Code.BEGIN));

    /** These keep their usual meaning whatever an entry says: some call ^H Left and ^J Down. */
    private static final List<String> RESERVED = List.of("\b", "\t", "\n", "\r", "\033", "\033[");

    private final NavigableMap<String, Key> keys;
    private final BitSet firstBytes = new BitSet();

    private KeyTable(NavigableMap<String, Key> keys) {
        this.keys = keys;
        keys.keySet().forEach(sequence -> firstBytes.set(sequence.charAt(0)));
    }

    static KeyTable of(Terminfo terminfo) {
        return SHARED.computeIfAbsent(terminfo, KeyTable::read);
    }

    private static KeyTable read(Terminfo terminfo) {
        NavigableMap<String, Key> keys = new TreeMap<>();
        NAMED.forEach(named -> add(keys, terminfo.string(named.plain()), Key.of(named.code())));
        for (int number = 1; number <= 12; number++) {
            add(keys, terminfo.string("kf" + number), Key.of(KeySequences.function(number)));
        }
        add(keys, terminfo.string("kcbt"), Key.of(Code.TAB).with(Modifier.SHIFT));

        for (int number = 13; number <= 20; number++) {
            addIfUnusual(keys, terminfo.string("kf" + number), Key.of(KeySequences.function(number)));
        }
        for (Capability named : NAMED) {
            // Shift is the bare name, and other modifiers add xterm's number for them.
            for (int held = 2; held <= 8; held++) {
                String name = held == 2 ? named.shifted() : named.shifted() + held;
                addIfUnusual(keys, terminfo.string(name), new Key(named.code(), 0, KeySequences.modifiers(held)));
            }
        }
        return new KeyTable(keys);
    }

    /** Entries call Shift+F1 F13, and PuTTY's calls a plain arrow shifted, so the common meaning comes first. */
    private static void addIfUnusual(Map<String, Key> keys, @Nullable String sequence, Key key) {
        if (sequence != null && KeySequences.key(sequence) == null) {
            add(keys, sequence, key);
        }
    }

    private static void add(Map<String, Key> keys, @Nullable String sequence, Key key) {
        if (sequence != null
                && !sequence.isEmpty()
                && Character.isISOControl(sequence.charAt(0))
                && !RESERVED.contains(sequence)) {
            keys.putIfAbsent(sequence, key);
        }
    }

    KeyTable with(String sequence, @Nullable Key key) {
        NavigableMap<String, Key> changed = new TreeMap<>(keys);
        changed.compute(sequence, (same, old) -> key);
        return new KeyTable(changed);
    }

    boolean hasSequenceStartingWith(char first) {
        return firstBytes.get(first);
    }

    boolean hasLongerSequence(String start) {
        String next = keys.higherKey(start);
        return next != null && next.startsWith(start);
    }

    /** Returns the length of the longest sequence that the bytes start with, or 0. */
    int longestMatch(String bytes) {
        int length = bytes.length();
        while (length > 0 && !keys.containsKey(bytes.substring(0, length))) {
            length--;
        }
        return length;
    }

    Key get(String sequence) {
        return requireNonNull(keys.get(sequence));
    }
}
