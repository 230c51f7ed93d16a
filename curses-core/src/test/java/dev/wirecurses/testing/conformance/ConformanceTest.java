package dev.wirecurses.testing.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.Forms;
import dev.wirecurses.xopen.Menus;
import dev.wirecurses.xopen.Term;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConformanceTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path CASES = ROOT.resolve("curses-core/src/test/resources/conformance");
    private static final List<Class<?>> HEADERS = List.of(Curses.class, Term.class, Menus.class, Forms.class);

    @ParameterizedTest
    @CsvSource({"pages,43", "output,1226", "editing,1342", "recorded,509"})
    void everyCaseAgrees(String file, int count) throws IOException {
        List<JsonObject> cases = Cases.read(CASES.resolve(file + ".jsonl"));
        assertEquals(count, cases.size());
        cases.forEach(ConformanceTest::assertAgrees);
    }

    @Test
    void casesRecordedFromThisSystemsNcursesAgree() {
        Prerequisites.require(Ncurses.isInstalled(), "libncursesw6");
        Ncurses ncurses = new Ncurses();
        Random random = new Random(7);
        List<JsonObject> cases = IntStream.range(0, 30)
                .mapToObj(index -> ncurses.record("fresh-" + index, RandomCalls.of(RandomCalls.Topic.PADS, random)))
                .filter(Objects::nonNull)
                .toList();
        assertTrue(cases.size() > 15);
        cases.forEach(ConformanceTest::assertAgrees);
    }

    /** The cases name a window. Here that window is the standard one, and each call leaves it out. */
    @ParameterizedTest
    @ValueSource(strings = {"pages", "output"})
    void standardWindowFormsAgreeToo(String file) throws IOException {
        for (JsonObject expected : Cases.read(CASES.resolve(file + ".jsonl"))) {
            JsonArray calls = new JsonArray();
            expected.getAsJsonArray("calls").forEach(call -> calls.add(onStandardWindow(call.getAsJsonArray())));
            calls.add(Cases.array("dupwin", "a", "stdscr"));
            expected.add("calls", calls);
            expected.getAsJsonArray("returns").add("OK");
            assertAgrees(expected);
        }
    }

    private static JsonArray onStandardWindow(JsonArray call) {
        String name = call.get(0).getAsString();
        if (call.get(1).isJsonNull()) {
            return call;
        }
        if (name.equals("newwin")) {
            return Cases.array("resize_term", call.get(2), call.get(3));
        }
        if (name.equals("scrollok")) {
            return Cases.array(name, "stdscr", call.get(2));
        }
        JsonArray plain = call.deepCopy();
        plain.remove(1);
        plain.set(0, new JsonPrimitive(name.replaceFirst("^(mv)?w", "$1")));
        return plain;
    }

    @Test
    void everyFunctionExists() throws IOException {
        Set<String> wanted = new TreeSet<>(Files.readAllLines(CASES.resolve("functions.txt")));
        wanted.addAll(Files.readAllLines(CASES.resolve("more-functions.txt")));
        assertEquals(594, wanted.size());
        HEADERS.forEach(header -> Arrays.stream(header.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .forEach(method -> wanted.remove(method.getName())));
        assertEquals(Set.of(), wanted);
    }

    /** A name that two of them declare would be ambiguous. One that both inherit is the same member. */
    @Test
    void theClassesCanBeImportedTogether() {
        Map<String, Set<Class<?>>> owners = new TreeMap<>();
        for (Class<?> header : HEADERS) {
            Stream.<Member>concat(Arrays.stream(header.getMethods()), Arrays.stream(header.getFields()))
                    .forEach(member -> owners.computeIfAbsent(member.getName(), name -> new HashSet<>())
                            .add(member.getDeclaringClass()));
            Arrays.stream(header.getClasses())
                    .forEach(type -> owners.computeIfAbsent(type.getSimpleName(), name -> new HashSet<>())
                            .add(type));
        }
        owners.values().removeIf(declaring -> declaring.size() == 1);
        assertEquals(Map.of(), owners);
    }

    @Test
    void everyCursesAndPanelFunctionIsCalledByATest() throws IOException {
        List<String> wanted = Files.readAllLines(CASES.resolve("functions.txt"));
        Set<String> called = new HashSet<>();
        try (Stream<Path> tests = Files.list(ROOT.resolve("curses-core/src/test/java/dev/wirecurses/xopen"))) {
            for (Path test : tests.toList()) {
                Pattern.compile("(\\w+)\\(")
                        .matcher(Files.readString(test))
                        .results()
                        .forEach(call -> called.add(call.group(1)));
            }
        }
        assertEquals(
                List.of(),
                wanted.stream().filter(name -> !called.contains(name)).toList());
    }

    private static void assertAgrees(JsonObject expected) {
        JsonObject answer = Replay.answer(expected);
        for (String part : List.of("returns", "windows")) {
            assertEquals(
                    expected.get(part), answer.get(part), () -> expected.get("name") + " " + expected.get("calls"));
        }
    }
}
