package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mail, private chat, notices of replies, drafts and names. */
@Tag("slow")
class CorrespondenceTest extends OnBothDatabases {
    private List<String> inbox(String member) {
        return store.mail().page(member, Mail.Folder.INBOX, NEWEST, 9).stream()
                .map(Letter::body)
                .toList();
    }

    private List<String> drafts() {
        return store.drafts().of("ada").stream().map(Draft::body).sorted().toList();
    }

    @Test
    void mailToSysopReachesEachSysopOnce() {
        store.members().appoint("bob", true);
        for (String body : List.of("first try", "Help")) {
            assertEquals("sysop", store.mail().send("ada", Draft.letter(0, "Sysop", "x", body), "token"));
        }
        assertEquals(List.of(List.of("Help"), List.of("Help")), List.of(inbox("sue"), inbox("bob")));
        assertEquals(
                List.of("sysop"),
                store.mail().page("ada", Mail.Folder.SENT, NEWEST, 9).stream()
                        .map(Letter::recipient)
                        .toList());
        store.mail().send("ada", Draft.letter(0, "bob", "x", "Only you"), "token");
        assertEquals(List.of(List.of(), List.of("Only you")), List.of(inbox("sue"), inbox("bob")));
    }

    @Test
    void someoneWhoIsIgnoredReachesNobodyAndCannotTell() {
        Post post = start("ada", "x", "x");
        store.ignores().add("ada", "BOB");
        assertRefused("cannot be ignored", () -> store.ignores().add("ada", "sue"));
        List<Signal> heard = new ArrayList<>();
        store.watchers().add(Signal.member("ada"), heard::add);
        for (String recipient : List.of("ada", "sue")) {
            store.mail().send("bob", Draft.letter(0, recipient, "x", "x"), token());
            store.chat().whisper("bob", recipient, "x", token());
        }
        reply("bob", post, "x");
        assertEquals(List.of(), heard);
        assertEquals(
                new News(0, List.of(), 0, 0, 0, Set.of("bob"), false),
                store.news().of("ada"));
        assertEquals(
                List.of(false, false),
                store.mail().page("bob", Mail.Folder.SENT, NEWEST, 9).stream()
                        .map(Letter::unread)
                        .toList());
        assertEquals(2, store.chat().whispers("bob", 0).size());

        store.ignores().remove("ada", "bob");
        store.chat().whisper("bob", "ada", "again", "once");
        store.chat().whisper("bob", "ada", "again", "once");
        assertEquals(1, store.news().of("ada").unreadWhispers());
        store.chat().markWhispersRead("ada", 1);
        assertEquals(News.NONE, store.news().of("ada"));
    }

    @Test
    void aReplyIsNewsToThoseItAnswersUntilTheyReadIt() {
        Post first = start("ada", "x", "x");
        Post second = reply("bob", first, "x");
        reply("sue", first, "x");
        store.members().enrol("cy");
        Set<String> told = new HashSet<>();
        store.watchers().add(Signal.member(""), signal -> told.add(signal.subject()));
        store.posts().send("cy", Draft.reply(first.topic(), "", "x").answering(second.id()), token());
        assertEquals(Set.of("ada", "bob"), told);
        store.topics().markRead("ada", first.topic(), 3);
        assertEquals(
                List.of("cy"),
                store.news().of("ada").replies().stream()
                        .map(News.Reply::author)
                        .toList());
        store.boards().markRead("bob", GENERAL);
        assertEquals(News.NONE, store.news().of("bob"));
    }

    @Test
    void twoSessionsKeepBothTheirDrafts() {
        store.drafts().save("ada", Draft.topic(GENERAL, "x", "begun"), "first");
        Draft taken = store.drafts().of("ada").get(0);
        store.drafts().save("ada", taken.with("", "x", "one way"), "second");
        assertEquals(List.of("one way"), drafts());
        store.drafts().save("ada", taken.with("", "x", "another way"), "third");
        assertEquals(List.of("another way", "one way"), drafts());

        Draft stale = store.drafts().of("ada").stream()
                .filter(draft -> draft.body().equals("one way"))
                .findFirst()
                .orElseThrow();
        store.drafts().save("ada", taken.with("", "x", "one way, and on"), "second");
        store.posts().send("ada", stale, "fourth");
        assertEquals(List.of("another way", "one way, and on"), drafts());
    }

    @Test
    void aDisplayNameAndAZoneAreKeptInTheirProperForms() {
        store.members().setDisplayName("ada", " \u0301Ада\u202e\t Лавлейс\u200b");
        assertEquals("Ада Лавлейс", start("ada", "x", "x").displayName());
        for (String disguise : List.of("Sysop", "ＳÜE", "x） bob（")) {
            assertThrows(StoreException.Refused.class, () -> store.members().setDisplayName("ada", disguise), disguise);
        }
        Map.of("new york", "America/New_York", "São Paulo", "America/Sao_Paulo", "utc", "UTC", "GMT -3:30", "UTC-03:30")
                .forEach((typed, zone) -> {
                    store.members().setZone("ada", typed);
                    assertEquals(
                            Optional.of(ZoneId.of(zone)),
                            store.members().find("ada").orElseThrow().zone());
                });
        assertRefused("such as", () -> store.members().setZone("ada", "UTC+25"));
        assertRefused("Only a sysop", () -> store.chat().setTopic("ada", "lobby", "x"));
    }

    @Test
    void searchFoldsEveryLetterAndFindsAPhraseAnywhere() {
        Map<String, String> posts = Map.of(
                "lodz", "Łódź",
                "strasse", "STRAẞE",
                "kobenhavn", "København",
                "diyarbakir", "Diyarbakır",
                "οδοσ", "Οδός",
                "\"night wire\"", "night ".repeat(300) + "night wire",
                "電話", "的是".repeat(9000) + "電話");
        posts.values().forEach(body -> start("ada", "x", body));
        start("bob", "x", "wire night 話電");
        posts.forEach((query, body) -> assertEquals(List.of(body), found(query), query));
    }
}
