package dev.wirecurses.bench.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Makes calls, each to a new server with new apps' data, and counts what comes back. */
public final class CallMeter implements AutoCloseable {
    private static final Duration ECHO = Duration.ofMillis(300);
    private static final Duration ANIMATION = Duration.ofSeconds(30);

    /** What the server sent up to the end of the last step, apart from SSH's key exchange and login. */
    public record Result(long bytes, long frames) {}

    private final Path folder = Files.createTempDirectory("compression");

    public CallMeter() throws IOException {}

    public Result measure(Call call) throws IOException, InterruptedException {
        FrameCount frames = new FrameCount();
        AtomicLong fromServer = new AtomicLong();
        AtomicLong handshakeBytes = new AtomicLong();
        CursesServer.Builder builder = CursesServer.builder()
                .guests(true)
                .dataDirectory(folder)
                .grace(Duration.ZERO)
                .listener(frames)
                .listener(new ServerListener() {
                    @Override
                    public void loggedIn(Protocol protocol, Login how) {
                        // An app may log its caller in again.
                        if (protocol == Protocol.SSH) {
                            handshakeBytes.compareAndSet(0, fromServer.get());
                        }
                    }
                });
        boolean ssh = call.protocol() == Protocol.SSH;
        Visit visit = call.visit();
        visit.app().accept(ssh ? builder.ssh(0) : builder.telnet(0));
        try (CursesServer server = builder.start();
                CountingRelay counter = new CountingRelay(
                        server.address(call.protocol()).orElseThrow().getPort(), fromServer)) {
            ClientStreams client = ssh ? openSsh(counter.port(), call) : TelnetStream.dial(counter.port(), call);
            try (CallerScreen screen = new CallerScreen(client, visit.rows(), visit.columns())) {
                for (Visit.Step step : visit.steps()) {
                    take(step, screen, frames);
                }
                return new Result(fromServer.get() - handshakeBytes.get(), frames.get());
            }
        } finally {
            deleteAllButHostKeys();
        }
    }

    /** Each key waits for its frame, as a person's do, since a burst would be drawn in one. */
    private static void take(Visit.Step step, CallerScreen screen, FrameCount frames)
            throws IOException, InterruptedException {
        for (byte key : step.keys().getBytes(UTF_8)) {
            long next = frames.get() + 1;
            screen.type(new byte[] {key});
            frames.await(next, ECHO);
        }
        screen.await(step.expected());
        frames.await(frames.get() + step.frames(), ANIMATION);
    }

    /** OpenSSH takes a screen's size only from a terminal, which script(1) gives it. */
    private static ClientStreams openSsh(int port, Call call) throws IOException {
        String ssh = "stty -echo rows " + call.visit().rows() + " cols "
                + call.visit().columns()
                + " && exec ssh -tt -e none -F /dev/null -oLogLevel=ERROR -oStrictHostKeyChecking=no"
                + " -oUserKnownHostsFile=/dev/null -oPubkeyAuthentication=no -oIdentityAgent=none"
                + (call.compressed() ? " -C" : "") + " -p " + port + " guest@127.0.0.1";
        ProcessBuilder builder = new ProcessBuilder("script", "-qc", ssh, "/dev/null").redirectErrorStream(true);
        builder.environment().put("TERM", Call.TERM);
        builder.environment().put("SHELL", "/bin/sh");
        Process process = builder.start();
        return new ClientStreams(process.getInputStream(), process.getOutputStream(), () -> {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroyForcibly();
        });
    }

    /** An RSA key takes a second to make. */
    private void deleteAllButHostKeys() throws IOException {
        List<Path> made;
        try (Stream<Path> files = Files.list(folder)) {
            made = files.filter(file -> !file.getFileName().toString().startsWith("ssh_host_"))
                    .toList();
        }
        for (Path file : made) {
            Folders.delete(file);
        }
    }

    @Override
    public void close() throws IOException {
        Folders.delete(folder);
    }
}
