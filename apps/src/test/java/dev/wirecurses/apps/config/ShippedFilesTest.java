package dev.wirecurses.apps.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the sample configuration, the manual and the Docker files to the list of settings. */
class ShippedFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path SAMPLE = ROOT.resolve("config/wirecurses.toml");

    @TempDir
    Path folder;

    private Configuration load(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("w.toml"), text);
        return Configuration.load(file.toString(), Map.of(), Map.of());
    }

    private static void assertDefaults(Configuration configuration) {
        for (Setting<?> setting : Settings.all()) {
            assertEquals(setting.defaultValue(), configuration.get(setting), setting.key());
        }
    }

    private static void assertAllGiven(Configuration configuration) {
        assertEquals(
                List.of(),
                Settings.all().stream()
                        .filter(setting -> !configuration.isGiven(setting))
                        .toList());
    }

    @Test
    void theSampleLoadsAndAdmitsNobody() {
        Configuration configuration = Configuration.load(SAMPLE.toString(), Map.of(), Map.of());
        assertDefaults(configuration);
        assertFalse(configuration.admitsGuests());
    }

    @Test
    void theSampleShowsEveryKeyAndTheTrueDefaults() throws IOException {
        String defaults = Files.readString(SAMPLE).replaceAll("(?m)^#(?=\\w)", "");
        assertDefaults(load(defaults));
        assertAllGiven(load(defaults.replaceAll("(?m)^#: ", "")));
    }

    @Test
    void theManualListsEveryKeyAndTheTrueDefaults() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/configuration.md"));
        String settings = manual.substring(manual.indexOf("## Settings"), manual.indexOf("## Guests"));
        Pattern row = Pattern.compile("(?m)^\\| `([\\w.]+)` \\| (?:`([^`]+)` \\|)?");
        assertEquals(
                Settings.all().stream()
                        .map(Setting::key)
                        .filter(key -> !key.startsWith("limits."))
                        .collect(Collectors.toSet()),
                row.matcher(settings).results().map(found -> found.group(1)).collect(Collectors.toSet()));
        assertDefaults(load(row.matcher(settings)
                .results()
                .filter(found -> found.group(2) != null)
                .map(found -> found.group(1) + " = " + found.group(2))
                .collect(Collectors.joining("\n"))));
        String limits = Files.readString(ROOT.resolve("docs/limits.md"));
        Limit.all().forEach(limit -> assertTrue(limits.contains("| `" + limit.name() + "` |"), limit.name()));
    }

    @Test
    void everyVariableThatTheDockerFilesAndTheManualNameExists() throws IOException {
        Set<String> known = Settings.all().stream().map(Setting::variable).collect(Collectors.toSet());
        Pattern variable = Pattern.compile("WIRECURSES_(?!CONFIG\\b|APPS_)\\w+");
        for (String file : List.of("docker/Dockerfile", "docker/compose.yaml", "docs/deployment.md")) {
            variable.matcher(Files.readString(ROOT.resolve(file)))
                    .results()
                    .forEach(found -> assertTrue(known.contains(found.group()), found.group() + " in " + file));
        }
    }
}
