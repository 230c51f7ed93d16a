package dev.wirecurses.apps.training;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.signature.BuiltinSignatures;

/** Calls to our own server, as a guest. They look for no text, so the apps' screens are free to change. */
final class TrainingCalls {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    /** A screen is taken to be finished when nothing has come for this long. */
    private static final Duration QUIET = Duration.ofMillis(60);

    /** What a UTF-8 xterm answers to the server's probes. */
    private static final String PROBE_ANSWERS = "\033[2;3R\033[?64;1;22c";

    private static final InetAddress SERVER = InetAddress.getLoopbackAddress();

    private TrainingCalls() {}

    /** Calls with the key exchange that OpenSSH 10 chooses, and types keys with that of OpenSSH 9. */
    static void overSsh(int port, List<String> keys) throws IOException, InterruptedException {
        try (SshClient client = SshClient.setUpDefaultClient()) {
            // The defaults would read the operator's ~/.ssh.
            client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
            client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
            client.setServerKeyVerifier((session, address, key) -> true);
            client.setSignatureFactories(List.of(BuiltinSignatures.ed25519));
            client.start();
            client.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.mlkem768x25519)));
            client.setCipherFactories(List.of(BuiltinCiphers.aes128gcm));
            call(client, port, List.of());
            client.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.sntrup761x25519)));
            client.setCipherFactories(List.of(BuiltinCiphers.cc20p1305_openssh));
            call(client, port, keys);
        }
    }

    private static void call(SshClient client, int port, List<String> keys) throws IOException, InterruptedException {
        try (ClientSession session = client.connect("guest", new InetSocketAddress(SERVER, port))
                .verify(PATIENCE)
                .getSession()) {
            session.auth().verify(PATIENCE);
            ChannelShell shell = session.createShellChannel();
            Arrivals output = new Arrivals();
            shell.setPtyType("xterm-256color");
            shell.setOut(output);
            shell.open().verify(PATIENCE);
            output.await(PATIENCE);
            // Nothing need follow these.
            type(shell, PROBE_ANSWERS);
            output.await(QUIET);
            for (String key : keys) {
                type(shell, key);
                output.await(Duration.ofSeconds(1));
            }
        }
    }

    private static void type(ChannelShell shell, String key) throws IOException {
        shell.getInvertedIn().write(key.getBytes(US_ASCII));
        shell.getInvertedIn().flush();
    }

    /** Refuses to name its terminal or its size, and reads as far as the first control sequence. */
    static void overTelnet(int port) throws IOException {
        try (Socket socket = new Socket(SERVER, port)) {
            socket.setSoTimeout((int) PATIENCE.toMillis());
            socket.getOutputStream().write(new byte[] {-1, -4, 24, -1, -4, 31, -1, -4, 39});
            int last;
            do {
                last = socket.getInputStream().read();
            } while (last >= 0 && last != '\033');
        }
    }

    private static final class Arrivals extends OutputStream {
        private static final int MOST_FRAMES = 20;

        private final Semaphore count = new Semaphore(0);

        @Override
        public void write(int b) {
            count.release();
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            count.release();
        }

        void await(Duration first) throws InterruptedException {
            Duration wait = first;
            for (int i = 0; i < MOST_FRAMES && count.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS); i++) {
                wait = QUIET;
            }
        }
    }
}
