package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The real ssh as a script runs it, with its three streams apart. */
final class Script implements AutoCloseable {
    record Result(int status, String out, String err) {}

    final Process ssh;
    private final CompletableFuture<String> errors;

    /** The line is sent as it is. */
    Script(int port, String user, String line, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add(user + "@127.0.0.1");
        ProcessBuilder builder =
                OpenSsh.process(port, arguments.toArray(String[]::new)).redirectErrorStream(false);
        if (!line.isEmpty()) {
            builder.command().addAll(List.of("--", line));
        }
        builder.environment().put("TERM", "xterm");
        ssh = builder.start();
        errors = CompletableFuture.supplyAsync(() -> text(ssh.getErrorStream()), task -> new Thread(task).start());
    }

    private static String text(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Script type(String keys) throws IOException {
        OutputStream in = ssh.getOutputStream();
        in.write(keys.getBytes(UTF_8));
        in.flush();
        return this;
    }

    /** Reads output up to and including some text. */
    String readThrough(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(text) < 0) {
            int next = ssh.getInputStream().read();
            if (next < 0) {
                throw new AssertionError("the output ended before \"" + text + "\": " + seen + errors.join());
            }
            seen.append((char) next);
        }
        return seen.toString();
    }

    /** Ends the input, and waits for the end. */
    Result finish() throws IOException, InterruptedException {
        ssh.getOutputStream().close();
        return await();
    }

    /** Waits for the end with the input still open. */
    Result await() throws InterruptedException {
        String out = text(ssh.getInputStream());
        return new Result(ssh.waitFor(), out, errors.join());
    }

    @Override
    public void close() {
        ssh.destroyForcibly();
    }
}
