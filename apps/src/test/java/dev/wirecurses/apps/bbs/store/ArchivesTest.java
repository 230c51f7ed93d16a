package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest extends OnBothDatabases {
    private Path filledExport() throws IOException {
        store.accounts().add(MembersTest.account("cy").withKeys(Set.of(MembersTest.KEY)));
        Post first = start("ada", "Héllo", "one \"quoted\"\n\u2028\\ 日本 😀");
        reply("cy", first, "two");
        store.moderation().removePost("sue", reply("bob", first, "three"));
        store.boards().markRead("bob", GENERAL);
        store.mail().send("ada", Draft.letter(0, "bob", "Psst", "secret"), token());
        store.drafts().save("cy", Draft.letter("ada", "Half"), token());
        store.chat().say("ada", "lobby", "hi", token());
        store.chat().setTopic("ada", "radio", "On the air");
        store.chat().whisper("ada", "bob", "psst", token());
        store.signUps().setMode("sue", SignUps.Mode.APPROVAL);
        store.accounts().add(MembersTest.account("dee"));
        store.invitations().create("sue", 2, Term.parse("1w"), "the club");
        store.boards().edit("sue", NOTICES, new Boards.Details("Staff", "", false, true));
        store.boardMembers().set("sue", NOTICES, "bob", BoardMembers.Rank.MODERATOR);
        store.posts().send("ada", Draft.edit(first).with("", "Héllo", first.body() + "!"), token());
        store.reports().file("bob", first.id(), "rude");
        store.moderation().pin("sue", first.topic(), true);
        store.sanctions().impose("sue", "cy", Sanction.Kind.MUTE, Term.parse("1d"), "calm down", false);
        store.ignores().add("bob", "cy");
        store.bulletins().markSeen("ada", "news");
        store.members().setDisplayName("ada", "Ада");
        store.members().setZone("ada", "Warsaw");
        store.members().number("bob");
        return export(store);
    }

    private Path export(Store from) throws IOException {
        Path file = folder.resolve(token() + ".jsonl");
        from.archives().export(file);
        return file;
    }

    private static List<String> sorted(Path file) throws IOException {
        return Files.readAllLines(file).stream().sorted().toList();
    }

    @Test
    void anExportOrABackupMovesEverythingToEitherDatabase() throws IOException {
        Path export = filledExport();
        for (String table : Export.TABLES) {
            assertTrue(Files.readString(export).contains("{\"" + table + "\":"), table);
        }
        Path backup = folder.resolve("backup.db");
        store.archives().backup(backup);
        byte[] untouched = Files.readAllBytes(backup);
        for (Backend target : Backend.values()) {
            for (Path file : List.of(export, backup)) {
                try (Store copy = target.newDatabase(folder).get()) {
                    copy.signUps().setMode(Moderation.OPERATOR, SignUps.Mode.CLOSED);
                    copy.archives().load(file);
                    assertEquals(sorted(export), sorted(export(copy)));
                    assertEquals(
                            1, copy.posts().search("", "hello 日本", NEWEST, 9).size());
                    assertEquals(
                            4,
                            copy.posts()
                                    .send("ada", Draft.topic(GENERAL, "x", "x"), token())
                                    .id());
                    assertEquals(
                            List.of(1L, 2L),
                            Stream.of("BOB", "ada").map(copy.members()::number).toList());
                    copy.mail().send("ada", Draft.letter(0, "bob", "x", "x"), token());
                    copy.boards().add("sue", new Boards.Details("More", "", false, false));
                }
            }
        }
        assertArrayEquals(untouched, Files.readAllBytes(backup));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)));
    }

    @Test
    void aFaultyImportChangesNothingAndASecondIsRefused() throws IOException {
        Path export = filledExport();
        String text = Files.readString(export);
        Map<String, String> faults = Map.of(
                "",
                "neither an export nor a backup",
                text.substring(0, text.lastIndexOf("{\"rows\"")),
                "cut short",
                text.substring(0, text.length() - 40),
                "cut short",
                text + text,
                "added to",
                text.replace("\"version\":" + Export.VERSION, "\"version\":99"),
                "newer release",
                text.replace("{\"rooms\"", "{\"nodes\""),
                "known table",
                text.replace("\"number\":2", "\"number\":\"2\""),
                "whole number for \"number\"",
                text.replace("\"sender\":\"ada\"", "\"sender\":\"zed\""),
                "letters before line",
                text.replace("$argon2id", "$md5"),
                "account of cy is damaged");
        try (Store copy = backend.newDatabase(folder).get()) {
            List<String> empty = sorted(export(copy));
            for (Map.Entry<String, String> fault : faults.entrySet()) {
                Path file = Files.writeString(folder.resolve("faulty"), fault.getKey());
                String message = assertThrows(
                                Exception.class, () -> copy.archives().load(file))
                        .getMessage();
                assertTrue(message.contains(fault.getValue()), message);
                assertEquals(empty, sorted(export(copy)));
            }
            String windows = "\uFEFF" + text.replace("\n", "\r\n");
            copy.archives().load(Files.writeString(folder.resolve("saved"), windows, StandardCharsets.UTF_16LE));
            assertTrue(assertThrows(IOException.class, () -> copy.archives().load(export))
                    .getMessage()
                    .contains("has members"));
            assertEquals(sorted(export), sorted(export(copy)));
        }
    }

    @Test
    void noTableIsLeftOutOfAnExportByMistake() {
        Set<String> tables = new TreeSet<>(store.database.read(Schema::tables));
        tables.removeIf(name -> name.matches("post_words.*|flyway_schema_history|sqlite_.*|nodes|callers"));
        assertEquals(new TreeSet<>(Export.TABLES), tables);
    }

    @Test
    void noFileIsWrittenOver() throws IOException {
        Path file = Files.writeString(folder.resolve("precious"), "mine");
        assertThrows(IOException.class, () -> store.archives().backup(file));
        assertThrows(IOException.class, () -> store.archives().export(file));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws IOException {
        List<String> before = sorted(filledExport());
        Engine engine = store.database.engine;
        store.close();
        Backend.execute(engine, "UPDATE flyway_schema_history SET version = '99' WHERE version = '1.1'");
        Path file = Path.of(engine.toString());
        byte[] bytes = backend == Backend.SQLITE ? Files.readAllBytes(file) : null;
        try (Store newer = opener.get()) {
            String message =
                    assertThrows(StoreException.Failed.class, newer::start).getMessage();
            assertTrue(message.contains("format 99, from a newer release"), message);
            assertThrows(StoreException.Failed.class, () -> newer.members().enrol("eve"));
        }
        if (bytes != null) {
            assertArrayEquals(bytes, Files.readAllBytes(file));
        }
        Backend.execute(engine, "UPDATE flyway_schema_history SET version = '1.1' WHERE version = '99'");
        store = opener.get();
        assertEquals(before, sorted(export(store)));
    }

    @Test
    void someoneElsesDatabaseIsRefused() throws IOException {
        try (Store foreign = backend.newDatabase(folder).get()) {
            Backend.execute(foreign.database.engine, "CREATE TABLE invoices (id BIGINT)");
            assertTrue(assertThrows(StoreException.Failed.class, foreign::start)
                    .getMessage()
                    .contains("not the BBS's"));
        }
    }

    /** The fixtures were written by the first release. Later ones must go on reading them: never make them afresh. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1.db", "format-1.jsonl"})
    void theFirstFormatIsStillRead(String name) throws IOException {
        try (Store old = backend.newDatabase(folder).get()) {
            old.signUps().setMode(Moderation.OPERATOR, SignUps.Mode.CLOSED);
            old.archives().load(FormatTest.FIXTURES.resolve(name));
            assertEquals(SignUps.Mode.CLOSED, old.signUps().mode());
            FormatTest.assertHoldsTheFixture(old);
        }
    }
}
