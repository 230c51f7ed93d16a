package dev.wirecurses.apps.bbs.look;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.apps.config.Spelling;
import dev.wirecurses.apps.config.TomlFile;
import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Style;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads {@code theme.toml}. The built-in themes are files of the same kind. */
final class ThemeFile {
    static final List<String> BUILT_IN = List.of("night", "paper", "plain");

    private static final String BASE = "base";
    private static final String NAMES = "names";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(BASE, NAMES),
                    Stream.concat(Stream.of(Role.values()), Stream.of(BoardTheme.Part.values()))
                            .map(constant -> constant.name().toLowerCase(Locale.ROOT)))
            .toList();

    private final Map<BoardTheme.Part, Style> parts = new EnumMap<>(BoardTheme.Part.class);
    private Theme widgets = Theme.MONOCHROME;
    private List<Style> names = List.of();

    private ThemeFile() {}

    static BoardTheme standard() {
        ThemeFile theme = new ThemeFile();
        theme.startFrom(BUILT_IN.get(0));
        return theme.build();
    }

    /** Throws a {@link ConfigurationException} that names each mistake with its line. */
    static BoardTheme read(Path path) throws IOException {
        ThemeFile theme = new ThemeFile();
        theme.startFrom(BUILT_IN.get(0));
        theme.apply(TomlFile.parse(path, SavedText.read(path, 1)));
        return theme.build();
    }

    private BoardTheme build() {
        return new BoardTheme(widgets, Map.copyOf(parts), names);
    }

    private void startFrom(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no theme \"" + name + "\"; the built-in ones are " + String.join(", ", BUILT_IN));
        }
        try (InputStream in = requireNonNull(ThemeFile.class.getResourceAsStream(name + ".toml"))) {
            apply(TomlFile.parse(Path.of(name), in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void apply(TomlFile file) {
        TomlTable root = file.root();
        List<String> keys = new ArrayList<>(root.keySet());
        keys.sort(Comparator.comparingInt(key -> plain(key).equals(BASE) ? 0 : TomlFile.line(root, List.of(key))));
        List<String> problems = new ArrayList<>();
        for (String key : keys) {
            try {
                set(plain(key), requireNonNull(root.get(List.of(key))));
            } catch (IllegalArgumentException e) {
                problems.add(file.place(root, List.of(key)) + ": " + e.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new ConfigurationException(problems);
        }
    }

    private static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    }

    private void set(String key, Object value) {
        if (value instanceof TomlTable) {
            throw new IllegalArgumentException("a theme has no sections; remove [" + key + "]");
        }
        if (!KEYS.contains(key)) {
            throw new IllegalArgumentException("unknown key \"" + key + "\"; "
                    + Spelling.nearest(key, KEYS)
                            .map(meant -> "did you mean \"" + meant + "\"?")
                            .orElse("a theme takes " + String.join(", ", KEYS)));
        }
        String constant = key.toUpperCase(Locale.ROOT);
        if (key.equals(BASE)) {
            startFrom(plain(value.toString()));
        } else if (key.equals(NAMES)) {
            List<Object> all = value instanceof TomlArray array ? array.toList() : List.of(value);
            if (all.isEmpty()) {
                throw new IllegalArgumentException("names needs at least one colour");
            }
            names = all.stream().map(ThemeFile::style).toList();
        } else if (Stream.of(Role.values()).anyMatch(role -> role.name().equals(constant))) {
            Role role = Role.valueOf(constant);
            widgets = widgets.withReadable(role, marked(role, style(value)));
        } else {
            parts.put(BoardTheme.Part.valueOf(constant), style(value));
        }
    }

    private static Style style(Object value) {
        if (!(value instanceof String || value instanceof Long)
                || value.toString().isBlank()) {
            throw new IllegalArgumentException("write a colour in quotes, such as \"bold yellow on blue\"");
        }
        return StyleWords.parse(value.toString());
    }

    /** The selection has to show on a terminal with no colours too, so it is always drawn in reverse video. */
    private static Style marked(Role role, Style style) {
        if (role != Role.SELECTED || style.has(Attribute.REVERSE)) {
            return style;
        }
        return style.bg().equals(Style.DEFAULT.bg())
                ? style.reverse()
                : style.fg(style.bg()).bg(style.fg()).reverse();
    }
}
