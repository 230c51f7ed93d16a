package dev.wirecurses.server.internal.session;

import java.util.stream.Collectors;

/** The exit status and last text that an app has chosen for its session. */
record Ending(int status, String text) {
    static final Ending ORDINARY = new Ending(SessionLink.SUCCESS, "");

    private static final int MOST_CHARACTERS = 64 << 10;

    Ending {
        if (status < 0 || status > 255) {
            throw new IllegalArgumentException("an exit status is from 0 to 255, not " + status);
        }
        if (text.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("a session's last text may have " + MOST_CHARACTERS + " characters");
        }
        text = text.lines().map(line -> line.replaceAll("\\p{Cc}", " ")).collect(Collectors.joining("\n"));
    }
}
