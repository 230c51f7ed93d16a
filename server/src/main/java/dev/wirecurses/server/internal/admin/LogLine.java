package dev.wirecurses.server.internal.admin;

import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.slf4j.event.Level;

/** One event of the log. Its text is cut to a length that a tail can keep thousands of. */
record LogLine(Instant time, Level level, String source, String text) {
    private static final int MAX_LENGTH = 4000;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    LogLine {
        text = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    }

    /** Further lines are indented, so that no text can pass for an event of its own. */
    StyledText styled() {
        Role role = switch (level) {
            case ERROR -> Role.ERROR;
            case WARN -> Role.WARNING;
            case INFO -> Role.GOOD;
            case DEBUG, TRACE -> Role.MUTED;
        };
        return StyledText.of(CLOCK.format(time.atZone(ZoneId.systemDefault())) + " ", Role.MUTED)
                .and(level.name(), role)
                .and(" ".repeat(6 - level.name().length()))
                .and(source.substring(source.lastIndexOf('.') + 1) + " ", Role.ACCENT)
                .and(text.stripTrailing().replaceAll("\r\n|[\r\n]", "\n  | "));
    }
}
