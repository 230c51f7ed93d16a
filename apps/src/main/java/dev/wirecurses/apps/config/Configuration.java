package dev.wirecurses.apps.config;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of every {@link Setting}: from its flag, else its variable, else the file, else its default. */
public final class Configuration {
    private final @Nullable Path file;
    private final Sources sources;
    private final List<ProgramSection> programs;

    private Configuration(@Nullable Path file, Sources sources, List<ProgramSection> programs) {
        this.file = file;
        this.sources = sources;
        this.programs = programs;
    }

    /**
     * Reads the file that {@code --config} or else its variable names, if either does, then the variables and flags.
     *
     * @throws ConfigurationException with every mistake that was found
     */
    public static Configuration load(
            @Nullable String configFlag, Map<Setting<?>, String> flags, Map<String, String> environment) {
        String variable = environment.getOrDefault(Sources.CONFIG_VARIABLE, "");
        Path file = null;
        if (configFlag != null) {
            file = path(new Given("--config", configFlag, null));
        } else if (!variable.isBlank()) {
            file = path(new Given(Sources.CONFIG_VARIABLE, variable, null));
        }
        Sources sources = new Sources();
        if (file != null) {
            sources.addFile(file);
        }
        sources.addVariables(environment);
        sources.addFlags(flags);
        List<ProgramSection> programs = sources.programs.read();
        if (!sources.problems.isEmpty()) {
            throw new ConfigurationException(sources.problems);
        }
        return new Configuration(file, sources, List.copyOf(programs));
    }

    private static Path path(Given given) {
        return read(given, Kind.path());
    }

    private static <T> T read(Given given, Kind<T> kind) {
        try {
            return kind.read(given);
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(given.subject() + " " + e.getMessage());
        }
    }

    /** Reads a flag's length of time, such as {@code 10m}, as a setting's is read. */
    public static Duration time(String flag, String value) {
        return read(new Given(flag, value, null), Kind.time());
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The {@code [programs.NAME]} sections, in the order given. */
    public List<ProgramSection> programs() {
        return programs;
    }

    /** What was ignored, one line each. */
    public List<String> warnings() {
        return List.copyOf(sources.warnings);
    }

    public <T> T get(Setting<T> setting) {
        Given given = sources.values.get(setting.key());
        return given == null ? setting.defaultValue() : read(given, setting::read);
    }

    /** Whether the operator gave a value, even if that is the default. */
    public boolean isGiven(Setting<?> setting) {
        return sources.values.containsKey(setting.key());
    }

    /** An error that begins with the place where a setting was given; {@code complaint} goes on from its name. */
    public ConfigurationException mistake(Setting<?> setting, String complaint) {
        Given given = sources.values.get(setting.key());
        return new ConfigurationException((given == null ? setting.key() : given.subject()) + " " + complaint);
    }

    /**
     * Guests get in when asked for, and on a server that is only being tried out: on loopback, with no file, and with
     * no variable about keys or proxies. Behind a proxy, loopback is as public as the proxy.
     */
    public boolean admitsGuests() {
        if (isGiven(Settings.GUESTS)) {
            return get(Settings.GUESTS);
        }
        return file == null
                && get(Settings.BIND).isLoopbackAddress()
                && Stream.of(Settings.AUTHORIZED_KEYS, Settings.ADMIN_KEYS, Settings.TRUSTED_PROXIES)
                        .noneMatch(this::isGiven);
    }

    /** Only those that were given are set, so that the others follow the heap. */
    public Limits limits() {
        Limits limits = Limits.DEFAULT;
        for (Limit<?> limit : Limit.all()) {
            limits = with(limits, limit);
        }
        return limits;
    }

    private <T extends Comparable<T>> Limits with(Limits limits, Limit<T> limit) {
        Setting<T> setting = Settings.of(limit);
        return isGiven(setting) ? limits.with(limit, get(setting)) : limits;
    }

    /**
     * The settings of each installed app that has any, by the app's name.
     *
     * @throws ConfigurationException if some are for an app that is not installed
     */
    public Map<String, Map<String, String>> appSettings(Collection<String> installed) {
        Map<String, Map<String, String>> settings = new HashMap<>();
        List<String> problems = new ArrayList<>();
        sources.appKeys.forEach((path, given) -> {
            String[] appAndKey = path.split("\\.", 2);
            if (installed.contains(appAndKey[0])) {
                of(settings, appAndKey[0]).put(appAndKey[1], read(given, Given::flattened));
            } else {
                problems.add(given.subject() + " is for " + unknownApp(appAndKey[0], installed));
            }
        });
        sources.appVariables.forEach((variable, given) -> installed.stream()
                .filter(app -> variable.startsWith(variablePrefix(app)))
                .max(Comparator.comparingInt(String::length))
                .ifPresentOrElse(
                        app -> override(
                                of(settings, app),
                                variable.substring(variablePrefix(app).length()),
                                read(given, Given::flattened)),
                        () -> problems.add(variable + " is for no installed app; " + listApps(installed))));
        for (Setting<?> setting : Settings.all()) {
            String[] appAndKey = setting.key().split("\\.", 2);
            if (appAndKey.length == 2 && installed.contains(appAndKey[0]) && isGiven(setting)) {
                Object value = get(setting);
                Object plain = value instanceof Optional<?> optional ? optional.orElseThrow() : value;
                of(settings, appAndKey[0]).put(appAndKey[1], plain.toString());
            }
        }
        if (!problems.isEmpty()) {
            throw new ConfigurationException(problems);
        }
        return settings;
    }

    private static Map<String, String> of(Map<String, Map<String, String>> settings, String app) {
        return settings.computeIfAbsent(app, name -> new HashMap<>());
    }

    private static String variablePrefix(String app) {
        return Setting.variableOf(Sources.APPS_PREFIX + app + ".");
    }

    /** A variable cannot spell dots, hyphens or case, so it takes the spelling of the file's key that it matches. */
    private static void override(Map<String, String> settings, String variableEnd, String value) {
        String key = settings.keySet().stream()
                .filter(known -> Setting.variableOf(known).equals(Setting.variableOf(variableEnd)))
                .findFirst()
                .orElse(variableEnd.toLowerCase(Locale.ROOT));
        settings.put(key, value);
    }

    /** Words for an app that is not installed, with the way out. */
    public static String unknownApp(String name, Collection<String> installed) {
        return "an unknown app, \"" + name + "\"; "
                + Spelling.nearest(name, installed)
                        .map(meant -> "did you mean \"" + meant + "\"?")
                        .orElseGet(() -> listApps(installed));
    }

    private static String listApps(Collection<String> installed) {
        return "the apps are " + String.join(", ", new TreeSet<>(installed));
    }
}
