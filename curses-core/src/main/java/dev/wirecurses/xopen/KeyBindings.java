package dev.wirecurses.xopen;

import dev.wirecurses.curses.Key;
import dev.wirecurses.internal.screen.InputModes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which sequences stand for which key codes: those of the terminal's entry, as define_key and keyok have left them. */
final class KeyBindings {
    private static final int END_OF_CODES = KeyCodes.EXTENDED + KeyCodes.NAMED.size() * KeyCodes.CODES_PER_KEY;

    private final CursesState state;
    private final InputModes input;
    private final Set<Integer> disabled = new HashSet<>(0);

    KeyBindings(CursesState state) {
        this.state = state;
        input = state.screenState.input();
    }

    /** The sequences that the app has bound to a code. */
    List<String> definitions(int code) {
        return input.definedKeys().entrySet().stream()
                .filter(entry -> entry.getValue().code() == Key.Code.DEFINED
                        && entry.getValue().codePoint() == code)
                .map(Map.Entry::getKey)
                .toList();
    }

    private @Nullable String described(int code) {
        return state.entry().string(KeyNames.capability(code));
    }

    /** All of a code's sequences, whether it is enabled or not. */
    private List<String> sequences(int code) {
        List<String> all = new ArrayList<>(definitions(code));
        String described = described(code);
        if (described != null && !input.keys().containsKey(described)) {
            all.add(0, described);
        }
        return all;
    }

    @Nullable
    String sequence(int code, int index) {
        List<String> all = disabled.contains(code) ? List.of() : sequences(code);
        return index >= 0 && index < all.size() ? all.get(index) : null;
    }

    /** The code of a sequence, 0 for none, or -1 if it only begins a longer one. */
    int code(String sequence) {
        boolean begins = false;
        for (int code : enabledCodes()) {
            for (String bound : sequences(code)) {
                if (bound.equals(sequence)) {
                    return code;
                }
                begins |= !sequence.isEmpty() && bound.startsWith(sequence);
            }
        }
        return begins ? -1 : 0;
    }

    private List<Integer> enabledCodes() {
        return Stream.concat(
                        IntStream.range(Curses.KEY_MIN, END_OF_CODES).boxed(),
                        input.definedKeys().values().stream().map(Key::codePoint))
                .filter(code -> !disabled.contains(code))
                .toList();
    }

    boolean define(@Nullable String sequence, int code) {
        if (sequence == null) {
            List<String> all = sequences(code);
            all.forEach(bound -> input.defineKey(bound, null));
            disabled.remove(code);
            return !all.isEmpty();
        }
        if (sequence.isEmpty()
                || (code <= 0 && code(sequence) <= 0 && !input.definedKeys().containsKey(sequence))) {
            return false;
        }
        if (code > 0 && conflicts(sequence)) {
            return false;
        }
        input.defineKey(sequence, code <= 0 ? null : new Key(Key.Code.DEFINED, code, Set.of()));
        disabled.remove(code);
        return true;
    }

    /** Whether a sequence begins a bound one, or begins with one. One of the two could then never be read. */
    private boolean conflicts(String sequence) {
        return enabledCodes().stream()
                .flatMap(code -> sequences(code).stream())
                .anyMatch(
                        bound -> !bound.equals(sequence) && (bound.startsWith(sequence) || sequence.startsWith(bound)));
    }

    boolean enable(int code, boolean on) {
        return !sequences(code).isEmpty() && (on ? disabled.remove(code) : disabled.add(code));
    }

    /**
     * The sequence to read in place of a key that has been removed or disabled, else null. The decoder knows the common
     * sequences whatever the entry says, so such keys still arrive.
     */
    @Nullable
    String unbound(int code, boolean definedByApp) {
        if (disabled.isEmpty() && input.keys().isEmpty()) {
            return null;
        }
        if (definedByApp) {
            return disabled.contains(code)
                    ? definitions(code).stream().findFirst().orElse("")
                    : null;
        }
        String described = described(code);
        boolean removed = input.keys().containsKey(described == null ? "" : described)
                && !input.definedKeys().containsKey(described);
        return removed || disabled.contains(code) ? described : null;
    }
}
