package dev.wirecurses.bench.bbs;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** {@code bench cluster}. */
@Command(
        name = "cluster",
        description = "Post and chat through HAProxy on two nodes, kill one, and count what is lost.")
public final class ClusterCommand implements Callable<Integer> {
    private static final int CALLERS = 8;
    private static final int POSTS_EACH = 20;
    private static final int POSTS_AFTER_REDIAL = 8;
    private static final int LEAST_POSTS = 100;
    private static final int VICTIM = 1;

    private interface Step {
        void take(Regular member) throws IOException;
    }

    private final Set<String> confirmed = ConcurrentHashMap.newKeySet();
    private final long start = System.nanoTime();

    /** For picocli. */
    public ClusterCommand() {}

    @Override
    public Integer call() {
        if (!Vterm.isAvailable()) {
            System.err.println("bench: libvterm is not installed; bin/test installs it");
            return 1;
        }
        try (Cluster cluster = new Cluster();
                Store store = Store.postgres(cluster.database())) {
            cluster.start();
            note("PostgreSQL, two nodes and HAProxy are up");
            drill(cluster, store);
            Tally tally = Tally.of(confirmed, storedPosts(store));
            System.out.println(tally);
            return tally.posts() >= LEAST_POSTS && tally.lost() == 0 && tally.duplicated() == 0 ? 0 : 1;
        } catch (IOException | AssertionError e) {
            System.err.println("bench: the drill failed: " + e.getMessage());
            return 1;
        }
    }

    private void drill(Cluster cluster, Store store) throws IOException {
        List<Regular> all = new ArrayList<>();
        for (int index = 0; index < CALLERS; index++) {
            all.add(new Regular(
                    cluster, "caller" + (char) ('a' + index), index % 2 == 0 ? Protocol.SSH : Protocol.TELNET));
        }
        finish(begin(all, Regular::signUp));
        List<Regular> victims = all.stream()
                .filter(member -> cluster.nodeOf(member.name) == VICTIM)
                .toList();
        List<Regular> survivors =
                all.stream().filter(member -> !victims.contains(member)).toList();
        check(!victims.isEmpty() && !survivors.isEmpty(), "the proxy sent every caller to one node");
        note("callers signed up by ssh and telnet: " + survivors.size() + " on node 1, " + victims.size()
                + " on node 2");

        finish(begin(all, member -> member.awaitOnline(CALLERS)));
        finish(begin(all, member -> member.chat(all)));
        note("chat crossed nodes: each caller saw all " + CALLERS + " lines");

        List<CompletableFuture<Void>> posting = begin(survivors, member -> member.post(POSTS_EACH, confirmed::add));
        List<CompletableFuture<Void>> doomed = begin(victims, this::postUntilDropped);
        Await.until("posts to be confirmed", () -> confirmed.size() >= CALLERS * POSTS_EACH / 3);
        cluster.kill(VICTIM);
        note("killed node 2 with SIGKILL, at " + confirmed.size() + " confirmed posts");
        finish(posting);
        finish(doomed);

        finish(begin(survivors, member -> member.awaitOnline(survivors.size())));
        Set<String> online = store.callers().all().stream().map(Caller::name).collect(Collectors.toSet());
        check(
                online.equals(survivors.stream().map(member -> member.name).collect(Collectors.toSet())),
                "online are " + online);
        note("the dead node's callers left the online list");

        finish(begin(victims, member -> {
            member.redial();
            member.post(POSTS_AFTER_REDIAL, confirmed::add);
        }));
        note("they called again, by linked key and by password, and posted on node 1");
    }

    private void postUntilDropped(Regular member) {
        try {
            member.post(POSTS_EACH, confirmed::add);
        } catch (IOException expected) {
            note(member.name + " was cut off while posting");
        }
    }

    private static List<CompletableFuture<Void>> begin(List<Regular> members, Step step) {
        return members.stream()
                .map(member -> CompletableFuture.runAsync(
                        () -> {
                            try {
                                step.take(member);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        work -> new Thread(work, member.name).start()))
                .toList();
    }

    private static void finish(List<CompletableFuture<Void>> steps) throws IOException {
        try {
            steps.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static List<String> storedPosts(Store store) {
        return store.topics().latest("", Integer.MAX_VALUE).stream()
                .flatMap(topic -> store.posts().page("", topic.id(), 1, Integer.MAX_VALUE).stream())
                .map(Post::body)
                .toList();
    }

    private static void check(boolean holds, String otherwise) throws IOException {
        if (!holds) {
            throw new IOException(otherwise);
        }
    }

    private void note(String text) {
        System.out.printf(Locale.ROOT, "%5.1f s  %s%n", (System.nanoTime() - start) / 1e9, text);
    }
}
