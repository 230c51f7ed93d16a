package dev.wirecurses.apps.bbs.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What is removed must be gone from the bytes of a SQLite database, of its log and of a backup. */
class ErasureTest {
    /** The index leaves out the start that a word shares with the one before it, so only the end is looked for. */
    private static final String WORD = "zzsecretive";

    private static final String TRACE = "secretive";

    @TempDir
    Path folder;

    private Path file;
    private Store store;

    @BeforeEach
    void open() {
        file = folder.resolve("bbs.db");
        store = Store.sqlite(file).start();
        Stream.of("ada", "bob", "sue").forEach(store.members()::enrol);
        store.members().appoint("sue", true);
    }

    @AfterEach
    void close() {
        store.close();
    }

    private static String token() {
        return UUID.randomUUID().toString();
    }

    private Post post(String subject, String body) {
        return store.posts().send("ada", Draft.topic(1, subject, body), token());
    }

    private static boolean holds(Path database, String text) throws IOException {
        for (Path part : List.of(database, Path.of(database + "-wal"))) {
            if (Files.exists(part) && Files.readString(part, ISO_8859_1).contains(text)) {
                return true;
            }
        }
        return false;
    }

    private Path backup() throws IOException {
        Path backup = folder.resolve(token());
        store.archives().backup(backup);
        return backup;
    }

    private void assertErasedBy(Runnable removal) throws IOException {
        assertTrue(holds(file, TRACE));
        removal.run();
        assertFalse(holds(file, TRACE), "in the database");
        assertFalse(holds(backup(), TRACE), "in a backup");
    }

    @Test
    void aPostAndItsDraft() throws IOException {
        Post first = post("Hello", "stays");
        Draft draft = Draft.reply(first.topic(), "", ("padding ".repeat(900) + WORD + " ").repeat(2));
        store.drafts().save("bob", draft, "t");
        Post reply = store.posts().send("bob", draft, "t");
        assertErasedBy(() -> store.moderation().removePost("sue", reply));
        assertEquals(1, store.posts().search("", "stays", Long.MAX_VALUE, 9).size());
    }

    @Test
    void aThreadWithItsSubject() throws IOException {
        Post post = post(WORD, WORD);
        assertErasedBy(() -> store.moderation().removeTopic("sue", post.topic()));
    }

    @Test
    void whatAnAuthorEditsOutOrDeletes() throws IOException {
        Post edited = post("Hello", WORD);
        Post deleted = post(WORD, "x");
        store.posts().send("bob", Draft.reply(deleted.topic(), "", "stays"), token());
        assertErasedBy(() -> {
            store.posts().send("ada", Draft.edit(edited).with("", "Hello", "x"), token());
            store.posts().withdraw("ada", deleted.id());
            Await.until("the wipe", () -> store.database.read(SqliteEraser::isClean));
            store.close();
            store = Store.sqlite(file);
        });
    }

    @Test
    void aBoard() throws IOException {
        post(WORD, WORD);
        assertErasedBy(() -> store.boards().delete("sue", 1));
    }

    @Test
    void aPurgedMembersPostsAndChat() throws IOException {
        post("Hello", WORD);
        store.chat().say("ada", Chat.LOBBY, WORD, token());
        assertErasedBy(() -> store.sanctions().impose("sue", "ada", Sanction.Kind.BAN, Term.FOR_EVER, "spam", true));
    }

    @Test
    void aLetterThatBothHaveDeleted() throws IOException {
        store.mail().send("ada", Draft.letter("bob", WORD).with("bob", WORD, WORD), token());
        store.mail().delete("ada", Mail.Folder.SENT, 1);
        assertErasedBy(() -> store.mail().delete("bob", Mail.Folder.INBOX, 1));
    }

    @Test
    void aDiscardedDraft() throws IOException {
        Draft draft = Draft.topic(1, WORD, WORD);
        store.drafts().save("ada", draft, "t");
        assertErasedBy(() -> store.drafts().save("ada", draft.emptied(), "t"));
    }

    @Test
    void postsThatHaveMovedBetweenPages() throws IOException {
        Random random = new Random(7);
        List<Post> posts = new ArrayList<>();
        long topic = post("Many", "first").topic();
        for (int index = 0; index < 300; index++) {
            store.database.change(sql -> sql.update("UPDATE members SET post_debt = 0"));
            String body = ("word" + index + "end ").repeat(1 + random.nextInt(random.nextBoolean() ? 20 : 150));
            posts.add(store.posts().send("bob", Draft.reply(topic, "", body), token()));
        }
        Collections.shuffle(posts, random);
        for (Post post : posts.subList(0, 250)) {
            store.moderation().removePost("sue", post);
            String word = post.body().split(" ", 2)[0];
            assertFalse(holds(file, word), word);
        }
        for (Post post : posts.subList(250, 300)) {
            assertEquals(
                    1,
                    store.posts()
                            .search("", post.body().split(" ", 2)[0], Long.MAX_VALUE, 9)
                            .size());
        }
    }

    @Test
    @Timeout(60)
    void aReaderOnlyPostponesIt() throws IOException, SQLException {
        Post post = post("Hello", WORD);
        try (Connection reader = store.database.engine.connections().getConnection()) {
            reader.setAutoCommit(false);
            new Sql(reader, store.database.engine).number("SELECT count(*) FROM posts");
            store.moderation().removePost("sue", post);
            assertTrue(holds(file, TRACE));
        }
        while (holds(file, TRACE)) {
            store.members().recordCall("ada");
        }
    }

    @Test
    void whatWasRemovedInTheFirstFormatGoesAtTheNextStart() throws IOException, SQLException {
        store.close();
        file = Files.copy(FormatTest.FIXTURES.resolve("format-1.db"), folder.resolve("old.db"));
        SqliteEngine engine = new SqliteEngine(file);
        try (Connection connection = engine.connections().getConnection()) {
            // The statements with which that format's release wrote and removed a post.
            Sql sql = new Sql(connection, engine);
            sql.update("PRAGMA secure_delete = OFF");
            for (String body : List.of((WORD + " ").repeat(900), "")) {
                sql.update("UPDATE posts SET body = ? WHERE number = 3", body);
                sql.update(engine.indexing(), 3, body);
            }
        }
        store = Store.sqlite(file);
        assertFalse(holds(backup(), TRACE), "in a backup made before any start");
        assertErasedBy(store::start);
        FormatTest.assertHoldsTheFixture(store);
    }
}
