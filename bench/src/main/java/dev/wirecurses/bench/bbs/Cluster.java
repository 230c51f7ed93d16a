package dev.wirecurses.bench.bbs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Folders;
import dev.wirecurses.testing.Postgres;
import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** PostgreSQL, two nodes and HAProxy with the shipped configuration, each at its own address of loopback. */
final class Cluster implements AutoCloseable {
    private static final Path ROOT = Path.of(System.getProperty("project.root", "."));
    private static final String PROXY = "127.0.0.1";
    private static final List<String> NODES = List.of("127.0.0.2", "127.0.0.3");
    private static final String HOST_KEY = "ssh_host_ed25519_key";

    private final Path folder = Files.createTempDirectory("cluster");
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private final List<Process> nodes = new ArrayList<>();
    private final String sshPort = String.valueOf(Postgres.freePort());
    private final String telnetPort = String.valueOf(Postgres.freePort());
    private final String monitorPort = String.valueOf(Postgres.freePort());
    private final Postgres postgres = Postgres.start();
    private final String database = postgres.newDatabase();

    Cluster() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** The nodes start together, so they also race to create the tables. */
    void start() throws IOException {
        Files.writeString(folder.resolve("known_hosts"), "cluster " + publicKey(HOST_KEY) + "\n");
        for (String address : NODES) {
            Path data = Files.createDirectory(folder.resolve(address));
            for (String type : List.of("ed25519", "ecdsa", "rsa")) {
                String file = "ssh_host_" + type + "_key";
                Files.copy(key(file, type), data.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
            nodes.add(startNode(address, data));
        }
        for (int node = 0; node < NODES.size(); node++) {
            awaitStart(nodes.get(node), NODES.get(node), log -> log.contains("is ready"));
        }
        Path config = ROOT.resolve("docker/haproxy.cfg");
        ProcessBuilder haproxy = logged("haproxy", program("haproxy"), "-db", "-f", config.toString());
        haproxy.environment()
                .putAll(Map.of(
                        "BIND",
                        PROXY,
                        "NODE1",
                        NODES.get(0),
                        "NODE2",
                        NODES.get(1),
                        "SSH_PORT",
                        sshPort,
                        "TELNET_PORT",
                        telnetPort,
                        "MONITOR_PORT",
                        monitorPort,
                        "MAX_CALLERS",
                        "100"));
        awaitStart(launch(haproxy), "haproxy", log -> isProxyListening());
    }

    private Process startNode(String address, Path data) throws IOException {
        ProcessBuilder node = logged(
                address,
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                ROOT.resolve("apps/target/wirecurses.jar").toString(),
                "serve",
                "--app",
                "bbs",
                "--bind",
                address,
                "--ssh-port",
                sshPort,
                "--telnet-port",
                telnetPort,
                "--data-dir",
                data.toString());
        node.environment().clear();
        node.environment()
                .putAll(Map.of(
                        "WIRECURSES_AUTH_GUESTS",
                        "true",
                        "WIRECURSES_BBS_DATABASE",
                        database,
                        "WIRECURSES_PROXY_TRUSTED",
                        PROXY,
                        "WIRECURSES_MONITOR_BIND",
                        address,
                        "WIRECURSES_MONITOR_PORT",
                        monitorPort));
        return launch(node);
    }

    private void awaitStart(Process process, String name, Predicate<String> started) throws IOException {
        Await.until(name + " to start", () -> !process.isAlive() || started.test(log(name)));
        if (!process.isAlive()) {
            throw new IOException(name + " did not start: " + log(name));
        }
    }

    private boolean isProxyListening() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(telnetPort))) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    String database() {
        return database;
    }

    /** The node, from 0, on which a member signed up. */
    int nodeOf(String member) {
        return IntStream.range(0, NODES.size())
                .filter(node -> log(NODES.get(node)).contains(" " + member + " signed up"))
                .findFirst()
                .orElseThrow();
    }

    /** Sends SIGKILL. */
    void kill(int node) {
        nodes.get(node).destroyForcibly().onExit().join();
    }

    /** Calls through the proxy. An SSH caller has a key of their own, and accepts only the nodes' shared host key. */
    Process dial(Protocol protocol, String name, String user) throws IOException {
        ProcessBuilder client = protocol == Protocol.TELNET
                ? new ProcessBuilder(program("telnet"), PROXY, telnetPort)
                : new ProcessBuilder(
                        program("ssh"),
                        "-tt",
                        "-F",
                        "/dev/null",
                        "-i",
                        key(name, "ed25519").toString(),
                        "-p",
                        sshPort,
                        "-oIdentityAgent=none",
                        "-oStrictHostKeyChecking=yes",
                        "-oHostKeyAlias=cluster",
                        "-oUserKnownHostsFile=" + folder.resolve("known_hosts"),
                        user + "@" + PROXY);
        client.environment().put("TERM", "xterm-256color");
        return launch(client.redirectErrorStream(true));
    }

    String publicKey(String name) throws IOException {
        return Files.readString(Path.of(key(name, "ed25519") + ".pub")).strip();
    }

    private Path key(String name, String type) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            launch(logged("keys", program("ssh-keygen"), "-q", "-t", type, "-N", "", "-f", file.toString()))
                    .onExit()
                    .join();
        }
        return file;
    }

    private static String program(String name) throws IOException {
        return Prerequisites.find(name)
                .orElseThrow(() -> new IOException(name + " is not installed; bin/test installs it"))
                .toString();
    }

    private ProcessBuilder logged(String name, String... command) {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
    }

    private String log(String name) {
        try {
            return new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Process launch(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    @Override
    public synchronized void close() {
        processes.forEach(Process::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
        postgres.close();
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
