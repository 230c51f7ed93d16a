package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A guest with the system's {@code ssh}, which unlike a client in this JVM has nothing to warm up. */
final class OpenSshCall implements AutoCloseable {
    private static final String LAST_PROBE = "\033[c";
    private static final String XTERMS_ANSWERS = "\033[2;3R\033[?64;1;22c";
    private static final int MOST_MINUTES = 2;

    private final Process ssh;
    private boolean answered;

    OpenSshCall(int port) throws IOException {
        ProcessBuilder client = new ProcessBuilder(
                        "ssh",
                        "-tt",
                        "-F/dev/null",
                        "-oBatchMode=yes",
                        "-oPubkeyAuthentication=no",
                        "-oStrictHostKeyChecking=no",
                        "-oUserKnownHostsFile=/dev/null",
                        "-p" + port,
                        "guest@127.0.0.1")
                .redirectErrorStream(true);
        client.environment().put("TERM", Dialer.TERM);
        ssh = client.start();
        CompletableFuture.delayedExecutor(MOST_MINUTES, TimeUnit.MINUTES).execute(ssh::destroyForcibly);
    }

    /** Types keys, and returns as soon as a word has come. */
    void type(String keys, String word) throws IOException {
        send(keys);
        StringBuilder output = new StringBuilder();
        byte[] buffer = new byte[8192];
        while (output.indexOf(word) < 0) {
            int count = ssh.getInputStream().read(buffer);
            if (count < 0) {
                throw new IOException("ssh ended before \"" + word + "\": "
                        + output.toString().replace('\033', '^'));
            }
            output.append(new String(buffer, 0, count, ISO_8859_1));
            if (!answered && output.indexOf(LAST_PROBE) >= 0) {
                answered = true;
                send(XTERMS_ANSWERS);
            }
        }
    }

    private void send(String keys) throws IOException {
        ssh.getOutputStream().write(keys.getBytes(ISO_8859_1));
        ssh.getOutputStream().flush();
    }

    @Override
    public void close() {
        ssh.destroy();
        ssh.onExit().join();
    }
}
