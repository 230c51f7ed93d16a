package dev.wirecurses.server.internal.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordHashTest {
    @Test
    void readsAHashMadeByTheReferenceImplementation() {
        String text = "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4";
        assertTrue(PasswordHash.parse(text).matches("password"));
        assertFalse(PasswordHash.parse(text).matches("Password"));
        assertEquals(text, PasswordHash.parse(text).toString());
    }

    @Test
    void anAccentMatchesInEitherFormAndEachHashHasItsOwnSalt() {
        PasswordHash hash = PasswordHash.of("caf\u00E9");
        assertTrue(hash.matches("cafe\u0301"));
        assertNotEquals(hash.toString(), PasswordHash.of("caf\u00E9").toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hunter2",
                "$argon2id$v=19$m=99999999,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4"
            })
    void refusesWhatIsNoHashOrWouldExhaustMemory(String text) {
        assertThrows(IllegalArgumentException.class, () -> PasswordHash.parse(text));
    }
}
