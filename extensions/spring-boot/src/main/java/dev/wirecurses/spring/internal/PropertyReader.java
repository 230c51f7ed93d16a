package dev.wirecurses.spring.internal;

import dev.wirecurses.server.ServerException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Reads properties under {@code wirecurses} by Boot's relaxed rules, and gathers the mistakes to report them together. A
 * property that nothing has asked for by the end is a mistake too.
 */
final class PropertyReader {
    private static final Logger LOG = LoggerFactory.getLogger(PropertyReader.class);
    private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("wirecurses");
    private static final Set<String> COMMAND_ONLY = Set.of("plugins", "monitor", "log", "bbs");
    /** Boot puts this among a test's own properties, which come before those of the service. */
    private static final String TEST_MARK = "org.springframework.boot.test.context.SpringBootTestContextBootstrapper";

    private static final double LEAST_LIKENESS = 0.5;

    private final Environment environment;
    private final Binder binder;
    private final Iterable<ConfigurationPropertySource> sources;
    private final Set<ConfigurationPropertyName> asked = new LinkedHashSet<>();
    /** Those that may have further parts: a list's indexes, or a map's keys. */
    private final Set<ConfigurationPropertyName> containers = new HashSet<>();

    private final Set<String> mistakes = new LinkedHashSet<>();

    PropertyReader(Environment environment) {
        this.environment = environment;
        binder = Binder.get(environment);
        sources = ConfigurationPropertySources.get(environment);
    }

    /**
     * The value of a key, unless it is unset, blank or wrong.
     *
     * @param parser throws {@link IllegalArgumentException} with what the value must be
     */
    <T> Optional<T> value(String key, Function<String, T> parser) {
        ConfigurationPropertyName name = ask(key);
        return parse(name, binder.bind(name, Bindable.of(String.class)).orElse(""), parser);
    }

    <T> List<T> list(String key, Function<String, T> parser) {
        ConfigurationPropertyName name = ask(key);
        containers.add(name);
        return binder.bind(name, Bindable.listOf(String.class)).orElse(List.of()).stream()
                .flatMap(item -> parse(name, item, parser).stream())
                .toList();
    }

    /** The sections under a key by their names, with a list's items joined by commas as in the configuration file. */
    Map<String, Map<String, String>> sections(String key, List<String> names) {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        for (String section : names) {
            ConfigurationPropertyName name = ask(key + "." + section);
            containers.add(name);
            sections.put(
                    section,
                    new SectionReader(environment, name)
                            .read(
                                    variablePrefix(key, section),
                                    names.stream()
                                            .map(other -> variablePrefix(key, other))
                                            .toList()));
        }
        return sections;
    }

    private static String variablePrefix(String key, String section) {
        return SectionReader.variable(ROOT + "." + key + "." + section + ".");
    }

    /** Whether this is the context of a {@code @SpringBootTest} that does not itself set the key. */
    boolean isLeftOpenByATest(String key) {
        ConfigurationPropertyName name = ask(key);
        for (ConfigurationPropertySource source : sources) {
            if (source.getConfigurationProperty(name) != null) {
                return false;
            }
            if (source.getUnderlyingSource() instanceof PropertySource<?> given && given.containsProperty(TEST_MARK)) {
                return true;
            }
        }
        return false;
    }

    void mistake(String description) {
        mistakes.add(description);
    }

    /** The names that have been asked for. */
    List<String> names() {
        return asked.stream().map(Object::toString).toList();
    }

