package dev.wirecurses.apps.bbs.store;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long a ban, a mute or an invitation lasts. Zero is for ever. */
public record Term(Duration length) {
    public static final Term FOR_EVER = new Term(Duration.ZERO);

    public static final String ADVICE = "Give a time such as 30m, 12h, 3d or 2w, up to ten years.";

    private static final Duration LONGEST = Duration.ofDays(3650);
    private static final Pattern TYPED = Pattern.compile("(\\d{1,7}) ?([a-z]+)");
    private static final List<Unit> UNITS = List.of(
            new Unit("week", Duration.ofDays(7)),
            new Unit("day", Duration.ofDays(1)),
            new Unit("hour", Duration.ofHours(1)),
            new Unit("minute", Duration.ofMinutes(1)),
            new Unit("second", Duration.ofSeconds(1)));

    private record Unit(String name, Duration length) {}

    /** Reads "30m", "2 hours", "1d" or "3 weeks". Nothing at all is for ever. */
    public static Term parse(String typed) {
        return read(typed).orElseThrow(() -> new StoreException.Refused(ADVICE));
    }

    public static boolean isValid(String typed) {
        return read(typed).isPresent();
    }

    private static Optional<Term> read(String typed) {
        Matcher parts = TYPED.matcher(Texts.fold(typed.strip()));
        if (!parts.matches()) {
            return Optional.of(FOR_EVER).filter(term -> typed.isBlank());
        }
        String word = parts.group(2).replaceFirst("(?<=..)s$", "");
        return UNITS.stream()
                .filter(unit -> unit.name().startsWith(word))
                .map(unit -> unit.length().multipliedBy(Long.parseLong(parts.group(1))))
                .filter(length -> !length.isZero() && length.compareTo(LONGEST) <= 0)
                .findFirst()
                .map(Term::new);
    }

    /** When it would end if it began now, as that is stored. */
    long end() {
        return length.isZero() ? 0 : Instant.now().plus(length).toEpochMilli();
    }

    /** Such as " for 2 days", or nothing if it is for ever. */
    public String phrase() {
        for (Unit unit : UNITS) {
            long count = length.dividedBy(unit.length());
            if (count > 0 && length.equals(unit.length().multipliedBy(count))) {
                return " for " + count + " " + unit.name() + (count == 1 ? "" : "s");
            }
        }
        return "";
    }
}
