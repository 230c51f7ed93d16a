package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Account;
import dev.wirecurses.server.SshKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MembersTest extends OnBothDatabases {
    static final String HASH =
            Account.named("x").withPassword("a password").passwordHash().orElseThrow();
    static final SshKey KEY =
            SshKey.parse("ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f");

    static Account account(String name) {
        return Account.named(name).withPasswordHash(HASH).withRoles(Set.of("bbs"));
    }

    @Test
    void noNameCanBeTakenForAnother() throws IOException {
        assertTrue(store.accounts().add(account("Will.Horn")));
        for (String name : List.of("will.horn", "WilI.Horn", "Wi11_H0rn", "Will-Hom", "VVill.Horn_", "Sys0p", "BOB")) {
            assertFalse(store.accounts().add(account(name)), name);
        }
        assertEquals(List.of(account("Will.Horn")), List.copyOf(store.accounts().all()));
        assertEquals(Optional.of(account("Will.Horn")), store.accounts().find("WILL.HORN"));
        assertEquals(Optional.empty(), store.accounts().find("bob"), "bob's account is the operator's");
    }

    @Test
    void oneOfManyWhoSignUpAtOnceGetsTheName() {
        AtomicInteger winners = new AtomicInteger();
        together(6, index -> {
            try {
                winners.addAndGet(
                        store.accounts()
                                        .add(account(
                                                List.of("lil", "LIL", "l1l").get(index % 3)))
                                ? 1
                                : 0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertEquals(1, winners.get());
    }

    @Test
    void oneMembersLinkDoesNotKeepAnotherFromLinkingTheSameKey() throws IOException {
        Account cy = account("cy").withKeys(Set.of(KEY)).withStanding("id=1 unproved=" + KEY.fingerprint());
        Account dee = account("dee").withKeys(Set.of(KEY));
        store.accounts().add(account("cy"));
        store.accounts().add(account("dee"));
        assertTrue(store.accounts().update("CY", account -> cy));
        assertTrue(store.accounts().update("dee", account -> dee));
        assertEquals(Set.of(cy, dee), Set.copyOf(store.accounts().all()));
        assertFalse(store.accounts().update("nobody", account -> account));
    }

    @Test
    void aBanReachesTheAccountAndLiftingItTakesItAway() throws IOException {
        store.accounts().add(account("cy"));
        store.sanctions().impose("sue", "cy", Sanction.Kind.BAN, Term.FOR_EVER, "spam", false);
        assertEquals(
                Optional.of("You are banned from this board. The reason: spam"),
                store.accounts().find("cy").orElseThrow().ban());
        store.sanctions().lift("sue", "cy", Sanction.Kind.BAN);
        assertEquals(Optional.of(account("cy")), store.accounts().find("cy"));
    }

    @Test
    void aRemovedAccountLeavesItsPostsAndNobodyInheritsItsName() throws IOException {
        store.accounts().add(account("cy").withKeys(Set.of(KEY)));
        store.members().appoint("cy", true);
        Post post = start("cy", "Hello", "Still here");
        assertTrue(store.accounts().remove("CY"));
        assertFalse(store.accounts().remove("cy"));
        assertFalse(store.accounts().remove("ada"), "an operator's account is not the BBS's to remove");
        assertEquals(List.of(), List.copyOf(store.accounts().all()));
        assertEquals(List.of("Still here"), bodies(post));
        assertFalse(store.accounts().add(account("cy")));
        assertTrue(store.accounts().reserves("CY")
                && store.accounts().reserves("ada")
                && !store.accounts().reserves("zed"));
        Member left = store.members().enrol("cy");
        assertTrue(left.signedUp() && !left.sysop());
    }

    private List<Letter> letters(String member, Mail.Folder folder) {
        return store.mail().page(member, folder, NEWEST, 10);
    }

    @Test
    void onlyItsSenderAndRecipientCanReachALetter() {
        String token = token();
        together(2, index -> store.mail().send("ada", Draft.letter(0, "BOB", "Psst", "secret"), token));
        assertEquals(1, letters("bob", Mail.Folder.INBOX).size());
        Letter letter = letters("bob", Mail.Folder.INBOX).get(0);
        for (Mail.Folder folder : Mail.Folder.values()) {
            assertEquals(List.of(), letters("sue", folder));
            assertEquals(List.of(), letters("", folder));
            store.mail().delete("sue", folder, letter.id());
        }
        store.mail().markRead("sue", letter.id());
        assertEquals(List.of(), found("secret"));
        assertEquals(1, store.mail().unread("bob"));

        store.mail().delete("bob", Mail.Folder.INBOX, letter.id());
        assertEquals(0, store.mail().unread("bob"));
        assertEquals(List.of(), letters("bob", Mail.Folder.INBOX));
        assertEquals("secret", letters("ada", Mail.Folder.SENT).get(0).body());
        assertRefused(
                "Nobody here is called zed", () -> store.mail().send("ada", Draft.letter(0, "zed", "x", "x"), token()));
    }

    @Test
    void theBannedAndGuestsWriteNothing() {
        Post post = start("ada", "x", "x");
        store.sanctions().impose("sue", "BOB", Sanction.Kind.BAN, Term.FOR_EVER, "spam", false);
        assertRefused("banned", () -> reply("bob", post, "x"));
        assertRefused("banned", () -> store.mail().send("bob", Draft.letter(0, "ada", "x", "x"), token()));
        assertRefused("banned", () -> store.chat().say("bob", "lobby", "x", token()));
        assertRefused("Log in", () -> reply("", post, "x"));
        store.sanctions().lift("sue", "bob", Sanction.Kind.BAN);
        assertEquals(2, reply("bob", post, "sorry").number());
    }

    @Test
    void onlyASysopModerates() {
        Post post = start("bob", "x", "x");
        List<Executable> requests = List.of(
                () -> store.moderation().removePost("ada", post),
                () -> store.moderation().removeTopic("ada", post.topic()),
                () -> store.sanctions().impose("ada", "bob", Sanction.Kind.BAN, Term.FOR_EVER, "", true),
                () -> store.sanctions().lift("ada", "bob", Sanction.Kind.BAN),
                () -> store.boards().add("ada", new Boards.Details("Mine", "", false, false)),
                () -> store.boards().edit("ada", GENERAL, new Boards.Details("Mine", "", false, false)),
                () -> store.boards().move("ada", GENERAL, 1),
                () -> store.boards().delete("ada", GENERAL),
                () -> store.posts().send("ada", Draft.topic(NOTICES, "x", "x"), token()));
        requests.forEach(request -> assertRefused("sysop", request));
        assertRefused(
                "cannot be banned",
                () -> store.sanctions().impose("sue", "sue", Sanction.Kind.BAN, Term.FOR_EVER, "", false));
        assertEquals(
                1,
                store.posts()
                        .send("sue", Draft.topic(NOTICES, "x", "x"), token())
                        .number());
    }

    @Test
    void whatIsRemovedIsNeitherShownNorFoundNorCounted() {
        Post first = start("ada", "Kept", "kept");
        store.moderation().removePost("sue", reply("ada", first, "rude"));
        reply("bob", first, "spam");
        Post spam = start("bob", "Spam", "spam");
        store.chat().say("bob", "lobby", "spam", token());
        store.sanctions().impose("sue", "bob", Sanction.Kind.BAN, Term.FOR_EVER, "", true);

        assertEquals(List.of("kept", "", ""), bodies(first));
        assertEquals(List.of(), found("rude"));
        assertEquals(List.of(), found("spam"));
        assertEquals(List.of(), store.chat().after("lobby", 0));
        assertEquals(List.of(1L, 1L), List.of(general("").topics(), general("").posts()));
        assertRefused("has been removed", () -> reply("ada", spam, "x"));
        store.moderation().removeTopic("sue", first.topic());
        assertEquals(List.of(0L, 0L), List.of(general("").topics(), general("").posts()));
    }

    @Test
    void aSysopManagesBoards() {
        start("ada", "x", "doomed");
        store.boards().add("sue", new Boards.Details("Radio", "On the air", false, false));
        assertRefused(
                "board of that name", () -> store.boards().add("sue", new Boards.Details("RADIO", "", false, false)));
        store.boards().move("sue", 4, -9);
        store.boards().edit("sue", NOTICES, new Boards.Details("News", "", false, false));
        store.boards().delete("sue", GENERAL);
        assertEquals(
                List.of("Radio", "Workshop", "News"),
                store.boards().all("").stream().map(Board::name).toList());
        assertEquals(List.of(), store.database.read(sql -> sql.engine.search(sql, "", Phrase.of("doomed"), NEWEST, 1)));
        assertRefused("has been deleted", () -> start("ada", "x", "x"));
    }

    @Test
    void aNodesCallersGoWithItsLease() throws IOException {
        Caller ada = new Caller("1", "ada", "ssh", "Reading", Instant.EPOCH);
        assertFalse(store.callers().renew("one"));
        store.callers().update("one", List.of(), List.of(ada));
        assertTrue(store.callers().renew("one"));
        assertEquals(List.of(ada), store.callers().all());

        Backend.execute(store.database.engine, "UPDATE nodes SET renewed = renewed - 11000");
        assertEquals(List.of(), store.callers().all());
        store.callers().renew("two");
        assertFalse(store.callers().renew("one"), "a node that was given up must learn that it was");
    }
}
