package dev.wirecurses.server.internal.admin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0B",
        "1023, 1023B",
        "1024, 1.0K",
        "1536, 1.5K",
        "10239, 9.9K",
        "10240, 10K",
        "1048575, 1023K",
        "1048576, 1.0M",
        "9223372036854775807, 7.9E"
    })
    void bytes(long count, String text) {
        assertEquals(text, Units.bytes(count));
    }

    @ParameterizedTest
    @CsvSource({"PT0S, 0s", "PT59.9S, 59s", "PT1M, 1m", "PT119M, 119m", "PT2H, 2h", "PT47H, 47h", "P2D, 2d"})
    void time(Duration time, String text) {
        assertEquals(text, Units.time(time));
    }
}
