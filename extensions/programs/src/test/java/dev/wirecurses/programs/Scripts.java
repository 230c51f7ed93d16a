package dev.wirecurses.programs;

import dev.wirecurses.server.testkit.TestCaller;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Small programs for tests, and ways to follow their processes. */
final class Scripts {
    static final TestCaller ADA = TestCaller.named("ada");

    private static final Pattern PID = Pattern.compile("pid=(\\d+);");

    private Scripts() {}

    static Program script(String text) {
        return Program.of("script", List.of("sh", "-c", text));
    }

    static TestScreen open(Program program) {
        return ADA.open(new ProgramRunner(4, 4).app(program), 24, 80);
    }

    /** Waits for so many {@code pid=N;} on the screen. */
    static List<Path> processes(TestScreen screen, int count) {
        screen.await(shown -> PID.matcher(shown.text()).results().count() == count);
        return PID.matcher(screen.text()).results().map(Scripts::inProc).toList();
    }

    private static Path inProc(MatchResult pid) {
        return Path.of("/proc", pid.group(1));
    }

    /** A zombie still has its folder. */
    static void awaitReaped(Path process) {
        Await.until(process + " to be reaped", () -> !Files.exists(process));
    }

    /** For an orphan, which it is up to this machine's first process to reap. */
    static void awaitDead(Path process) {
        Await.until(process + " to end", () -> !Files.exists(process.resolve("cwd")));
    }
}
