package dev.wirecurses.internal.terminfo;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The terminal descriptions that C programs see. A built-in entry claims only what the renderer may rely on, so in its
 * place they get the whole one from ncurses' database. Each is read when first asked for, and shared by all sessions.
 */
public final class ReferenceEntries {
    /** The source of each entry, by name. */
    static final Map<String, String> SOURCES = split(TerminfoDatabase.resource("reference.terminfo"));

    /** These describe what a MUD client has promised, whatever terminal it names. */
    private static final List<String> MUD_CLIENTS = List.of("mtts", "mtts-mouse");

    private static final Map<String, Terminfo> READ = new ConcurrentHashMap<>();

    private ReferenceEntries() {}

    /** The fullest description of a caller's terminal. */
    public static Terminfo of(TerminalProfile profile) {
        Terminfo drawnBy = profile.terminfo();
        if (!TerminfoDatabase.BUILT_IN.containsKey(drawnBy.name()) || MUD_CLIENTS.contains(drawnBy.name())) {
            return drawnBy;
        }
        Terminfo whole = find(profile.term());
        if (whole == null) {
            whole = shipped(drawnBy.name());
        }
        return whole == null ? drawnBy : whole;
    }

    /** The entry of this very name, in any case; null if there is none, or it is generic. */
    public static @Nullable Terminfo named(String term) {
        String name = term.toLowerCase(Locale.ROOT);
        Terminfo entry = find(name);
        Terminfo builtIn = TerminfoDatabase.BUILT_IN.get(name);
        return entry != null || builtIn == null || TerminfoDatabase.GENERIC.equals(builtIn)
                ? entry
                : Objects.requireNonNullElse(shipped(builtIn.name()), builtIn);
    }

    private static @Nullable Terminfo find(String name) {
        return SOURCES.containsKey(name) ? shipped(name) : TerminfoDatabase.SYSTEM.installed(name);
    }

    private static @Nullable Terminfo shipped(String name) {
        String source = SOURCES.get(name);
        return source == null
                ? null
                : READ.computeIfAbsent(
                        source,
                        text -> SourceReader.read(text).values().iterator().next());
    }

    private static Map<String, String> split(String file) {
        Map<String, String> sources = new HashMap<>();
        for (String text : SourceReader.entries(file)) {
            SourceReader.names(text.substring(0, text.indexOf(','))).forEach(name -> sources.put(name, text));
        }
        return Map.copyOf(sources);
    }
}
