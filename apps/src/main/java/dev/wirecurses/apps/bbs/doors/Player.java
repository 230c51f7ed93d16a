package dev.wirecurses.apps.bbs.doors;

import java.time.Instant;

/**
 * What a door is told about its caller.
 *
 * @param record a number from 1 up that is this member's for good
 */
public record Player(String name, long record, Level level, long calls, Instant lastCall) {
    /** The name and the first record are kept for guests, so that none can take over a member's game. */
    public static Player guest() {
        return new Player("Guest", 1, Level.GUEST, 1, Instant.now());
    }

    /** The member who was the {@code number}th to join. */
    public static Player member(String name, long number, boolean sysop, long calls, Instant lastCall) {
        return new Player(name, number + 1, sysop ? Level.SYSOP : Level.MEMBER, calls, lastCall);
    }

    /** Doors compare a security level from 0 to 255 with numbers in their own settings. */
    public enum Level {
        GUEST(10),
        MEMBER(50),
        SYSOP(255);

        final int number;

        Level(int number) {
            this.number = number;
        }
    }
}
