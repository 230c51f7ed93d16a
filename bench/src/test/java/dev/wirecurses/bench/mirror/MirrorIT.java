package dev.wirecurses.bench.mirror;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that we did not write show the same screens here as on ncurses, and the comparison notices when not. */
class MirrorIT {
    private static Recorder recorder;

    @BeforeAll
    static void compile() throws IOException {
        Prerequisites.command("cc");
        Prerequisites.command("dialog");
        Prerequisites.require(Files.exists(Path.of("/usr/include/form.h")), "libncurses-dev");
        Prerequisites.require(Files.isDirectory(Run.EXAMPLES), "ncurses-examples");
        recorder = new Recorder();
    }

    @AfterAll
    static void delete() throws IOException {
        if (recorder != null) {
            recorder.close();
        }
    }

    static Stream<String> quickRuns() {
        return Run.all().stream().filter(Run::isQuick).map(Run::name);
    }

    private static Run named(String name) {
        return Run.all().stream()
                .filter(run -> run.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Report replay(Run run, UnaryOperator<String> change) throws IOException {
        Path trace = recorder.record(run);
        Files.writeString(trace, change.apply(Files.readString(trace)));
        return Replayer.replay(run, trace, line -> {});
    }

    @ParameterizedTest
    @MethodSource("quickRuns")
    void showsTheSameScreens(String name) throws IOException {
        Report report = replay(named(name), UnaryOperator.identity());
        assertEquals(List.of(), report.faults.stream().limit(5).toList(), "see bin/bench mirror --verbose " + name);
        assertTrue(report.screens() > 0, report::toString);
    }

    /** Each row changes the calls that are replayed, and leaves ncurses' screens as they were. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            a character | color_set | (\\["call","printw",")\\w                  | $1#         | cells differ
            attributes  | chgat     | (\\["call","wchgat","stdscr",-?\\d+),\\d+ | $1,8388608  | cells differ
            colours     | color_set | (\\["call","init_pair",1),\\d+            | $1,5        | cells differ
            the cursor  | worm      | (\\["call","curs_set"),0                  | $1,1        | the cursor is hidden in
            raw output  | test_vidputs | (\\["call","vidattr"),2097152          | $1,0        | cells differ
            a result    | color_set | (\\["call","has_colors"]\\n.*),1]         | $1,0]       | has_colors() returned
            a hook      | ncurses/r | (\\["call","new_fieldtype"),"\\w+"        | $1,null     | did not call back
            a crash     | color_set | \\["end",0]                               | ''          | the program died
            """)
    void noticesADifferenceIn(String what, String name, String from, String to, String fault) throws IOException {
        assertReported(fault, replay(named(name), trace -> trace.replaceAll(from, to)));
    }

    @Test
    void reportsACallThatItCannotMake() throws IOException {
        Run run = Run.parse("screens = extended_color -s ::");
        assertReported("cannot replay extended_pair_content_sp", replay(run, UnaryOperator.identity()));
    }

    @Test
    void reportsKeysThatTheProgramNeverRead() throws IOException {
        assertReported(
                "2 steps of its script unused",
                replay(Run.parse("short = hanoi -n 3 :: qab"), UnaryOperator.identity()));
    }

    private static void assertReported(String fault, Report report) {
        assertTrue(report.faults.stream().anyMatch(found -> found.contains(fault)), report.faults::toString);
    }
}