    /** @throws ServerException with every mistake, one to a line */
    void finish() {
        for (ConfigurationPropertySource source : sources) {
            if (source instanceof IterableConfigurationPropertySource names) {
                names.filter(ROOT::isAncestorOf).forEach(name -> checkKnown(source, name));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new ServerException(String.join("\n", mistakes), null);
        }
    }

    private ConfigurationPropertyName ask(String key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(ROOT + "." + key.replace('_', '-'), '.');
        asked.add(name);
        return name;
    }

    private <T> Optional<T> parse(ConfigurationPropertyName name, String text, Function<String, T> parser) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(parser.apply(text.strip()));
        } catch (IllegalArgumentException e) {
            mistake(name + " must be " + e.getMessage() + ", not \"" + text + "\"" + origin(find(name)));
            return Optional.empty();
        }
    }

    private @Nullable ConfigurationProperty find(ConfigurationPropertyName name) {
        for (ConfigurationPropertySource source : sources) {
            ConfigurationProperty property = source.getConfigurationProperty(name);
            if (property != null) {
                return property;
            }
        }
        return null;
    }

    private static String origin(@Nullable ConfigurationProperty property) {
        return property == null || property.getOrigin() == null ? "" : " (" + property.getOrigin() + ")";
    }

    private void checkKnown(ConfigurationPropertySource source, ConfigurationPropertyName name) {
        if (source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource) {
            // Kubernetes makes such variables for a service named wirecurses, so they must not stop the start.
            String letters = letters(name);
            if (asked.stream().noneMatch(known -> letters.equals(letters(known)))
                    && containers.stream().noneMatch(known -> letters.startsWith(letters(known)))) {
                LOG.warn("Ignored: {}", describeUnknown(source, name));
            }
        } else if (!asked.contains(name)
                && containers.stream().noneMatch(known -> known.isAncestorOf(name))
                && !isEmptySection(source, name)) {
            mistake(describeUnknown(source, name));
        }
    }

    /** YAML makes an empty value of a heading whose lines are all commented out. */
    private boolean isEmptySection(ConfigurationPropertySource source, ConfigurationPropertyName name) {
        ConfigurationProperty property = source.getConfigurationProperty(name);
        return asked.stream().anyMatch(name::isAncestorOf)
                && (property == null || property.getValue().toString().isEmpty());
    }

    private String describeUnknown(ConfigurationPropertySource source, ConfigurationPropertyName name) {
        String unknown = "unknown property " + name + origin(source.getConfigurationProperty(name));
        String section = name.getElement(1, ConfigurationPropertyName.Form.UNIFORM);
        if (COMMAND_ONLY.contains(section)) {
            return unknown + "; only the wirecurses command has that setting";
        }
        if (section.equals("apps")) {
            return unknown
                    + (letters(name).startsWith("appsadmin")
                            ? "; the console's settings are under wirecurses.admin"
                            : "; no app has that name");
        }
        if (asked.stream().anyMatch(known -> known.isAncestorOf(name))) {
            return unknown + "; " + name.getParent() + " takes one value";
        }
        return asked.stream()
                .filter(known -> likeness(name, known) >= LEAST_LIKENESS)
                .max(Comparator.comparingDouble(known -> likeness(name, known)))
                .map(known -> unknown + "; did you mean " + known + "?")
                .orElse(unknown);
    }

    /** The share of their pairs of neighbouring letters that two names have in common. */
    private static double likeness(ConfigurationPropertyName one, ConfigurationPropertyName other) {
        Set<String> first = pairs(letters(one));
        Set<String> second = pairs(letters(other));
        return 2.0 * first.stream().filter(second::contains).count() / (first.size() + second.size());
    }

    private static Set<String> pairs(String letters) {
        String marked = "^" + letters + "$";
        return IntStream.range(1, marked.length())
                .mapToObj(end -> marked.substring(end - 1, end + 1))
                .collect(Collectors.toSet());
    }

    /** A name without its root or any punctuation, which a variable's name cannot keep. */
    private static String letters(ConfigurationPropertyName name) {
        List<String> parts = new ArrayList<>();
        for (int part = 1; part < name.getNumberOfElements(); part++) {
            parts.add(name.getElement(part, ConfigurationPropertyName.Form.UNIFORM));
        }
        return String.join("", parts);
    }
}
