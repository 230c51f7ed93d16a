package dev.wirecurses.apps.bbs.store;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones, as members type them. */
final class TimeZones {
    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)?_?([+-])_?(\\d{1,2})(?::?(\\d\\d))?");

    private TimeZones() {}

    /** A zone that this Java does not know, as one from a newer node, counts as none. */
    static Optional<ZoneId> stored(String id) {
        try {
            return id.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(id));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** Reads a zone's name or just its city, in any case, or an offset such as UTC+2. */
    static ZoneId parse(String typed) {
        String wanted = Phrase.plain(typed).replace(' ', '_');
        Matcher offset = OFFSET.matcher(wanted);
        if (offset.matches()) {
            String minutes = offset.group(3) == null ? "00" : offset.group(3);
            String hours = (offset.group(2).length() == 1 ? "0" : "") + offset.group(2);
            return stored("UTC" + offset.group(1) + hours + ":" + minutes).orElseThrow(TimeZones::unknown);
        }
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> ("/" + Texts.fold(id)).endsWith("/" + wanted))
                .min(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .map(ZoneId::of)
                .orElseThrow(TimeZones::unknown);
    }

    private static StoreException unknown() {
        return new StoreException.Refused("Give a time zone such as Europe/Warsaw, New York or UTC+2.");
    }
}
