package dev.wirecurses.server.internal.net;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A ban on an address or a network, by an admin or else for wrong passwords. */
public record Ban(Network network, boolean byAdmin, Instant until) {
    public static final Instant FOR_EVER = Instant.parse("9999-01-01T00:00:00Z");

    /** When a ban of this length ends. */
    public static Instant endAfter(Instant now, Duration time) {
        return time.compareTo(Duration.between(now, FOR_EVER)) < 0
                ? now.plus(time).truncatedTo(ChronoUnit.MILLIS)
                : FOR_EVER;
    }

    /** False if it lasts until it is lifted. */
    public boolean ends() {
        return until.isBefore(FOR_EVER);
    }

    boolean holdsAt(Instant now) {
        return until.isAfter(now);
    }
}
