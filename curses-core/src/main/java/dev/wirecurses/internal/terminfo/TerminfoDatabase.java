package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the entry for a TERM: built in, else the system's, else the nearest family's, else a cautious default. */
final class TerminfoDatabase {
    static final int MAX_CACHED = 64;
    static final Map<String, Terminfo> BUILT_IN = readBuiltIn();
    static final Terminfo GENERIC = Objects.requireNonNull(BUILT_IN.get("generic"));
    static final TerminfoDatabase SYSTEM = new TerminfoDatabase(systemFolders());

    private final List<Path> folders;
    /** By file, least recently used first. Names that have no file take no room. */
    private final Map<Path, Optional<Terminfo>> cache = new LinkedHashMap<>(16, 0.75f, true);
    /** The files by their lower-case names. TERM is only ever a key to this, never part of a path. */
    private @Nullable Map<String, Path> index;

    TerminfoDatabase(List<Path> folders) {
        this.folders = folders;
    }

    /** {@code term} is in lower case. */
    Terminfo find(String term) {
        if (term.isEmpty()) {
            return GENERIC;
        }
        // "screen.xterm-new-256color" is tried whole, then as "screen.xterm-new", "screen.xterm" and "screen".
        for (String name = term; !name.isEmpty(); name = name.replaceFirst("[-._+]?[^-._+]*$", "")) {
            Terminfo entry = BUILT_IN.containsKey(name) ? BUILT_IN.get(name) : installed(name);
            if (entry != null) {
                return entry;
            }
        }
        String family = "";
        for (String name : BUILT_IN.keySet()) {
            if (term.contains(name) && name.length() > family.length()) {
                family = name;
            }
        }
        return BUILT_IN.getOrDefault(family, GENERIC);
    }

    synchronized int cached() {
        return cache.size();
    }

    /** The system's entry of exactly this name, which is in lower case. */
    synchronized @Nullable Terminfo installed(String name) {
        if (index == null) {
            index = listFiles();
        }
        Path file = index.get(name);
        if (file == null) {
            return null;
        }
        Optional<Terminfo> entry = cache.computeIfAbsent(file, TerminfoDatabase::read);
        if (cache.size() > MAX_CACHED) {
            cache.remove(cache.keySet().iterator().next());
        }
        return entry.orElse(null);
    }

    private static Optional<Terminfo> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // A generic entry, such as "network", describes a line and not the terminal at its end.
            return Optional.of(CompiledReader.read(in.readNBytes(CompiledReader.MAX_BYTES + 1)))
                    .filter(entry -> !entry.flag("gn"));
        } catch (IOException e) {
            System.getLogger(TerminfoDatabase.class.getName())
                    .log(System.Logger.Level.WARNING, "Passing over {0}: {1}", file, e.getMessage());
            return Optional.empty();
        }
    }

    private Map<String, Path> listFiles() {
        Map<String, Path> files = new HashMap<>();
        for (Path folder : folders) {
            for (File initial : children(folder.toFile())) {
                for (File file : children(initial)) {
                    // A name such as "ansi+cup" is a building block for other entries.
                    if (file.isFile() && !file.getName().contains("+")) {
                        files.putIfAbsent(file.getName().toLowerCase(Locale.ROOT), file.toPath());
                    }
                }
            }
        }
        return files;
    }

    private static File[] children(File folder) {
        return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    }

    static List<Path> systemFolders() {
        List<String> folders = new ArrayList<>();
        for (String variable : List.of("TERMINFO", "TERMINFO_DIRS")) {
            folders.addAll(List.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator)));
        }
        Stream.of("/etc", "/lib", "/usr/share", "/usr/lib", "/usr/local/share")
                .forEach(parent -> folders.add(parent + "/terminfo"));
        return folders.stream().filter(name -> !name.isEmpty()).map(Path::of).toList();
    }

    private static Map<String, Terminfo> readBuiltIn() {
        Map<String, Terminfo> entries = SourceReader.read(resource("built-in.terminfo"));
        entries.keySet().removeIf(name -> name.contains("+"));
        return entries;
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(TerminfoDatabase.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
