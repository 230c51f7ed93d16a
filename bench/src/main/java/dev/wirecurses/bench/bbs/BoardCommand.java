package dev.wirecurses.bench.bbs;

import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.testing.Folders;
import dev.wirecurses.testing.Postgres;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench board}. The two sizes take turns, so that whatever else the machine does falls on both alike. */
@Command(name = "board", description = "Time the BBS's queries on a board of a thousand posts and on one of a million.")
public final class BoardCommand implements Callable<Integer> {
    private static final int FEW = 1000;
    private static final int POSTS_IN_TOPIC = 10;
    private static final int PAGE = 100;
    private static final int WARM_ROUNDS = 300;
    private static final int ROUNDS = 301;
    private static final Duration LONGEST_TIMING = Duration.ofSeconds(3);
    private static final String READER = "reader";

    enum Kind {
        SQLITE,
        POSTGRESQL
    }

    private interface Query {
        List<?> run(Store store, int posts);
    }

    @Option(names = "--posts", description = "The larger board's size (default: ${DEFAULT-VALUE}).")
    int many = 1_000_000;

    @Option(names = "--database", description = "sqlite or postgresql (default: both).")
    List<Kind> kinds = new ArrayList<>();

    /** For picocli. */
    public BoardCommand() {}

    @Override
    public Integer call() throws IOException {
        if (many < FEW || many % POSTS_IN_TOPIC != 0) {
            System.err.println("bench: --posts must be a multiple of " + POSTS_IN_TOPIC + ", and at least " + FEW);
            return 2;
        }
        Path folder = Files.createTempDirectory("board");
        try {
            for (Kind kind : kinds.isEmpty() ? List.of(Kind.values()) : kinds) {
                if (kind == Kind.SQLITE) {
                    compare(
                            kind,
                            Store.sqlite(folder.resolve("few.db")),
                            Store.sqlite(folder.resolve("many.db")),
                            folder);
                } else {
                    try (Postgres server = Postgres.start()) {
                        compare(
                                kind,
                                Store.postgres(server.newDatabase()),
                                Store.postgres(server.newDatabase()),
                                folder);
                    }
                }
            }
        } finally {
            Folders.delete(folder);
        }
        return 0;
    }

    private void compare(Kind kind, Store small, Store large, Path folder) throws IOException {
        try (small;
                large) {
            fill(small, FEW, folder);
            long start = System.nanoTime();
            fill(large, many, folder);
            System.out.printf(
                    Locale.ROOT,
                    "%s: made and imported %d posts in %.0f s%n%-20s %10d %10d  ratio%n",
                    kind.name().toLowerCase(Locale.ROOT),
                    many,
                    (System.nanoTime() - start) / 1e9,
                    "median ms",
                    FEW,
                    many);
            queries().forEach((name, query) -> time(name, query, small, large));
        }
    }

    private static Map<String, Query> queries() {
        Map<String, Query> queries = new LinkedHashMap<>();
        queries.put("list the boards", (store, posts) -> store.boards().all(READER));
        queries.put("open a board", (store, posts) -> store.topics().page(READER, 1, Long.MAX_VALUE, PAGE));
        queries.put("its last page", (store, posts) -> store.topics().page(READER, 1, FEW + 1, PAGE));
        queries.put("open a thread", (store, posts) -> store.posts().page("", posts / POSTS_IN_TOPIC / 2, 1, PAGE));
        queries.put("find a rare word", (store, posts) -> store.posts().search("", "n500n", Long.MAX_VALUE, PAGE));
        queries.put("find a common word", (store, posts) -> store.posts().search("", "modem", Long.MAX_VALUE, PAGE));
        return queries;
    }

    private void time(String name, Query query, Store small, Store large) {
        List<Long> few = new ArrayList<>();
        List<Long> lots = new ArrayList<>();
        long start = System.nanoTime();
        while (few.size() < WARM_ROUNDS + ROUNDS
                && (few.size() < 10 || System.nanoTime() - start < LONGEST_TIMING.toNanos())) {
            few.add(nanos(query, small, FEW));
            lots.add(nanos(query, large, many));
        }
        System.out.printf(
                Locale.ROOT,
                "%-20s %10.3f %10.3f %6.2f%n",
                name,
                millis(few),
                millis(lots),
                millis(lots) / millis(few));
    }

    private static long nanos(Query query, Store store, int posts) {
        long start = System.nanoTime();
        if (query.run(store, posts).isEmpty()) {
            throw new IllegalStateException("a query found nothing in " + store);
        }
        return System.nanoTime() - start;
    }

    /** The median of the second half; the first is the warm-up. */
    private static double millis(List<Long> times) {
        List<Long> warm = times.stream().skip(times.size() / 2).sorted().toList();
        return warm.get(warm.size() / 2) / 1e6;
    }

    /** One board, of which the reader has read the oldest thread and none of the rest. */
    private static void fill(Store store, int posts, Path folder) throws IOException {
        Path file = folder.resolve("export.jsonl");
        int topics = posts / POSTS_IN_TOPIC;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("""
                    {"format":"wirecurses-bbs","version":1}
                    {"members":{"name":"reader","folded":"reader","outline":"reader","password_hash":"","sysop":0,\
                    "banned":0,"ban_reason":"","changed":0,"joined":0,"calls":0,"last_call":0,"post_debt":0,"chat_debt":0}}
                    {"boards":{"id":1,"name":"b","folded":"b","description":"","place":1,"read_only":0,\
                    "topics":%d,"posts":%d}}
                    """.formatted(topics, posts));
            for (int topic = 1; topic <= topics; topic++) {
                out.write("""
                        {"topics":{"id":%d,"board":1,"subject":"A subject","author":"reader","posts":%d,"last_post":%d,\
                        "last_author":"reader","last_time":0}}
                        """.formatted(topic, POSTS_IN_TOPIC, topic * POSTS_IN_TOPIC));
            }
            for (int post = 0; post < posts; post++) {
                out.write("""
                        {"posts":{"id":%1$d,"topic":%2$d,"number":%3$d,"author":"reader",\
                        "body":"My modem says n%1$dn when it is cold.","written":0,"token":"%1$d"}}
                        """.formatted(post + 1, post / POSTS_IN_TOPIC + 1, post % POSTS_IN_TOPIC + 1));
            }
            out.write("{\"rows\":" + (2 + topics + posts) + "}\n");
        }
        store.archives().load(file);
        store.topics().markRead(READER, 1, POSTS_IN_TOPIC);
    }
}
