package dev.wirecurses.apps.bbs.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermTest {
    @ParameterizedTest
    @CsvSource({
        "30m, ' for 30 minutes'",
        "90 MINS, ' for 90 minutes'",
        "24h, ' for 1 day'",
        "2 weeks, ' for 2 weeks'",
        "' ', ''"
    })
    void aTimeIsReadAsPeopleTypeIt(String typed, String phrase) {
        assertEquals(phrase, Term.parse(typed).phrase());
    }

    /** None of these may pass for "for ever", or for minutes. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "0d", "-1h", "1 month", "5ms", "9999999w", "soon"})
    void anythingElseIsRefused(String typed) {
        OnBothDatabases.assertRefused("such as 30m", () -> Term.parse(typed));
    }
}
