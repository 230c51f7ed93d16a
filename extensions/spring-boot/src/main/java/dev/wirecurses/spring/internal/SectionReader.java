package dev.wirecurses.spring.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Reads one app's settings. Boot takes each underscore in a variable for a dot, so it would not find the app
 * {@code front-desk} or the key {@code page_size}. Here variables are spelt as for the wirecurses command.
 */
final class SectionReader {
    private final Environment environment;
    private final ConfigurationPropertyName name;

    SectionReader(Environment environment, ConfigurationPropertyName name) {
        this.environment = environment;
        this.name = name;
    }

    static String variable(String key) {
        return key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /**
     * @param prefix what this section's variables start with
     * @param prefixes those of all sections; a variable belongs to the longest that fits
     */
    Map<String, String> read(String prefix, List<String> prefixes) {
        List<ConfigurationPropertySource> weakestFirst = new ArrayList<>();
        ConfigurationPropertySources.get(environment).forEach(source -> weakestFirst.add(0, source));
        Map<String, String> section = new LinkedHashMap<>();
        for (ConfigurationPropertySource source : weakestFirst) {
            if (source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource variables) {
                variables.getSource().forEach((variable, value) -> {
                    if (variable.startsWith(prefix)
                            && prefixes.stream()
                                    .noneMatch(
                                            other -> other.length() > prefix.length() && variable.startsWith(other))) {
                        override(section, variable.substring(prefix.length()), value.toString());
                    }
                });
            } else {
                section.putAll(bind(source));
            }
        }
        return section;
    }

    /** A variable takes the spelling of the key that it matches. */
    private static void override(Map<String, String> section, String variableEnd, String value) {
        String key = section.keySet().stream()
                .filter(known -> variable(known).equals(variableEnd))
                .findFirst()
                .orElse(variableEnd.toLowerCase(Locale.ROOT));
        section.put(key, value);
    }

    /** One source at a time, so that a list replaces a weaker source's list and is not joined to it. */
    private Map<String, String> bind(ConfigurationPropertySource source) {
        Map<String, String> entries = new LinkedHashMap<>();
        new Binder(List.of(source), new PropertySourcesPlaceholdersResolver(environment))
                .bind(name, Bindable.mapOf(String.class, String.class))
                .orElse(Map.of())
                .forEach((entry, value) ->
                        entries.merge(entry.replaceFirst("\\.\\d+$", ""), value, (left, right) -> left + "," + right));
        return entries;
    }
}
