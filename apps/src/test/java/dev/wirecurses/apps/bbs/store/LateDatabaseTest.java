package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A server that starts before its PostgreSQL does. */
@Tag("slow")
class LateDatabaseTest {
    @Test
    void itIsAwaitedAndTheAccountsAreReadOnceItIsThere() throws IOException {
        String url = Backend.newUrl();
        try (Store earlier = Store.postgres(url)) {
            earlier.accounts().add(MembersTest.account("cy"));
        }
        try (Link link = new Link();
                Store store = Store.postgres(link.carrying(url))) {
            link.cut();
            assertTrue(store.start().isDown());
            assertEquals(List.of(), store.accounts().all());
            // A name must not look free just because nobody can be asked.
            assertThrows(IOException.class, () -> store.accounts().reserves("cy"));
            AtomicBoolean told = new AtomicBoolean();
            store.watchers().add(Signal.account(""), signal -> told.compareAndSet(false, !store.isDown()));
            link.mend();
            Await.until("word that it is there", told::get);
            assertEquals(1, store.accounts().all().size());
        }
    }

    @Test
    void aDatabaseThatAnswersAndRefusesIsAnError() throws IOException {
        String url = Backend.newUrl();
        Map.of(
                        url.replaceFirst("bbs:[^@]*", "bbs:hunter2"), "password authentication failed",
                        url.replaceFirst("bbs:[^@]*", "bbs"), "no password",
                        url.replaceFirst("/db\\w+", "/nowhere"), "\"nowhere\" does not exist",
                        url.replace("sslmode=disable", "sslmode=require"), "does not support SSL")
                .forEach((wrong, cause) -> {
                    try (Store store = Store.postgres(wrong)) {
                        String message = assertThrows(StoreException.Failed.class, store::start)
                                .getMessage();
                        assertTrue(message.contains(cause) && !message.contains("hunter2"), message);
                    }
                });
    }

    @Test
    void aHostWithNoAddressIsAnErrorUnlessItHasWorkedBefore() {
        String url = "postgresql://bbs:hunter2@database.invalid/bbs";
        try (Store first = Store.postgres(url);
                Store later = Store.postgres(url)) {
            String message =
                    assertThrows(StoreException.Failed.class, first::start).getMessage();
            assertTrue(message.contains("its host is not known") && !message.contains("hunter2"), message);
            assertTrue(later.start(true).isDown());
        }
    }
}
