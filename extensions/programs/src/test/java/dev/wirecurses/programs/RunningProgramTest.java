package dev.wirecurses.programs;

import static dev.wirecurses.programs.Scripts.ADA;
import static dev.wirecurses.programs.Scripts.awaitDead;
import static dev.wirecurses.programs.Scripts.awaitReaped;
import static dev.wirecurses.programs.Scripts.open;
import static dev.wirecurses.programs.Scripts.processes;
import static dev.wirecurses.programs.Scripts.script;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.testkit.TestCaller;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Ui;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class RunningProgramTest {
    private static final String WAIT = "echo \"pid=$$;\"; exec sleep 600";

    @TempDir
    Path folder;

    @Test
    void theLastOutputAndTheStatusAreShownUntilAKey() {
        try (TestScreen screen = open(script("seq 5000; exit 3"))) {
            screen.awaitText("script has ended with status 3. Press a key.").assertShows("5000");
            screen.type("x").await(TestScreen::hasEnded);
        }
    }

    @Test
    void aProgramThatLeavesNothingToReadNeedsNoKey() {
        try (TestScreen screen = open(script("printf '\\033[?1049hgone\\033[?1049l'"))) {
            screen.await(TestScreen::hasEnded);
        }
    }

    @Test
    void everyKeyGoesToTheProgram() {
        try (TestScreen screen = open(script("stty raw -echo; echo ready; head -c 5 | od -An -tx1"))) {
            screen.awaitText("ready")
                    .send(Key.ctrl('c'), Key.ctrl('l'), Key.ctrl('z'))
                    .press(Key.Code.TAB, Key.Code.ESC)
                    .awaitText("03 0c 1a 09 1b");
        }
    }

    @Test
    void ctrlCStopsAFlood() {
        try (TestScreen screen = open(Program.of("yes", List.of("yes", "flood")))) {
            screen.awaitText("flood").send(Key.ctrl('c')).awaitText("with status 130");
        }
    }

    @Test
    void ctrlCOvertakesInputThatIsNeverRead() {
        try (TestScreen screen = open(script("stty -echo -icanon; " + WAIT))) {
            processes(screen, 1);
            screen.send(new Paste("line\n".repeat(20_000), false), Key.ctrl('c'));
            screen.awaitText("with status 130");
        }
    }

    @Test
    void aLongPasteArrivesWhole() {
        try (TestScreen screen = open(script("stty raw -echo; echo ready; head -c 1200000 | tr -cd x | wc -c"))) {
            Paste paste = new Paste("xy".repeat(300_000), false);
            screen.awaitText("ready").send(paste, paste).awaitText("600000");
        }
    }

    @Test
    void aProgramMayCloseItsStreamsAndOpenItsTerminalAgain() {
        try (TestScreen screen = open(script("exec <&- >&- 2>&-; env true; echo back > /dev/tty"))) {
            screen.awaitText("back");
        }
    }

    @Test
    void whenTheCallerLeavesEveryProcessGetsSighupEvenIfStoppedOrInAJobOfItsOwn() {
        String child = "sh -c 'trap \"touch $0; exit\" HUP; echo \"pid=$$;\"; %s while :; do sleep 1; done' %s &";
        Program family = script(child.formatted("", "plain") + child.formatted("kill -STOP $$;", "stopped") + "set -m;"
                        + child.formatted("", "job") + "trap : HUP; echo \"pid=$$;\"; wait; wait")
                .withDirectory(folder);
        List<Path> all;
        try (TestScreen screen = open(family)) {
            all = processes(screen, 4);
        }
        Await.until(
                "each handler",
                () -> Stream.of("plain", "stopped", "job").allMatch(name -> Files.exists(folder.resolve(name))));
        all.forEach(Scripts::awaitDead);
    }

    @Test
    void aProgramThatSuspendsItselfIsContinued() {
        try (TestScreen screen = open(script("kill -STOP 0; kill -STOP $$; echo back; exit 4"))) {
            screen.awaitText("with status 4").assertShows("back");
        }
    }

    @Test
    void whatAProgramLeavesBehindIsEndedToo() {
        try (TestScreen screen = open(script("set -m; sleep 600 & echo \"pid=$!;\""))) {
            awaitDead(processes(screen.awaitText("has ended"), 1).get(0));
        }
    }

    @Test
    @Tag("slow")
    void whatIgnoresSighupIsKilledAndCountsUntilThen() {
        ProgramRunner runner = new ProgramRunner(1, 1);
        Program stubborn = script("trap '' HUP TERM; echo \"pid=$$;\"; set -m; sleep 600 & echo \"pid=$!;\"; wait");
        List<Path> all;
        try (TestScreen screen = ADA.open(runner.app(stubborn), 24, 80)) {
            all = processes(screen, 2);
        }
        Await.until("its place", () -> runner.copiesOf("script") == 0);
        assertFalse(Files.exists(all.get(0)));
        assertFalse(Files.exists(all.get(1).resolve("cwd")));
    }

    @Test
    void aShutdownEndsIt() {
        try (TestScreen screen = open(script(WAIT))) {
            Path process = processes(screen, 1).get(0);
            screen.send(new Shutdown(Duration.ofSeconds(3))).await(TestScreen::hasEnded);
            awaitReaped(process);
        }
    }

    @Test
    void theTimeLimitEndsIt() {
        try (TestScreen screen = open(script(WAIT).withTimeLimit(Duration.ofMillis(50)))) {
            screen.awaitText("Your time in script is up.");
        }
    }

    @Test
    void theCallerIsWarnedAMinuteBefore() {
        try (TestScreen screen = open(script(WAIT).withTimeLimit(Duration.ofMinutes(10)))) {
            processes(screen, 1);
            screen.advance(Duration.ofMinutes(5)).assertHides("One minute");
            for (int second = 0; second < 245 && !screen.text().contains("One minute"); second++) {
                screen.advance(Duration.ofSeconds(1));
            }
            screen.assertShows("One minute is left.");
        }
    }

    private static void assertRefused(TestCaller caller, App app, String words) {
        try (TestScreen screen = caller.open(app, 24, 200)) {
            screen.awaitText(words);
        }
    }

    @Test
    void copiesAreLimitedInAllForEachCallerAndForEachProgram() {
        ProgramRunner runner = new ProgramRunner(2, 1);
        App any = runner.app(script(WAIT));
        App single = runner.app(Program.of("single", script(WAIT).command()).withCopies(1));
        try (TestScreen first = TestCaller.guest("one").open(single, 24, 80)) {
            processes(first, 1);
            assertRefused(TestCaller.guest("another name"), any, "Guests at your address are already running as many");
            assertRefused(ADA, single, "single is for one caller at a time");
            try (TestScreen second = ADA.open(any, 24, 80)) {
                processes(second, 1);
                assertRefused(TestCaller.named("bob"), any, "Too many programs");
            }
        }
        Await.until("the places", () -> runner.copiesOf("single") + runner.copiesOf("script") == 0);
        try (TestScreen again = ADA.open(single, 24, 80)) {
            processes(again, 1);
        }
    }

    /** A session whose server grants so many leases and no more. */
    private static Session withLeases(Session session, int count) {
        AtomicInteger left = new AtomicInteger(count);
        return (Session) Proxy.newProxyInstance(
                Session.class.getClassLoader(),
                new Class<?>[] {Session.class},
                (proxy, method, arguments) -> method.getName().equals("lease") && left.getAndDecrement() <= 0
                        ? Optional.empty()
                        : method.invoke(session, arguments));
    }

    @Test
    void whenMemoryIsShortAProgramIsRefusedOrDoesNotGrow() {
        App app = new ProgramRunner(1, 1).app(script("read x; stty size"));
        assertRefused(ADA, session -> app.run(withLeases(session, 0)), "short of memory");
        try (TestScreen screen = ADA.open(session -> app.run(withLeases(session, 2)), 24, 80)) {
            screen.resize(50, 200).resize(100, 400).press(Key.Code.ENTER).awaitText("50 200");
        }
    }

    @Test
    void outputThatNeedsMoreMemoryIsCountedAndEndsTheProgramIfThereIsNone() {
        App app = new ProgramRunner(2, 2).app(script("""
                awk 'BEGIN { for (n = 0; n < 9000; n++) printf "\\033[38;2;0;%d;%dmx", n / 256, n % 256 }'
                echo painted; cat"""));
        try (TestScreen screen = ADA.open(app, 50, 200)) {
            screen.awaitText("painted").type("on").awaitText("on");
        }
        try (TestScreen screen = ADA.open(session -> app.run(withLeases(session, 1)), 50, 200)) {
            screen.awaitText("The server is too short of memory to show script.");
        }
    }

    @Test
    void itCanBeOneWidgetAmongOthers() {
        TextField note = new TextField();
        App app = session -> {
            Program program = script("stty size; read x; echo \"got $x\"; sleep 600");
            try (RunningProgram running = new ProgramRunner(1, 1).start(program, session, 23, 80)) {
                running.passKeys(Key.of(Key.Code.TAB));
                new Ui(session.screen()).run(Layout.column(running, note));
            }
        };
        try (TestScreen screen = ADA.open(app, 24, 80)) {
            screen.awaitText("23 80").type("in").press(Key.Code.ENTER).awaitText("got in");
            screen.press(Key.Code.TAB).type("outside");
            assertEquals("outside", screen.rows().get(23).strip());
        }
    }

    @Test
    void aCallerInLineModeIsToldTheOutputAndTheEnd() {
        App app = new ProgramRunner(1, 1).app(script("echo Name:; read x; echo \"Hello $x\""));
        try (TestScreen screen = TestScreen.start("dumb", 24, 80, own -> app.run(ADA.session(own)))) {
            StringBuilder heard = new StringBuilder();
            screen.await(shown -> heard.append(shown.takeTranscript()).indexOf("Name:") >= 0);
            screen.type("Ada").press(Key.Code.ENTER);
            screen.await(shown -> heard.append(shown.takeTranscript()).indexOf("script has ended.") >= 0);
            assertTrue(heard.indexOf("Hello Ada") >= 0, heard::toString);
        }
    }

    private static long descriptors() {
        return Stream.of(new File("/proc/self/fd").listFiles())
                .filter(fd -> {
                    try {
                        return Files.readSymbolicLink(fd.toPath()).toString().matches("/dev/pt.*|.*eventfd.*");
                    } catch (IOException closedMeanwhile) {
                        return false;
                    }
                })
                .count();
    }

    @Test
    void runsLeaveNoDescriptorOrThread() {
        long before = descriptors();
        for (int run = 0; run < 10; run++) {
            try (TestScreen screen = open(Program.of("true", List.of("true")))) {
                screen.await(TestScreen::hasEnded);
            }
        }
        Await.until("the descriptors", () -> descriptors() <= before);
        Await.until(
                "the threads",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().startsWith("program-")));
    }
}
