package dev.wirecurses.xopen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded random calls on our form library and on the system's, which must give the same results, callbacks, buffers,
 * cells and cursor after every call. {@code -Dforms.seeds=N} runs more.
 */
class FormAgreementTest {
    private static final int SEEDS = Integer.getInteger("forms.seeds", 300);
    private static final int BATCH = 100;
    private static final int LENGTH = 250;

    @TempDir
    static Path folder;

    private static COracle oracle;

    @BeforeAll
    static void compile() throws IOException, InterruptedException {
        oracle = COracle.compile(folder, "forms", "-lformw", "-lncursesw");
    }

    @Test
    void randomCallsAgree() throws IOException, InterruptedException {
        List<String> differences = new ArrayList<>();
        int calls = 0;
        Set<Integer> neverDone = IntStream.rangeClosed(Forms.MIN_FORM_COMMAND, Forms.MAX_FORM_COMMAND)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        for (int first = 0; first < SEEDS; first += BATCH) {
            List<FormScript> scripts = new ArrayList<>();
            for (int i = 0; i < BATCH; i++) {
                int seed = first + i;
                Programs.run(24, 80, () -> scripts.add(RandomFormScript.make(seed, LENGTH)));
                calls += scripts.get(i).calls.size();
                neverDone.removeAll(scripts.get(i).requestsDone);
            }
            differences.addAll(differences(scripts, first));
        }
        System.out.println(calls + " form calls compared");
        assertTrue(calls > SEEDS * LENGTH / 2, "too many scripts stopped early: " + calls + " calls");
        assertEquals("", String.join("\n", differences), differences.size() + " scripts differ");
        assertEquals(Set.of(), neverDone, "requests that no script carried out");
    }

    @Test
    void doubleWidthTextAgrees() throws IOException, InterruptedException {
        List<FormScript> scripts = new ArrayList<>();
        Programs.run(24, 80, () -> {
            FormScript script = new FormScript();
            script.call("new", 0, 1, 12, 0, 0);
            script.call("new", 1, 1, 12, 1, 0);
            Stream.of("form", "windows", "post").forEach(script::call);
            "a日本b".chars().forEach(character -> script.call("wide", character, Curses.OK));
            IntStream.of(
                            Forms.REQ_PREV_CHAR,
                            Forms.REQ_LEFT_CHAR,
                            Forms.REQ_DEL_PREV,
                            Forms.REQ_NEXT_CHAR,
                            Forms.REQ_NEXT_FIELD,
                            Forms.REQ_PREV_FIELD)
                    .forEach(request -> script.call("driver", request));
            scripts.add(script);
        });
        assertEquals(List.of(), differences(scripts, 0));
    }

    @Test
    void regularExpressionsAgreeWithTheCLibrary() throws IOException, InterruptedException {
        String[] pieces =
                ("a a b c . * + ? | ( ) (a|b) (a*) () ^ $ {2} {1,2} {,2} {2,} {2,1} [ab] [^a] []a] [a-c] [c-a] [a-]"
                                + " [[:digit:]] [^[:alpha:][:space:]] [[:punct:]] [[:bad:]] [[.a.]-c] [\\] [ \\. \\w \\S \\< \\> \\b } ]")
                        .split(" ", -1);
        Random random = new Random(1);
        List<FormScript> scripts = new ArrayList<>();
        Programs.run(24, 80, () -> {
            FormScript script = new FormScript();
            for (int i = 0; i < 5000; i++) {
                StringBuilder text = new StringBuilder();
                random.ints(1 + random.nextInt(5), 0, pieces.length).forEach(at -> text.append(pieces[at]));
                text.append('\t');
                random.ints(random.nextInt(6), 0, 10).forEach(at -> text.append("aaabbc1 .\\".charAt(at)));
                script.call("search", text.toString());
            }
            scripts.add(script);
        });
        assertEquals(List.of(), differences(scripts, 1));
    }

    /** For each script that differs, the first call that does. */
    private static List<String> differences(List<FormScript> scripts, int firstSeed)
            throws IOException, InterruptedException {
        String input = scripts.stream()
                .map(script -> String.join("\n", script.calls) + "\nend\n")
                .collect(Collectors.joining());
        List<String> outputs = List.of(oracle.run(input).split("end\n", -1));
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < scripts.size(); i++) {
            FormScript script = scripts.get(i);
            Iterator<String> theirs = outputs.get(i).lines().iterator();
            for (int at = 0; at < script.calls.size(); at++) {
                String answer = theirs.hasNext() ? theirs.next() : "(it crashed)";
                if (!answer.equals(script.answers.get(at))) {
                    differences.add("seed " + (firstSeed + i) + ": " + script.calls.subList(Math.max(0, at - 3), at + 1)
                            + "\nbefore:  " + script.answers.get(Math.max(0, at - 1))
                            + "\nncurses: " + answer
                            + "\nours:    " + script.answers.get(at));
                    break;
                }
            }
        }
        return differences;
    }
}
