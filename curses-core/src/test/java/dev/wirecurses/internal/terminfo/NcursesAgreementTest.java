package dev.wirecurses.internal.terminfo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader and the interpreter against ncurses' own, over every entry that the system has. */
class NcursesAgreementTest {
    private static final Map<String, Terminfo> ENTRIES = new TreeMap<>();
    private static final String SEPARATOR = "<end of entry>";
    private static final int[][] ARGUMENTS = {
        {0, 0, 0, 0, 0, 0, 0, 0, 0},
        {1, 0, 1, 0, 1, 0, 1, 0, 1},
        {23, 79, 0, 1, 0, 1, 0, 1, 0},
        {200, 9, 999, 500, 3, 0, 2, 0, 0}
    };
    private static final Pattern PARAMETER = Pattern.compile("%p([1-9])");
    /** Those that take strings or read replies, and those for which tput does more than expand a string. */
    private static final Pattern NOT_NUMERIC = Pattern.compile("pf.*|pln|u[0-9]|clear|acsc|[A-Z].*|xm|k.*|[ir]s[123]");

    @TempDir
    Path folder;

    @BeforeAll
    static void readAll() throws IOException {
        Prerequisites.command("infocmp");
        Prerequisites.command("tput");
        for (Path root : TerminfoDatabase.systemFolders()) {
            try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
                for (Path file : files.filter(path -> isEntry(root, path)).toList()) {
                    ENTRIES.putIfAbsent(file.getFileName().toString(), CompiledReader.read(Files.readAllBytes(file)));
                }
            }
        }
        Prerequisites.require(ENTRIES.size() > 1000, "the full terminfo database (Debian: ncurses-term)");
    }

    private static boolean isEntry(Path root, Path path) {
        return root.relativize(path).getNameCount() == 2 && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
    }

    @Test
    void readsWhatInfocmpPrints() throws IOException {
        List<String> names = List.copyOf(ENTRIES.keySet());
        List<String> sources =
                run(names.stream().map(name -> "infocmp -x -1 '" + name + "'").toList());
        for (int i = 0; i < names.size(); i++) {
            Terminfo printed =
                    SourceReader.read(sources.get(i)).values().iterator().next();
            Terminfo read = ENTRIES.get(names.get(i));
            assertEquals(printed.name(), read.name());
            assertEquals(printed.description(), read.description());
            assertEquals(printed.flags(), read.flags(), read.name());
            assertEquals(printed.numbers(), read.numbers(), read.name());
            assertEquals(comparable(printed), comparable(read), read.name());
        }
    }

    /** infocmp sorts the pairs of acsc, and keeps the last of those for one letter. */
    private static Map<String, String> comparable(Terminfo entry) {
        Map<String, String> strings = new TreeMap<>(entry.strings());
        strings.computeIfPresent("acsc", (name, pairs) -> {
            Map<Character, Character> sorted = new TreeMap<>();
            for (int i = 0; i + 1 < pairs.length(); i += 2) {
                sorted.put(pairs.charAt(i), pairs.charAt(i + 1));
            }
            return sorted.toString();
        });
        return strings;
    }

    @Test
    void expandsAsTputDoes() throws IOException {
        Set<String> seen = new HashSet<>();
        List<String> commands = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        ENTRIES.forEach((name, entry) -> {
            // One evaluator and one tput for an entry, so that static variables carry over in both.
            Evaluator evaluator = new Evaluator();
            StringBuilder requests = new StringBuilder();
            StringBuilder answers = new StringBuilder();
            new TreeMap<>(entry.strings()).forEach((capability, value) -> {
                int count = PARAMETER
                        .matcher(value)
                        .results()
                        .mapToInt(match -> Integer.parseInt(match.group(1)))
                        .max()
                        .orElse(0);
                if (count > 0 && isNumeric(entry, capability, value) && seen.add(value)) {
                    for (int[] all : ARGUMENTS) {
                        List<Integer> arguments =
                                Arrays.stream(all, 0, count).boxed().toList();
                        requests.append(capability)
                                .append(arguments.toString().replaceAll("[\\[\\],]", " "))
                                .append('\n');
                        answers.append(Parameterized.withoutPadding(
                                evaluator.expand(Parameterized.compile(value), arguments.toArray())));
                    }
                }
            });
            if (!requests.isEmpty()) {
                commands.add("tput -T '" + name + "' -S <<END\n" + requests + "END");
                expected.add(answers.toString());
            }
        });
        assertTrue(seen.size() > 500, seen.size() + " different strings");
        List<String> actual = run(commands);
        List<String> differing = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            if (!actual.get(i).equals(expected.get(i))) {
                differing.add(commands.get(i) + "\ntput: " + actual.get(i) + "\nours: " + expected.get(i));
            }
        }
        assertEquals("", String.join("\n", differing).replace('\033', '␛'));
    }

    private static boolean isNumeric(Terminfo entry, String capability, String value) {
        return !entry.flag("gn") && !NOT_NUMERIC.matcher(capability).matches() && !value.matches("(?s).*%[sl].*");
    }

    /** What each command prints. One shell starts them all, which is far quicker than the JVM would. */
    private List<String> run(List<String> commands) throws IOException {
        Path script = folder.resolve("script");
        Files.writeString(
                script,
                commands.stream()
                        .map(command -> command + "\nprintf '" + SEPARATOR + "'\n")
                        .collect(Collectors.joining()));
        Process shell = new ProcessBuilder("sh", script.toString())
                .redirectErrorStream(true)
                .start();
        return List.of(new String(shell.getInputStream().readAllBytes(), ISO_8859_1).split(SEPARATOR, -1));
    }
}
