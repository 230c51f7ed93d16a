package dev.wirecurses.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A real PostgreSQL of one's own, on a free port of loopback. It and its files go when it is closed or the JVM ends. */
public final class Postgres implements AutoCloseable {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    /** PostgreSQL refuses to run as root. */
    private static final String UNPRIVILEGED = "nobody";

    private static final boolean IS_ROOT = "root".equals(System.getProperty("user.name"));

    private final Path programs;
    private final Path folder;
    private final int port = freePort();
    private final String password = UUID.randomUUID().toString();

    private Postgres(Path programs, Path folder) {
        this.programs = programs;
        this.folder = folder;
    }

    /** The folder of the newest of Debian's versions, or else the one on the PATH. */
    public static Optional<Path> programs() {
        Stream<Path> debian = IntStream.iterate(30, version -> version >= 14, version -> version - 1)
                .mapToObj(version -> DEBIAN.resolve(version + "/bin"));
        Stream<Path> path = Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .map(Path::of);
        return Stream.concat(debian, path)
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .findFirst();
    }

    /**
     * Makes a cluster and starts it.
     *
     * @param settings more lines for postgresql.conf
     */
    public static Postgres start(String... settings) throws IOException {
        Path programs =
                programs().orElseThrow(() -> new IOException("PostgreSQL is not installed (Debian: postgresql)"));
        Postgres postgres = new Postgres(programs, Files.createTempDirectory("postgres"));
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
        postgres.create(settings);
        postgres.resume();
        return postgres;
    }

    private void create(String... settings) throws IOException {
        Path secret = Files.writeString(folder.resolve("password"), password);
        if (IS_ROOT) {
            var owner = folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(UNPRIVILEGED);
            Files.setOwner(folder, owner);
            Files.setOwner(secret, owner);
        }
        run(
                "initdb",
                "--username=bbs",
                "--auth=password",
                "--pwfile=" + secret,
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync");
        List<String> lines = new ArrayList<>(
                List.of("listen_addresses = '127.0.0.1'", "port = " + port, "unix_socket_directories = ''"));
        lines.addAll(List.of(settings));
        Files.write(folder.resolve("data/postgresql.conf"), lines, StandardOpenOption.APPEND);
    }

    /** A port of loopback that nobody is listening on just now. */
    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int port() {
        return port;
    }

    /** Makes an empty database, and returns its URL with the user and password in it. */
    public String newDatabase() throws IOException {
        String name = "db" + UUID.randomUUID().toString().replace("-", "");
        run("createdb", name);
        return "postgresql://bbs:" + password + "@127.0.0.1:" + port + "/" + name;
    }

    /** Stops it with no checkpoint, as a crash would. */
    public void crash() throws IOException {
        run("pg_ctl", "stop", "--mode=immediate");
    }

    /** Starts it again, and returns once it takes connections. */
    public void resume() throws IOException {
        run("pg_ctl", "start", "--log=" + folder.resolve("log"));
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(IS_ROOT ? List.of("/sbin/runuser", "-u", UNPRIVILEGED, "--") : List.of());
        line.add(programs.resolve(program).toString());
        line.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(line).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment()
                .putAll(Map.of(
                        "PGDATA",
                        folder.resolve("data").toString(),
                        "PGHOST",
                        "127.0.0.1",
                        "PGPORT",
                        String.valueOf(port),
                        "PGUSER",
                        "bbs",
                        "PGPASSWORD",
                        password,
                        "LC_ALL",
                        "C"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed: " + output);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (Files.exists(folder.resolve("data/postmaster.pid"))) {
                crash();
            }
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
