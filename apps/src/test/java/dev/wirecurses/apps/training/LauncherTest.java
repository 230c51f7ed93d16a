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
                *AOTMode=record*) echo noise; printf x >>"$JAVA_HOME/trainings"; eval "${TRAINING:-}" ;;
                *AOTMode=create*) echo noise >&2; echo classes >start.aot ;;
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
        for (String script : List.of("bin/wirecurses", "bin/start-cache.sh")) {
            Files.copy(ROOT.resolve(script), folder.resolve(script), COPY_ATTRIBUTES);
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

    @Test
    void onlyServeMakesACacheAndEveryCommandUsesIt() throws IOException {
        assertFalse(usesCache("run", "demo"));
        assertFalse(usesCache("serve", "--help"));
        assertTrue(usesCache("serve"));
        assertTrue(usesCache("serve"));
        assertTrue(usesCache("run", "demo"));
        assertEquals(1, trainings());
    }

    @Test
    void aDamagedOrStaleCacheIsNotUsedAndIsMadeAgain() throws IOException {
        assertTrue(usesCache("serve"));
        for (String file : List.of(cache() + "/start.aot", "apps/target/wirecurses.jar", "jdk/lib/modules")) {
            long before = trainings();
            write(file, "clashes\n");
            assertFalse(usesCache("check"), file);
            assertTrue(usesCache("serve"), file);
            assertEquals(before + 1, trainings());
        }
    }

    @Test
    void aCacheOfAJarThatWasRebuiltMeanwhileIsNotUsed() throws IOException {
        variables.put("TRAINING", "echo more >>\"$JAVA_HOME/../apps/target/wirecurses.jar\"");
        assertFalse(usesCache("serve"));
        variables.remove("TRAINING");
        assertFalse(usesCache("check"));
        assertTrue(usesCache("serve"));
    }

    @Test
    void aTerminalIsToldWhyTheFirstStartWaits() throws IOException {
        Prerequisites.command("script");
        write("typed", "#!/bin/sh\ncd \"$JAVA_HOME/..\" && script -qec 'bin/wirecurses serve' /dev/null\n");
        for (boolean first : List.of(true, false)) {
            String shown = new String(launch("typed").getInputStream().readAllBytes(), UTF_8);
            assertTrue(shown.contains("-XX:AOTCache="), shown);
            assertEquals(first, shown.contains("making a cache"), shown);
        }
    }

    @Test
    void aCacheThatOthersCouldWriteIsNotUsed() throws IOException {
        assertTrue(usesCache("serve"));
        Files.setPosixFilePermissions(cache(), PosixFilePermissions.fromString("rwxrwx---"));
        assertFalse(usesCache("serve"));
    }

    @Test
    void withNoPlaceForACacheTheServerStarts() throws IOException {
        write("apps/target/start-cache", "not a folder");
        assertFalse(usesCache("serve"));
        assertEquals(0, trainings());
    }

    @Test
    void aTrainingRunThatFailsIsTriedAgainOnlyAfterADay() throws IOException {
        variables.put("TRAINING", "exit 1");
        assertFalse(usesCache("serve"));
        variables.remove("TRAINING");
        assertFalse(usesCache("serve"));
        Files.setLastModifiedTime(cache().resolve("stamp"), FileTime.fromMillis(0));
        assertTrue(usesCache("serve"));
    }

    @Test
    void aSecondStartDoesNotWaitAndAKilledOneLeavesNothingInTheWay() throws IOException {
        Prerequisites.command("flock");
        variables.put("TRAINING", "exec sleep 200");
        Process first = launch("bin/wirecurses", "serve");
        try {
            Await.until("the training run", () -> trainings() == 1);
            variables.remove("TRAINING");
            assertFalse(usesCache("serve"));
        } finally {
            // Parents first, so that none sees its child fail.
            Stream.concat(Stream.of(first.toHandle()), first.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
        }
        Process untilUnlocked = new ProcessBuilder("flock", cache().toString(), "true").start();
        assertEquals(0, untilUnlocked.onExit().join().exitValue());
        assertTrue(usesCache("serve"));
        try (Stream<Path> files = Files.list(cache())) {
            assertEquals(
                    List.of("log", "stamp", "start.aot"),
                    files.map(file -> String.valueOf(file.getFileName()))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void optionsThatClashWithACacheGoWithout() throws IOException {
        variables.put("JAVA_OPTS", "-Xmx160m -XX:+UseSerialGC -Da=b");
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
