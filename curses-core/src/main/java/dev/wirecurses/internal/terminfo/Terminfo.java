package dev.wirecurses.internal.terminfo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One terminal's description. Standard and extended capabilities alike go by their short names. Immutable. */
public final class Terminfo {
    private final String name;
    private final String description;
    private final Set<String> flags;
    private final Map<String, Integer> numbers;
    private final Map<String, String> strings;

    /** {@code names} is an entry's first field: its name, any aliases, then a description, with bars between. */
    Terminfo(String names, Set<String> flags, Map<String, Integer> numbers, Map<String, String> strings) {
        int bar = names.indexOf('|');
        this.name = bar < 0 ? names : names.substring(0, bar);
        this.description = names.substring(names.lastIndexOf('|') + 1);
        this.flags = Set.copyOf(flags);
        this.numbers = Map.copyOf(numbers);
        this.strings = Map.copyOf(strings);
    }

    public static boolean isStandardFlag(String capability) {
        return CapabilityNames.FLAGS.contains(capability);
    }

    public static boolean isStandardNumber(String capability) {
        return CapabilityNames.NUMBERS.contains(capability);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public boolean flag(String capability) {
        return flags.contains(capability);
    }

    /** -1 if absent. */
    public int number(String capability) {
        return numbers.getOrDefault(capability, -1);
    }

    /** The bytes as Latin-1 characters, as stored: parameters and padding are still in them. */
    public @Nullable String string(String capability) {
        return strings.get(capability);
    }

    public boolean has(String capability) {
        return strings.containsKey(capability);
    }

    public Map<String, String> strings() {
        return strings;
    }

    /** This entry less some flags and strings. */
    public Terminfo without(Set<String> capabilities) {
        Set<String> keptFlags = new HashSet<>(flags);
        Map<String, String> keptStrings = new HashMap<>(strings);
        keptFlags.removeAll(capabilities);
        keptStrings.keySet().removeAll(capabilities);
        return new Terminfo(name + "|" + description, keptFlags, numbers, keptStrings);
    }

    /** This entry less its extended capabilities. */
    public Terminfo standardOnly() {
        Set<String> keptFlags = new HashSet<>(flags);
        Map<String, Integer> keptNumbers = new HashMap<>(numbers);
        Map<String, String> keptStrings = new HashMap<>(strings);
        keptFlags.retainAll(CapabilityNames.FLAGS);
        keptNumbers.keySet().retainAll(CapabilityNames.NUMBERS);
        keptStrings.keySet().retainAll(CapabilityNames.STRINGS);
        return new Terminfo(name + "|" + description, keptFlags, keptNumbers, keptStrings);
    }

    /** This entry as C's {@code filter} leaves it, with no way off the cursor's line. */
    public Terminfo forOneLine() {
        Map<String, String> kept = new HashMap<>(strings);
        kept.keySet().removeAll(Set.of("clear", "cud1", "cud", "cup", "cuu1", "cuu", "vpa"));
        if (flag("bce")) {
            kept.remove("ed");
        }
        kept.compute("home", (home, old) -> strings.get("cr"));
        return new Terminfo(name + "|" + description, flags, numbers, kept);
    }

    Set<String> flags() {
        return flags;
    }

    Map<String, Integer> numbers() {
        return numbers;
    }

    /** Whether the terminal takes the control sequences of ECMA-48, and so skips those it does not know. */
    public boolean isEcma48() {
        return strings.getOrDefault("cup", "").startsWith("\033[");
    }

    @Override
    public String toString() {
        return name;
    }
}
