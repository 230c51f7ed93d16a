package dev.wirecurses.bench.bbs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void countsConfirmedPostsThatAreMissingAndAnyThatAreThereTwice() {
        Tally tally = Tally.of(Set.of("a", "b", "c"), List.of("a", "a", "b", "unconfirmed", "also", "also"));
        assertEquals("posts=3 lost=1 duplicated=2", tally.toString());
    }
}
