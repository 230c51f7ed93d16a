package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.AccountException;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SignUpsTest extends OnBothDatabases {
    /** Adds an account as the server does, which can only say that the name is taken or the store has failed. */
    private void signUp(String name, String code) throws AccountException {
        store.signUps().apply(code, "I am " + name, () -> {
            try {
                if (!store.accounts().add(MembersTest.account(name))) {
                    throw new AccountException(AccountException.Reason.NAME_TAKEN, "taken");
                }
            } catch (IOException e) {
                throw new AccountException(AccountException.Reason.UNAVAILABLE, "unavailable");
            }
        });
    }

    private Set<String> roles(String name) throws IOException {
        return store.accounts().find(name).orElseThrow().roles();
    }

    @Test
    void aNewcomerWaitsWithoutTheRoleUntilASysopApproves() throws Exception {
        assertRefused("Only a sysop", () -> store.signUps().setMode("ada", SignUps.Mode.APPROVAL));
        store.signUps().setMode("sue", SignUps.Mode.APPROVAL);
        List<String> told = new ArrayList<>();
        store.watchers().add(Signal.member(""), signal -> told.add(signal.subject()));
        signUp("cy", "");
        assertEquals(List.of("sue"), told);
        signUp("dee", "");
        assertEquals(
                List.of(2L, 0L),
                Stream.of("sue", "ada")
                        .map(name -> store.news().of(name).waiting())
                        .toList());
        assertEquals("I am cy", store.signUps().waiting("sue").get(0).note());
        assertEquals(Set.of(MemberAccounts.APPLICANT), roles("cy"));
        assertTrue(store.members().admit("cy", roles("cy")).waiting());
        assertRefused("yet to approve", () -> start("cy", "x", "x"));
        assertRefused("yet to approve", () -> store.chat().say("cy", "lobby", "x", token()));
        assertRefused("Only a sysop", () -> store.signUps().approve("cy", "cy"));

        store.signUps().approve("sue", "CY");
        store.signUps().decline("sue", "dee");
        assertEquals(Set.of(MemberAccounts.ROLE, MemberAccounts.APPLICANT), roles("cy"));
        assertEquals("cy", start("cy", "x", "x").author());
        assertEquals(Optional.empty(), store.accounts().find("dee"));
        assertRefused("not waiting", () -> store.signUps().approve("sue", "dee"));
    }

    @Test
    void anInvitationLetsInNoMoreThanItIsFor() throws Exception {
        store.signUps().setMode("sue", SignUps.Mode.INVITATION);
        assertRefused("need an invitation", () -> signUp("cy", " "));
        assertThrows(IOException.class, () -> store.accounts().add(MembersTest.account("cy")));
        String code = store.invitations().create("sue", 2, Term.FOR_EVER, "");
        String copied = " " + code.toLowerCase(Locale.ROOT).replace('-', ' ').replace('0', 'o');
        together(5, index -> {
            try {
                signUp("new" + "abcde".charAt(index), copied);
            } catch (StoreException.Refused | AccountException e) {
                assertTrue(e.getMessage().contains("used up"), e::toString);
            }
        });
        assertEquals(2, store.accounts().all().size());

        String late = store.invitations().create("sue", 1, new Term(Duration.ofMillis(1)), "");
        String revoked = store.invitations().create("sue", 1, Term.FOR_EVER, "");
        store.invitations().revoke("sue", revoked);
        Await.until("no invitation", () -> store.invitations().all("sue").isEmpty());
        assertRefused("out of date", () -> signUp("cy", late));
        assertRefused("wrong", () -> signUp("cy", revoked));

        String good = store.invitations().create("sue", 1, Term.FOR_EVER, "");
        store.signUps().setMode("sue", SignUps.Mode.CLOSED);
        assertRefused("no new members", () -> signUp("cy", good));
        store.signUps().setMode("sue", SignUps.Mode.APPROVAL);
        signUp("cy", good);
        assertEquals(Set.of(MemberAccounts.ROLE), roles("cy"));
    }

    @Test
    void aCodeThatGoesDuringASignUpIsRefusedAndNoFailureOfTheStore() {
        store.signUps().setMode("sue", SignUps.Mode.INVITATION);
        String code = store.invitations().create("sue", 1, Term.FOR_EVER, "");
        SignUps.Request late = () -> {
            store.invitations().revoke("sue", code);
            assertFalse(assertDoesNotThrow(() -> store.accounts().add(MembersTest.account("cy"))));
            throw new AccountException(AccountException.Reason.NAME_TAKEN, "taken");
        };
        assertRefused("used up", () -> store.signUps().apply(code, "", late));
        assertTrue(store.members().find("cy").isEmpty());
    }

    @Test
    void aMemberIsAdmittedThoughNothingCanBeWritten() throws IOException {
        Backend.execute(
                store.database.engine,
                backend == Backend.SQLITE
                        ? "CREATE TRIGGER no_room BEFORE UPDATE ON members BEGIN SELECT RAISE(ABORT, 'full'); END"
                        : "ALTER TABLE members ADD CHECK (calls = 0)");
        assertThrows(StoreException.Failed.class, () -> store.members().recordCall("ada"));
        assertEquals("ada", store.members().admit("ADA", Set.of()).name());
    }

    @Test
    void aClosedAccountLeavesNothingForANamesake() throws Exception {
        signUp("cy", "");
        Post post = start("cy", "Mine", "stays");
        store.mail().send("ada", Draft.letter(0, "cy", "To", "kept by ada"), token());
        store.mail().send("cy", Draft.letter(0, "cy", "Note", "private"), token());
        store.drafts().save("cy", Draft.topic(GENERAL, "Half", "private"), token());
        store.members().close("cy", false);

        store.drafts().save("cy", Draft.topic(GENERAL, "Late", "private"), token());
        store.archives().export(folder.resolve("all"));
        String all = Files.readString(folder.resolve("all"));
        assertFalse(all.contains("\"body\":\"private\"") || all.contains("argon2"), all);
        assertEquals(List.of("stays"), bodies(post));
        assertEquals(1, store.mail().page("ada", Mail.Folder.SENT, NEWEST, 9).size());
        assertFalse(store.accounts().add(MembersTest.account("CY")));
        assertRefused("closed", () -> store.members().admit("cy", Set.of(MemberAccounts.ROLE)));
        assertRefused("closed", () -> start("cy", "x", "x"));
        assertRefused("no account", () -> store.mail().send("ada", Draft.letter(0, "cy", "x", "x"), token()));
        assertRefused("only sysop", () -> store.members().close("sue", false));

        store.members().reopen("cy");
        assertEquals(
                List.of(),
                store.mail().page(store.members().admit("cy", Set.of()).name(), Mail.Folder.INBOX, NEWEST, 9));
    }
}
