package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.jspecify.annotations.Nullable;

/** The shipped BBS with members and threads in it: one node on SQLite, or several on PostgreSQL. */
final class CrowdBoard implements AutoCloseable {
    static final String PASSWORD = "a crowd's password";

    /** How every thread's subject starts. */
    static final String SUBJECT = "Modem ";

    private static final int THREADS = 120;
    private static final int POSTS_IN_THREAD = 4;
    private static final String POST = "The modem was still warm when I found it under the stairs. Does anyone"
            + " remember which switch makes it answer on the second ring?";

    private final List<ShippedServer> nodes = new ArrayList<>();
    private final Map<String, String> variables =
            new HashMap<>(Map.of("WIRECURSES_APP", "bbs", "WIRECURSES_AUTH_GUESTS", "true"));
    private @Nullable Postgres postgres;

    /** Has the nodes, when they start, offer the admin console to the keys in a file. */
    void admitAdmins(Path keys) {
        variables.put("WIRECURSES_APP", "bbs,admin");
        variables.put("WIRECURSES_AUTH_ADMIN_KEYS", keys.toAbsolutePath().toString());
    }

    void start(Path jar, List<String> javaOptions, int nodeCount, int members) throws IOException {
        Path folder = Files.createTempDirectory("crowd");
        if (nodeCount > 1) {
            postgres = Postgres.start();
            String database = postgres.newDatabase();
            variables.put("WIRECURSES_BBS_DATABASE", database);
            fill(Store.postgres(database), members);
        } else {
            fill(Store.sqlite(folder.resolve("data/bbs.db")), members);
        }
        nodes.add(new ShippedServer(jar, javaOptions, folder, variables));
        while (nodes.size() < nodeCount) {
            nodes.add(new ShippedServer(jar, javaOptions, Files.createTempDirectory("crowd"), variables));
        }
    }

    private static void fill(Store store, int members) throws IOException {
        try (store) {
            String hash = cheapHash();
            for (int number = 0; number < members; number++) {
                store.accounts().add(Account.named(BbsScript.member(number)).withPasswordHash(hash));
            }
            // The writers are not among the callers, who so start with everything unread and their whole allowance.
            for (int thread = 0; thread < THREADS; thread++) {
                String author = store.members()
                        .enrol(BbsScript.member(members + thread))
                        .name();
                long topic = store.posts()
                        .send(author, Draft.topic(1, SUBJECT + thread, POST), author)
                        .topic();
                for (int post = 1; post < POSTS_IN_THREAD; post++) {
                    store.posts().send(author, Draft.reply(topic, "", POST), author + post);
                }
            }
        }
    }

    /** The real cost is a tenth of a second by design, and would be most of the time that a crowd takes to get in. */
    private static String cheapHash() {
        byte[] salt = "not a secret".getBytes(UTF_8);
        byte[] hash = new byte[32];
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withMemoryAsKB(8)
                .withIterations(1)
                .withParallelism(1)
                .withSalt(salt)
                .build());
        generator.generateBytes(PASSWORD.getBytes(UTF_8), hash);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=8,t=1,p=1$" + base64.encodeToString(salt) + "$" + base64.encodeToString(hash);
    }

    /** Callers go to the nodes by the hundred, so that each node gets the whole mix and a share of every room. */
    int port(Protocol protocol, int caller) {
        return nodes.get(caller / BbsScript.MIX % nodes.size()).port(protocol);
    }

    Duration cpuTime() {
        return nodes.stream().map(ShippedServer::cpuTime).reduce(Duration.ZERO, Duration::plus);
    }

    /** The heap in use on all the nodes after a full collection. */
    long heapBytes() throws IOException {
        long total = 0;
        for (ShippedServer node : nodes) {
            total += node.scrape().sum("jvm_memory_used_bytes", "\"heap\"");
        }
        if (total == 0) {
            throw new IOException("the server's metrics do not give its heap");
        }
        return total;
    }

    /** The warnings and errors in the nodes' logs. */
    List<String> complaints() {
        return nodes.stream()
                .flatMap(node -> node.logged("").stream())
                .filter(line -> line.contains("WARN") || line.contains("ERROR"))
                .toList();
    }

    @Override
    public void close() throws IOException {
        for (ShippedServer node : nodes) {
            node.close();
        }
        if (postgres != null) {
            postgres.close();
        }
    }
}
