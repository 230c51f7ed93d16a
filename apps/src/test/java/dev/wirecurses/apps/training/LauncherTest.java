package dev.wirecurses.apps.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the image's script, with a script in place of Java that prints the server's arguments. */
class LauncherTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final String JAVA = """
            #!/bin/sh
            case $* in
                *PrintFlagsFinal*) echo AOTCacheOutput ;;
                *AOTMode=record*) echo noise; printf x >>"$JAVA_HOME/trainings"; eval "${TRAINING:-}"; : >unfinished ;;
                *AOTMode=create*) echo noise >&2; printf x >>"$JAVA_HOME/dumps"; eval "${DUMP:-}"; echo classes >start.aot ;;
                *) echo "$*" ;;
            esac
            """;

    private final Map<String, String> variables = new HashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void makeCheckout() throws IOException {
        write("jdk/bin/java", JAVA);
        write("jdk/lib/modules", "");
        write("jdk/trainings", "");
        write("bin/common.sh", Files.readString(ROOT.resolve("bin/common.sh")) + "build_if_stale() { :; }\n");
        for (String script : List.of("wirecurses", "make-start-cache", "checkout-cache.sh", "start-cache.sh")) {
            Files.copy(ROOT.resolve("bin/" + script), folder.resolve("bin/" + script), COPY_ATTRIBUTES);
        }
        write("apps/target/wirecurses.jar", "one");
        variables.put("JAVA_HOME", folder + "/jdk");
        variables.put("PATH", folder + "/jdk/bin:" + System.getenv("PATH"));
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        assertTrue(Files.writeString(folder.resolve(file), text).toFile().setExecutable(true));
    }

    private Process launch(String script, String... arguments) throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(folder.resolve(script).toString()).redirectErrorStream(true);
        launcher.command().addAll(List.of(arguments));
        launcher.environment().clear();
        launcher.environment().putAll(variables);
        return launcher.start();
    }

    /** The JVM's arguments, which must be all that was printed. */
    private static String argumentsOf(Process launcher) throws IOException {
        String output = new String(launcher.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, launcher.onExit().join().exitValue(), output);
        assertTrue(output.matches("-[^\n]*wirecurses.jar [^\n]*\n"), output);
        return output;
    }

    private boolean usesCache(String... arguments) throws IOException {
        return argumentsOf(launch("bin/wirecurses", arguments)).contains("-XX:AOTCache=");
    }

    private long trainings() {
        return folder.resolve("jdk/trainings").toFile().length();
    }

    private Path cache() throws IOException {
        try (Stream<Path> jdks = Files.list(folder.resolve("apps/target/start-cache"))) {
            return jdks.findFirst().orElseThrow();
        }
    }

    private List<String> cacheFiles() throws IOException {
        try (Stream<Path> files = Files.list(cache())) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private String serverArguments() throws IOException {
        return argumentsOf(launch("bin/wirecurses", "serve"));
    }

    private Process launchMaker() throws IOException {
        return launch("bin/make-start-cache", "--until-eof");
    }

    /** Does as a server would that runs for long enough. Returns whether it was asked to make a cache. */
    private boolean serve() throws IOException {
        boolean asked = serverArguments().contains("-Dwirecurses.cacheMaker=" + folder.toRealPath() + "/bin/make-");
        if (asked) {
            assertEquals(0, launchMaker().onExit().join().exitValue());
        }
        return asked;
    }

    /** Starts the script, holds it up in one step, and returns it once it is there. */
    private Process makerStuckIn(String step, String log) throws IOException {
        long before = folder.resolve(log).toFile().length();
        variables.put(step, "exec sleep 200");
        Process maker = launchMaker();
        variables.remove(step);
        Await.until(step, () -> folder.resolve(log).toFile().length() > before);
        return maker;
    }

    /** As when its server ends in any way. */
    private void abandon(Process maker) throws IOException {
        List<ProcessHandle> started = maker.descendants().toList();
        maker.getOutputStream().close();
        maker.onExit().join();
        // An orphan that nobody has reaped yet has no command.
        Await.until(
                "all that the script started to end",
                () -> started.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
    }

    @Test
    void onlyServeHasACacheMadeAndDoesNotWaitForItAndEveryCommandUsesIt() throws IOException {
        assertFalse(argumentsOf(launch("bin/wirecurses", "run", "demo")).contains("cacheMaker"));
        assertFalse(usesCache("serve"));
        assertEquals(0, trainings());
        assertTrue(serve());
        assertFalse(serve());
        assertTrue(usesCache("serve"));
        assertTrue(usesCache("run", "demo"));
        assertEquals(1, trainings());
    }

    @Test
    void aDamagedOrStaleCacheIsNotUsedAndIsMadeAgain() throws IOException {
        serve();
        for (String file : List.of(cache() + "/start.aot", "apps/target/wirecurses.jar", "jdk/lib/modules")) {
            long before = trainings();
            write(file, "clashes\n");
            assertFalse(usesCache("serve"), file);
            assertTrue(serve(), file);
            assertTrue(usesCache("check"), file);
            assertEquals(before + 1, trainings());
        }
    }

    @Test
    void aCacheOfAJarThatWasRebuiltMeanwhileIsNotUsed() throws IOException {
        variables.put("TRAINING", "echo more >>\"$JAVA_HOME/../apps/target/wirecurses.jar\"");
        serve();
        variables.remove("TRAINING");
        assertFalse(usesCache("check"));
        serve();
        assertTrue(usesCache("check"));
    }

    @Test
    void aCacheThatOthersCouldWriteIsNeitherUsedNorMade() throws IOException {
        serve();
        Files.setPosixFilePermissions(cache(), PosixFilePermissions.fromString("rwxrwx---"));
        assertFalse(usesCache("serve"));
        assertFalse(serve());
    }

    @Test
    void withNoPlaceForACacheTheServerStarts() throws IOException {
        write("apps/target/start-cache", "not a folder");
        assertFalse(serve());
    }

    @Test
    void aTrainingRunThatFailsIsTriedAgainAfterADayOrByHand() throws IOException {
        variables.put("TRAINING", "exit 1");
        assertTrue(serve());
        assertFalse(serve());
        assertFalse(usesCache("serve"));
        Files.setLastModifiedTime(cache().resolve("stamp"), FileTime.fromMillis(0));
        assertTrue(serve());

        Process byHand = launch("bin/make-start-cache");
        assertTrue(new String(byHand.getInputStream().readAllBytes(), UTF_8).contains("training run failed; see"));
        assertEquals(1, byHand.onExit().join().exitValue());
        variables.remove("TRAINING");
        assertEquals(0, launch("bin/make-start-cache").onExit().join().exitValue());
        assertTrue(usesCache("serve"));
    }

    @Test
    void ofTwoServersOneMakesTheCacheAndOneThatEndsLeavesNothingInTheWay() throws IOException {
        Prerequisites.command("flock");
        Process first = makerStuckIn("TRAINING", "jdk/trainings");
        try {
            serve();
        } finally {
            abandon(first);
        }
        assertEquals(1, trainings());
        serve();
        assertEquals(List.of("log", "stamp", "start.aot"), cacheFiles());
    }

    @Test
    void aFinishedTrainingRunIsKeptForTheSameJarAndAStopWaitsOnlyTwice() throws IOException {
        for (int tries = 0; tries < 2; tries++) {
            assertTrue(serverArguments().contains("cacheMakerWait"));
            abandon(makerStuckIn("DUMP", "jdk/dumps"));
        }
        assertEquals(1, trainings());
        assertFalse(serverArguments().contains("cacheMakerWait"));

        write("apps/target/wirecurses.jar", "another");
        serve();
        assertEquals(2, trainings());
        assertTrue(usesCache("serve"));
        assertFalse(cacheFiles().toString().contains("record"));
    }

    @Test
    void optionsThatClashWithACacheGoWithout() throws IOException {
        variables.put("JAVA_OPTS", "-Xshare:auto");
        assertFalse(serve());
        variables.put("JAVA_OPTS", "-Xmx160m -XX:+UseSerialGC -Da=b");
        serve();
        assertTrue(usesCache("serve"));
        for (String option : List.of("-Xshare:off", "-javaagent:a.jar", "--add-opens=a/b=c", "-Xmx64g")) {
            variables.put("JAVA_OPTS", option);
            assertFalse(usesCache("serve"), option);
        }
    }

    private String imageArguments(String options) throws IOException {
        write("bin/start-cache/start.aot", "classes");
        write(
                "image",
                Files.readString(ROOT.resolve("docker/wirecurses"))
                        .replace("/opt/", folder + "/bin/")
                        .replace("/sys/fs/cgroup/", folder + "/cgroup/")
                        .replace("/proc/", folder + "/proc/"));
        variables.put("JAVA_OPTS", options);
        return argumentsOf(launch("image", "serve"));
    }

    @Test
    void theImageSavesMemoryOnlyInASmallContainer() throws IOException {
        String saving = "TieredStopAtLevel";
        write("proc/meminfo", "MemTotal:       16000000 kB\nMemFree:          100000 kB\n");
        write("cgroup/memory.max", "max\n");
        assertFalse(imageArguments("").contains(saving));
        assertTrue(imageArguments("-XX:MaxRAM=256m -Da=b").contains(saving));
        write("cgroup/memory.max", "536870912\n");
        assertTrue(imageArguments("-Xmn20m").matches("(?s).*AOTCache.*" + saving + ".* -Xmn20m -jar .*"));
        assertFalse(imageArguments("-XX:MaxRAM=2G").contains(saving));
        assertFalse(imageArguments("-XX:MaxRAM=64g").contains("AOTCache"));
    }
}
