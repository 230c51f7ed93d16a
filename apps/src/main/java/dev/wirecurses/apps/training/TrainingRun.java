package dev.wirecurses.apps.training;

import dev.wirecurses.apps.command.Wirecurses;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;

/**
 * Serves on free ports of loopback, calls itself and exits. It reads none of the operator's settings and writes only to
 * the folder that is its argument, so nothing private can end up in what the JVM records.
 */
public final class TrainingRun {
    /** It must end by itself, since whoever started it may have been killed. */
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private static final int SMALL_RSA_BITS = 1024;

    private static final Pattern PORTS = Pattern.compile("ssh -p (\\d+) .* telnet \\S+ (\\d+)");
    private static final String SETTINGS = """
            [ssh]
            port = 0
            [telnet]
            port = 0
            [monitor]
            port = 0
            [auth]
            guests = true
            """;

    /** From the menu into the BBS as a guest, and through its first board. */
    private static final List<String> TOUR = List.of("1", "g", "b", "\r", "q", "q");

    private TrainingRun() {}

    public static void main(String[] arguments) throws IOException, GeneralSecurityException {
        CompletableFuture.delayedExecutor(LIMIT.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(1));
        Path folder = Path.of(arguments[0]);
        Path settings = Files.writeString(folder.resolve("wirecurses.toml"), SETTINGS);
        Path data = Files.createDirectory(folder.resolve("data"));
        writeSmallRsaKey(data.resolve("ssh_host_rsa_key"));
        StringWriter output = new StringWriter() {
            @Override
            public void flush() {
                Matcher ports = PORTS.matcher(toString());
                if (ports.find()) {
                    getBuffer().setLength(0);
                    new Thread(() -> call(Integer.parseInt(ports.group(1)), Integer.parseInt(ports.group(2)))).start();
                }
            }
        };
        System.exit(Wirecurses.commandLine(Map.of(), InputStream.nullInputStream())
                .setOut(new PrintWriter(output))
                .execute("serve", "--config", settings.toString(), "--data-dir", data.toString()));
    }

    /** The server would spend half of the run on a key of full size, which no call here uses. */
    private static void writeSmallRsaKey(Path file) throws IOException, GeneralSecurityException {
        try (OutputStream out = Files.newOutputStream(file)) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
                    KeyUtils.generateKeyPair(KeyPairProvider.SSH_RSA, SMALL_RSA_BITS), "", null, out);
        }
    }

    private static void call(int sshPort, int telnetPort) {
        try {
            TrainingCalls.overSsh(sshPort, TOUR);
            TrainingCalls.overTelnet(telnetPort);
        } catch (IOException | InterruptedException | RuntimeException e) {
            System.err.println("wirecurses: a training call failed: " + e);
            System.exit(1);
        }
        System.exit(0);
    }
}
