package dev.wirecurses.apps.config;

import dev.wirecurses.emulator.Emulator;
import dev.wirecurses.programs.Program;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;

/** The keys of one program as they were given, and what they mean. */
final class ProgramKeys {
    static final String ENVIRONMENT = "environment";
    static final List<String> ALL = List.of(
            "command",
            "role",
            "public",
            "description",
            "directory",
            ENVIRONMENT,
            "copies",
            "copies_per_caller",
            "time",
            "resume",
            "terminal",
            "size",
            "door",
            "group");

    private static final Duration DOOR_TIME = Duration.ofHours(1);
    private static final int DOS_ROWS = 24;
    private static final int DOS_COLUMNS = 80;
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,4})x([0-9]{1,4})");
    private static final String COMMAND_FORM = "a list such as [\"htop\", \"--readonly\"], since no shell splits it";

    final Map<String, Given> values = new HashMap<>();
    final Map<String, Given> environment = new LinkedHashMap<>();
    private final String name;
    private final String subject;
    private final List<String> problems;

    ProgramKeys(String name, String subject, List<String> problems) {
        this.name = name;
        this.subject = subject;
        this.problems = problems;
    }

    /** Returns nothing if there is no command to build on. Every mistake is added to the problems. */
    Optional<ProgramSection> read() {
        boolean door = get("door", Kind.onOrOff()).orElse(false);
        Optional<String> role = role();
        String description = get("description", Kind.text()).orElse("");
        Optional<String> group = get("group", Kind.text());
        if (group.isPresent() && !door) {
            problems.add(subject + " has a group, which is only for a door's folder; remove it, or set door = true");
        }
        if (!values.containsKey("command")) {
            problems.add(subject + " needs a command, such as command = [\"htop\", \"--readonly\"]");
        }
        return get("command", given -> Program.of(name, command(given)))
                .map(program -> withProcess(withLimits(withTerminal(program, door), door)))
                .map(program -> new ProgramSection(
                        subject, program, description, role, door, values.containsKey("directory"), group));
    }

    private Optional<String> role() {
        boolean open = get("public", Kind.onOrOff()).orElse(false);
        if (open && values.containsKey("role")) {
            problems.add(subject + " has both a role and public = true; keep one of the two");
        } else if (!open && !values.containsKey("role")) {
            problems.add(subject + " must say who may run it: role = \"staff\", or public = true for every caller");
        }
        return get("role", given -> {
            String role = given.text("a role");
            if (!role.matches("[\\w.:-]{1,64}")) {
                throw given.mistake("a role: 1 to 64 letters, digits, dots, colons, hyphens or underscores");
            }
            return role;
        });
    }

    private static List<String> command(Given given) {
        if (given.file() != null && !(given.value() instanceof TomlArray)) {
            throw given.mistake(COMMAND_FORM);
        }
        List<Given> items = asList(given).items();
        List<String> words =
                new ArrayList<>(items.stream().map(item -> item.text("words")).toList());
        if (!words.isEmpty() && words.get(0).contains("/")) {
            words.set(0, Kind.path().read(items.get(0)).toAbsolutePath().toString());
        }
        return words;
    }

    /** A variable may hold a list as the file would, since an argument can have a comma. */
    private static Given asList(Given given) {
        if (!(given.value() instanceof String text) || !text.strip().startsWith("[")) {
            return given;
        }
        TomlParseResult parsed = Toml.parse("list = " + text.strip());
        if (parsed.hasErrors() || !(parsed.get("list") instanceof TomlArray list)) {
            throw given.mistake(COMMAND_FORM);
        }
        return new Given(given.subject(), list, null);
    }

    private Program withTerminal(Program program, boolean door) {
        boolean dos = get("terminal", Kind.oneOf("xterm", "ansi-bbs"))
                .map("ansi-bbs"::equals)
                .orElse(door);
        Program typed = dos ? program.withMode(Emulator.Mode.ANSI_BBS) : program;
        if (dos && !values.containsKey("size")) {
            return typed.withSize(DOS_ROWS, DOS_COLUMNS);
        }
        return get("size", given -> withSize(typed, given)).orElse(typed);
    }

    private static Program withSize(Program program, Given given) {
        String expected = "\"screen\", or columns and rows such as \"80x25\"";
        String text = given.text(expected).strip();
        Matcher size = SIZE.matcher(text);
        if (size.matches()) {
            return program.withSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)));
        }
        if (!text.equals("screen")) {
            throw given.mistake(expected);
        }
        return program;
    }

    private Program withLimits(Program program, boolean door) {
        Program limited = door ? program.withTimeLimit(DOOR_TIME) : program;
        limited = apply(limited, "time", Kind.time(), Program::withTimeLimit);
        limited = apply(limited, "copies", Kind.copies(), Program::withCopies);
        // A door's saved game is rarely safe from the same player on two nodes.
        limited = door ? limited.withCopiesPerCaller(1) : limited;
        limited = apply(limited, "copies_per_caller", Kind.copies(), Program::withCopiesPerCaller);
        return apply(limited, "resume", Kind.onOrOff(), Program::withResume);
    }

    private Program withProcess(Program program) {
        Program result = apply(program, "directory", Kind.path(), Program::withDirectory);
        for (Map.Entry<String, Given> variable : environment.entrySet()) {
            Program before = result;
            result = read(variable.getValue(), given -> before.withVariable(variable.getKey(), given.flattened()))
                    .orElse(before);
        }
        return result;
    }

    private <T> Program apply(Program program, String key, Kind<T> kind, BiFunction<Program, T, Program> change) {
        return get(key, given -> change.apply(program, kind.read(given))).orElse(program);
    }

    private <T> Optional<T> get(String key, Kind<T> kind) {
        return Optional.ofNullable(values.get(key)).flatMap(given -> read(given, kind));
    }

    private <T> Optional<T> read(Given given, Kind<T> kind) {
        try {
            return Optional.of(kind.read(given));
        } catch (IllegalArgumentException e) {
            String complaint = String.valueOf(e.getMessage());
            // A Kind's words go on from the key's name, while a Program's are a sentence of their own.
            problems.add(given.subject() + (complaint.matches("(?s)(must|has) .*") ? " " : ": ") + complaint);
            return Optional.empty();
        }
    }
}
