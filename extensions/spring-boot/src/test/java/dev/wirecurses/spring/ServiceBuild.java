package dev.wirecurses.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds a project outside the reactor, against the jars that the reactor has just made. Its local repository holds
 * those jars, and links to all else in the user's: downloads are shared, and nothing is installed there.
 */
final class ServiceBuild implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    private static final String VERSION = System.getProperty("project.version");

    private final Path repository;
    private final List<Path> links = new ArrayList<>();

    ServiceBuild(Path folder) throws IOException {
        repository = folder.resolve("repository");
        Path users = Path.of(System.getProperty("outer.maven.repository"));
        linkAllBut("dev", users, repository);
        linkAllBut("wirecurses", users.resolve("dev"), repository.resolve("dev"));
        install("", "wirecurses-parent");
        install("curses-core", "wirecurses-core");
        install("server", "wirecurses-server");
        install("extensions/spring-boot", "wirecurses-spring-boot-starter");
    }

    private void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        if (Files.isDirectory(from)) {
            try (Stream<Path> entries = Files.list(from)) {
                for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
                    links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry.toAbsolutePath()));
                }
            }
        }
    }

    private void install(String module, String artifact) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/wirecurses/" + artifact + "/" + VERSION));
        String name = artifact + "-" + VERSION;
        Files.copy(ROOT.resolve(module).resolve("pom.xml"), folder.resolve(name + ".pom"));
        if (!module.isEmpty()) {
            Files.copy(ROOT.resolve(module).resolve("target/" + name + ".jar"), folder.resolve(name + ".jar"));
        }
    }

    /** Runs {@code mvn package} with the Maven and the settings of the build that runs this test. */
    void run(Path project) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("outer.maven.home"), "bin", "mvn").toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + repository,
                "-Dmaven.test.skip",
                "package"));
        Path settings = Path.of(System.getProperty("outer.maven.settings", ""));
        if (Files.isRegularFile(settings)) {
            command.addAll(List.of("-s", settings.toString()));
        }
        if ("offline=true".equals(System.getProperty("outer.maven.offline"))) {
            command.add("-o");
        }
        Path log = project.resolve("build.log");
        ProcessBuilder maven = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Maven tells its children where its own project is.
        maven.environment().keySet().removeAll(List.of("MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
        Process process = maven.start();
        try {
            assertEquals(0, process.waitFor(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }

    /** JUnit would warn of each link when it deletes the folder. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }
}
