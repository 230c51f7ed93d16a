package dev.wirecurses.apps.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlTable;

/** Gathers the {@code [programs.NAME]} sections from the file and from variables. */
final class ProgramSources {
    static final String SECTION = "programs";
    static final String VARIABLE_PREFIX = Setting.variableOf(SECTION + ".");

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,31}");
    private static final Pattern ENVIRONMENT_VARIABLE = Pattern.compile("(.+?)_ENVIRONMENT_(.+)");

    private final Map<String, ProgramKeys> byName = new LinkedHashMap<>();
    private final List<String> problems;

    ProgramSources(List<String> problems) {
        this.problems = problems;
    }

    /** Takes a key or a table at any depth under {@code programs}. */
    void addEntry(String place, List<String> path, Given given) {
        boolean table = given.value() instanceof TomlTable;
        if (path.size() <= 2) {
            if (!table) {
                problems.add(given.subject() + " must be a section for one program, such as [programs.top]");
            } else if (path.size() == 2) {
                named(path.get(1), given.subject());
            }
            return;
        }
        ProgramKeys keys = named(path.get(1), place + ": " + SECTION + "." + path.get(1));
        String key = path.get(2);
        if (!ProgramKeys.ALL.contains(key)) {
            if (path.size() == 3) {
                problems.add(place + ": unknown key \"" + String.join(".", path) + "\"; " + adviceOn(key));
            }
        } else if (!key.equals(ProgramKeys.ENVIRONMENT)) {
            if (path.size() == 3) {
                keys.values.put(key, given);
            }
        } else if (path.size() == 4) {
            keys.environment.put(path.get(3), given);
        } else if (path.size() == 3 && !table) {
            problems.add(given.subject() + " must be a table, such as { HOME = \"/tmp\" }");
        }
    }

    private static String adviceOn(String key) {
        return Spelling.nearest(key, ProgramKeys.ALL)
                .map(meant -> "did you mean \"" + meant + "\"?")
                .orElse("a program has the keys " + String.join(", ", ProgramKeys.ALL));
    }

    /** Returns false if the variable spells no program's key. */
    boolean addVariable(Given given) {
        String rest = given.subject().substring(VARIABLE_PREFIX.length());
        Matcher variable = ENVIRONMENT_VARIABLE.matcher(rest);
        if (variable.matches()) {
            spelt(variable.group(1)).environment.put(variable.group(2), given);
            return true;
        }
        Optional<String> key = ProgramKeys.ALL.stream()
                .filter(known -> !known.equals(ProgramKeys.ENVIRONMENT))
                .filter(known -> rest.endsWith("_" + known.toUpperCase(Locale.ROOT)))
                .max(Comparator.comparingInt(String::length));
        key.ifPresent(found -> spelt(rest.substring(0, rest.length() - found.length() - 1))
                .values
                .put(found, given));
        return key.isPresent();
    }

    /** A variable cannot spell a hyphen, so it goes to the file's section that it matches, if there is one. */
    private ProgramKeys spelt(String inVariable) {
        String name = inVariable.toLowerCase(Locale.ROOT);
        String known = byName.keySet().stream()
                .filter(other ->
                        !byName.containsKey(name) && other.replace('-', '_').equals(name))
                .findFirst()
                .orElse(name);
        return named(known, VARIABLE_PREFIX + inVariable + "_*");
    }

    private ProgramKeys named(String name, String subject) {
        if (!byName.containsKey(name) && !NAME.matcher(name).matches()) {
            problems.add(subject + " cannot name a program; use up to 32 of a-z, 0-9, - and _");
        }
        return byName.computeIfAbsent(name, unused -> new ProgramKeys(name, subject, problems));
    }

    /** The sections in the order given. Their mistakes are added to the problems. */
    List<ProgramSection> read() {
        List<ProgramSection> sections = new ArrayList<>();
        byName.values().forEach(keys -> keys.read().ifPresent(sections::add));
        return sections;
    }
}
