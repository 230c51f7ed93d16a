package dev.wirecurses.apps.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tomlj.TomlTable;

/** Gathers values from a file, variables and flags. A later source overrides an earlier, but all are checked. */
final class Sources {
    static final String CONFIG_VARIABLE = Setting.variableOf("config");
    static final String APPS_PREFIX = "apps.";

    private static final int MAX_FILE_MEBIBYTES = 1;
    private static final int MAX_PROBLEMS = 20;

    /** By key. */
    final Map<String, Given> values = new HashMap<>();
    /** By what follows {@code apps.}, in the file's order. */
    final Map<String, Given> appKeys = new LinkedHashMap<>();
    /** By variable: which app one is for cannot be told until the apps are known. */
    final Map<String, Given> appVariables = new TreeMap<>();

    final List<String> problems = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final ProgramSources programs = new ProgramSources(problems);

    void addFile(Path path) {
        TomlFile file;
        try {
            file = TomlFile.parse(path, SavedText.read(path, MAX_FILE_MEBIBYTES));
        } catch (IOException e) {
            throw new ConfigurationException(
                    path + ": cannot read the configuration: " + ConfigurationException.reason(e));
        }
        TomlTable root = file.root();
        List<List<String>> keys = new ArrayList<>(root.keyPathSet(true));
        keys.sort(Comparator.comparingInt(key -> TomlFile.line(root, key)));
        for (List<String> key : keys) {
            addEntry(file, key);
            if (problems.size() >= MAX_PROBLEMS) {
                problems.add(path + ": giving up after " + MAX_PROBLEMS + " mistakes; is this the right file?");
                return;
            }
        }
    }

    private void addEntry(TomlFile file, List<String> path) {
        String key = String.join(".", path);
        String place = file.place(file.root(), path);
        Given given = new Given(place + ": " + key, requireNonNull(file.root().get(path)), file.path());
        Setting<?> setting = Settings.withKey(key);
        if (setting != null) {
            add(setting, given);
        } else if (path.get(0).equals(ProgramSources.SECTION)) {
            programs.addEntry(place, path, given);
        } else if (given.value() instanceof TomlTable table) {
            // The keys of a section speak for it, so only an empty one needs a word of its own.
            if (table.isEmpty() && !sections().contains(path.get(0))) {
                problems.add(place + ": unknown section [" + key + "]; " + listSections());
            }
        } else if (key.startsWith(APPS_PREFIX) && path.size() > 2) {
            appKeys.put(key.substring(APPS_PREFIX.length()), given);
        } else {
            problems.add(place + ": unknown key \"" + key + "\"; " + adviceOn(key, path.get(0)));
        }
    }

    private static String adviceOn(String key, String section) {
        List<String> keys = Settings.all().stream().map(Setting::key).toList();
        Optional<String> meant = Spelling.nearest(key, keys);
        if (meant.isPresent()) {
            boolean belongsAtTop = key.contains(".") && !meant.get().contains(".");
            return "did you mean \"" + meant.get() + (belongsAtTop ? "\", above the first section?" : "\"?");
        }
        String known = keys.stream()
                .filter(other -> other.startsWith(section + "."))
                .map(other -> other.substring(section.length() + 1))
                .collect(Collectors.joining(", "));
        if (!known.isEmpty()) {
            return "the section [" + section + "] has the keys " + known;
        }
        return listSections() + ", and an app's own keys go under [apps.NAME]";
    }

    private static String listSections() {
        return "the sections are " + String.join(", ", sections());
    }

    private static Set<String> sections() {
        Set<String> sections = new TreeSet<>(Set.of("apps", ProgramSources.SECTION));
        for (Setting<?> setting : Settings.all()) {
            if (setting.key().contains(".")) {
                sections.add(setting.key().substring(0, setting.key().indexOf('.')));
            }
        }
        return sections;
    }

    /** An empty variable counts as unset, since that is what {@code ${NAME:-}} in a compose file gives. */
    void addVariables(Map<String, String> environment) {
        Map<String, Setting<?>> known = new TreeMap<>();
        Settings.all().forEach(setting -> known.put(setting.variable(), setting));
        new TreeMap<>(environment).forEach((name, value) -> {
            if (!name.startsWith(Setting.VARIABLE_PREFIX) || name.equals(CONFIG_VARIABLE) || value.isBlank()) {
                return;
            }
            Given given = new Given(name, value, null);
            Setting<?> setting = known.get(name);
            if (setting != null) {
                add(setting, given);
            } else if (name.startsWith(Setting.variableOf(APPS_PREFIX))) {
                appVariables.put(name, given);
            } else if (!name.startsWith(ProgramSources.VARIABLE_PREFIX) || !programs.addVariable(given)) {
                // Not an error: Kubernetes makes up variables from the name of a service, which may well be ours.
                warnings.add("ignoring the unknown variable " + name + adviceOnVariable(name));
            }
        });
    }

    private static String adviceOnVariable(String name) {
        List<String> keys = new ArrayList<>(List.of("config"));
        Settings.all().forEach(setting -> keys.add(setting.key()));
        return Spelling.nearest(name.substring(Setting.VARIABLE_PREFIX.length()), keys)
                .map(key -> "; did you mean " + Setting.variableOf(key) + "?")
                .orElse("");
    }

    void addFlags(Map<Setting<?>, String> flags) {
        flags.forEach((setting, value) -> add(setting, new Given(setting.flag(), value, null)));
    }

    private void add(Setting<?> setting, Given given) {
        try {
            setting.read(given);
            values.put(setting.key(), given);
        } catch (IllegalArgumentException e) {
            problems.add(given.subject() + " " + e.getMessage());
        }
    }
}
