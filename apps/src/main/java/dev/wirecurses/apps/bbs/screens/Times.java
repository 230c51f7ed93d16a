package dev.wirecurses.apps.bbs.screens;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Supplier;

/** Puts times into words, in one caller's time zone. */
final class Times {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("yyyy-MM-dd", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH);

    private final Supplier<ZoneId> zone;

    Times(Supplier<ZoneId> zone) {
        this.zone = zone;
    }

    String clock(Instant time) {
        return CLOCK.format(time.atZone(zone.get()));
    }

    String day(Instant time) {
        return DAY.format(time.atZone(zone.get()));
    }

    String moment(Instant time) {
        return MOMENT.format(time.atZone(zone.get()));
    }

    String ago(Instant time) {
        Duration age = Duration.between(time, Instant.now());
        if (age.toDays() > 30) {
            return day(time);
        }
        if (age.toHours() > 0) {
            return age.toDays() > 0 ? age.toDays() + "d ago" : age.toHours() + "h ago";
        }
        return age.toMinutes() > 0 ? age.toMinutes() + "m ago" : "just now";
    }
}
