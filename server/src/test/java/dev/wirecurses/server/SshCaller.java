package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.AbstractUserAuthFactory;
import org.apache.sshd.client.auth.UserAuth;
import org.apache.sshd.client.auth.UserAuthFactory;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.channel.ChannelSession;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.keyverifier.AcceptAllServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.client.session.ClientSessionImpl;
import org.apache.sshd.client.session.SessionFactory;
import org.apache.sshd.common.AttributeRepository;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.RequestHandler;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.compression.Compression;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.kex.KexProposalOption;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.util.buffer.Buffer;

final class SshCaller implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    /** A user whose client answers no request. */
    static final String DEAF = "deaf";

    private static final AttributeKey<KeyRequest> REQUEST = new AttributeKey<>();
    private static final AttributeKey<List<NamedFactory<Compression>>> COMPRESSIONS = new AttributeKey<>();
    private static final AttributeKey<AtomicInteger> MARKS = new AttributeKey<>();
    private static final AttributeKey<String> PREFERRED = new AttributeKey<>();
    private static final SshClient CLIENT = startClient();

    final ClientSession session;
    private final List<Client> shells = new ArrayList<>();

    SshCaller(int port, String user) throws IOException {
        this(port, user, List.of(BuiltinCompressions.none));
    }

    /** @param compressions the most wanted first */
    SshCaller(int port, String user, List<NamedFactory<Compression>> compressions) throws IOException {
        session = CLIENT.connect(
                        user, "127.0.0.1", port, AttributeRepository.ofKeyValuePair(COMPRESSIONS, compressions))
                .verify(PATIENCE)
                .getSession();
    }

    private static SshClient startClient() {
        SshClient client = SshClient.setUpDefaultClient();
        client.setServerKeyVerifier(AcceptAllServerKeyVerifier.INSTANCE);
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        client.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.curve25519)));
        client.setSignatureFactories(
                List.of(BuiltinSignatures.ed25519, BuiltinSignatures.nistp256, BuiltinSignatures.rsaSHA512));
        client.setGlobalRequestHandlers(List.of((service, request, wantReply, buffer) -> {
            service.getSession().getAttribute(MARKS).incrementAndGet();
            return service.getSession().getUsername().equals(DEAF)
                    ? RequestHandler.Result.Replied
                    : RequestHandler.Result.ReplyFailure;
        }));
        client.setSessionFactory(new SessionFactory(client) {
            @Override
            protected ClientSessionImpl doCreateSession(IoSession io) throws Exception {
                return new ClientSessionImpl(client, io) {
                    @Override
                    protected byte[] sendKexInit(Map<KexProposalOption, String> proposal) throws Exception {
                        Map<KexProposalOption, String> changed = new EnumMap<>(proposal);
                        KexProposalOption.COMPRESSION_PROPOSALS.forEach(option ->
                                changed.put(option, requireNonNullElse(getAttribute(PREFERRED), proposal.get(option))));
                        return super.sendKexInit(changed);
                    }
                };
            }
        });
        client.addSessionListener(new SessionListener() {
            @Override
            public void sessionCreated(org.apache.sshd.common.session.Session session) {
                session.setAttribute(MARKS, new AtomicInteger());
                session.setCompressionFactories(
                        ((ClientSession) session).getConnectionContext().getAttribute(COMPRESSIONS));
            }
        });
        UserAuthFactory keys = new AbstractUserAuthFactory("publickey") {
            @Override
            public UserAuth createUserAuth(ClientSession session) throws IOException {
                KeyRequest request = session.getAttribute(REQUEST);
                return (request != null ? request : UserAuthPublicKeyFactory.INSTANCE).createUserAuth(session);
            }
        };
        client.setUserAuthFactories(
                List.of(keys, UserAuthKeyboardInteractiveFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
        client.start();
        return client;
    }

    static KeyPair newKey() throws GeneralSecurityException {
        return KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
    }

    static SshKey publicHalf(KeyPair pair) {
        return SshKey.of(pair.getPublic());
    }

    /** How often the server has asked for an answer. */
    int marks() {
        return session.getAttribute(MARKS).get();
    }

    /** Asks for another compression at the next key exchange. MINA would repeat its first proposal. */
    void prefer(String compression) {
        session.setAttribute(PREFERRED, compression);
    }

    SshCaller key(KeyPair key) {
        session.addPublicKeyIdentity(key);
        return this;
    }

    /** Makes this request, and then tries to be a guest. */
    SshCaller showing(KeyRequest request) {
        session.setAttribute(REQUEST, request);
        return this;
    }

    SshCaller password(String password) {
        session.addPasswordIdentity(password);
        session.setUserAuthFactoriesNames("password");
        return this;
    }

    SshCaller logIn() throws IOException {
        session.auth().verify(PATIENCE);
        return this;
    }

    /** Closes the connection if the login is refused. */
    boolean logsIn() throws IOException {
        try {
            logIn();
            return true;
        } catch (IOException refused) {
            close();
            return false;
        }
    }

    /** Logs in, and opens the default app. */
    Shell open() throws IOException {
        return logIn().open("", "xterm-256color", 80, 24);
    }

    Shell open(String app, String term, int columns, int rows) throws IOException {
        ChannelSession channel = new ChannelSession();
        Shell shell = shell(channel, columns, rows);
        shell.terminal(term, columns, rows);
        shell.start(app);
        return shell;
    }

    /** A channel on which nothing has been requested yet. */
    Shell shell(ChannelSession channel, int columns, int rows) throws IOException {
        Shell shell = new Shell(channel, columns, rows);
        shells.add(shell);
        session.getService(ConnectionService.class).registerChannel(channel);
        channel.open().verify(PATIENCE);
        return shell;
    }

    @Override
    public void close() throws IOException {
        session.close(true);
        for (Client shell : shells) {
            shell.close();
        }
    }

    /** A session channel, driven request by request. */
    final class Shell extends Client {
        final ChannelSession channel;
        private final ExecutorService writer = Executors.newSingleThreadExecutor();

        Shell(ChannelSession channel, int columns, int rows) {
            super(columns, rows);
            this.channel = channel;
            channel.setOut(new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    show(new byte[] {(byte) b});
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    show(Arrays.copyOfRange(bytes, offset, offset + length));
                }
            });
            channel.addCloseFutureListener(closed -> ended());
        }

        /** Fields are strings or numbers. */
        void request(String name, Object... fields) throws IOException {
            Buffer packet = session.createBuffer(SshConstants.SSH_MSG_CHANNEL_REQUEST);
            packet.putUInt(channel.getRecipient());
            packet.putString(name);
            packet.putBoolean(false);
            for (Object field : fields) {
                if (field instanceof Integer number) {
                    packet.putInt(number);
                } else {
                    packet.putString((String) field);
                }
            }
            session.writePacket(packet);
        }

        void terminal(String term, int columns, int rows) throws IOException {
            request("pty-req", term, columns, rows, 0, 0, "");
        }

        void start(String app) throws IOException {
            if (app.isEmpty()) {
                request("shell");
            } else {
                request("exec", app);
            }
        }

        // Writing waits for credit, which arrives on the thread that shows output and answers probes.
        @Override
        void send(String bytes) {
            Future<?> unused = writer.submit(() -> {
                channel.getInvertedIn().write(bytes.getBytes(ISO_8859_1));
                channel.getInvertedIn().flush();
                return null;
            });
        }

        @Override
        void sendSize(int columns, int rows) throws IOException {
            request("window-change", columns, rows, 0, 0);
        }

        @Override
        void hangUp() {
            session.close(true);
            writer.shutdownNow();
        }

        int awaitStatus() throws InterruptedException {
            awaitEnd();
            return channel.getExitStatus();
        }
    }
}
