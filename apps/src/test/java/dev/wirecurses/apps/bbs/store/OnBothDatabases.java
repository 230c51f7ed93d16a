package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a class's tests on each database, each on a new board with the members ada, bob and the sysop sue. */
@ParameterizedClass
@EnumSource(Backend.class)
abstract class OnBothDatabases {
    static final long GENERAL = 1;
    static final long NOTICES = 3;
    static final long NEWEST = Long.MAX_VALUE;

    @Parameter
    Backend backend;

    @TempDir
    Path folder;

    Supplier<Store> opener;
    Store store;

    @BeforeEach
    void open() throws IOException {
        opener = backend.newDatabase(folder);
        store = opener.get();
        Stream.of("ada", "bob", "sue").forEach(store.members()::enrol);
        store.members().appoint("sue", true);
    }

    @AfterEach
    void close() {
        store.close();
    }

    static String token() {
        return UUID.randomUUID().toString();
    }

    Post start(String author, String subject, String body) {
        return store.posts().send(author, Draft.topic(GENERAL, subject, body), token());
    }

    Post reply(String author, Post to, String body) {
        return store.posts().send(author, Draft.reply(to.topic(), "", body), token());
    }

    List<String> bodies(Post of) {
        return store.posts().page("", of.topic(), 1, 100).stream()
                .map(Post::body)
                .toList();
    }

    List<String> found(String query) {
        return store.posts().search("", query, NEWEST, 100).stream()
                .map(Post::body)
                .toList();
    }

    Board general(String reader) {
        return store.boards().all(reader).get(0);
    }

    static void assertRefused(String words, Executable request) {
        String message = assertThrows(StoreException.Refused.class, request).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** Runs so many pieces of work at the same time. */
    static void together(int count, IntConsumer work) {
        IntStream.range(0, count)
                .mapToObj(
                        index -> CompletableFuture.runAsync(() -> work.accept(index), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
