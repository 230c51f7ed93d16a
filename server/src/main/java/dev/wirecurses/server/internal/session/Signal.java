package dev.wirecurses.server.internal.session;

import java.util.Arrays;
import java.util.Optional;

/** The signals that cancel a command. */
public enum Signal {
    HUP(1),
    INT(2),
    QUIT(3),
    KILL(9),
    PIPE(13),
    TERM(15);

    private final int number;

    Signal(int number) {
        this.number = number;
    }

    /** The signal of that name in RFC 4254, if it is one of these. */
    public static Optional<Signal> named(String name) {
        return Arrays.stream(values())
                .filter(signal -> signal.name().equals(name))
                .findFirst();
    }

    /** The exit status that a shell reports for it. */
    public int status() {
        return 128 + number;
    }
}
