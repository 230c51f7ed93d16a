package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Theme;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** The board's colours, and its ways of putting times, counts and messages. */
final class BbsStyles {
    private static final Color BLUE = Color.indexed(19);
    private static final Style BAR = Style.DEFAULT.fg(Color.BRIGHT_WHITE).bg(BLUE);
    private static final Style YELLOW = Style.DEFAULT.fg(Color.indexed(227)).bold();

    /** On black, as ANSI art expects. */
    static final Theme THEME = Theme.DEFAULT
            .withReadable(Role.TEXT, Style.DEFAULT.fg(Color.indexed(252)).bg(Color.BLACK))
            // A BBS client's only grey is too dark to read, and it shows this one as cyan.
            .withReadable(Role.MUTED, Style.DEFAULT.fg(Color.indexed(109)))
            .withReadable(Role.TITLE, Style.DEFAULT.fg(Color.BRIGHT_WHITE).bold())
            .withReadable(Role.ACCENT, Style.DEFAULT.fg(Color.indexed(87)).bold())
            .withReadable(Role.HEADER, Style.DEFAULT.fg(Color.CYAN))
            .withReadable(Role.KEY, YELLOW)
            .withReadable(Role.FIELD, BAR.underline())
            .withReadable(Role.GOOD, Style.DEFAULT.fg(Color.indexed(83)))
            .withReadable(Role.WARNING, YELLOW)
            .withReadable(Role.ERROR, Style.DEFAULT.fg(Color.indexed(203)).bold());

    private static final Style QUOTE = Style.DEFAULT.fg(Color.indexed(71));
    private static final List<Color> NAME_COLORS = List.of(
            Color.BRIGHT_CYAN,
            Color.BRIGHT_GREEN,
            Color.BRIGHT_MAGENTA,
            Color.BRIGHT_YELLOW,
            Color.BRIGHT_RED,
            Color.CYAN);
    private static final DateTimeFormatter CLOCK = format("HH:mm");
    private static final DateTimeFormatter DAY = format("yyyy-MM-dd");
    private static final DateTimeFormatter MOMENT = format("d MMM yyyy, HH:mm z");

    private BbsStyles() {}

    /** The style of the bar at the top. */
    static Style bar(Terminal terminal) {
        return THEME.on(terminal).readable(BAR);
    }

    /** The style of what stands out on that bar. */
    static Style brightOnBar(Terminal terminal) {
        return THEME.on(terminal).readable(YELLOW.bg(BLUE));
    }

    private static DateTimeFormatter format(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneId.systemDefault());
    }

    /** A member's name in a colour that is always theirs, or "guest" for none. */
    static StyledText name(String name) {
        return name.isEmpty()
                ? StyledText.of("guest", Role.MUTED)
                : StyledText.readable(
                        name, Style.DEFAULT.fg(NAME_COLORS.get(Math.floorMod(name.hashCode(), NAME_COLORS.size()))));
    }

    static StyledText muted(String text) {
        return StyledText.of(text, Role.MUTED);
    }

    /** A subject, with a mark as well as a colour if it is unread. */
    static StyledText subject(String subject, boolean unread) {
        return unread ? StyledText.of("* ", Role.WARNING).and(subject, Role.TITLE) : StyledText.of("  " + subject);
    }

    /** A line of a message; {@code whole} is the line before it was wrapped. */
    static StyledText line(String shown, String whole) {
        return whole.startsWith(">") ? StyledText.readable(shown, QUOTE) : StyledText.of(shown);
    }

    static String clock(Instant time) {
        return CLOCK.format(time);
    }

    static String moment(Instant time) {
        return MOMENT.format(time);
    }

    static String ago(Instant time) {
        Duration age = Duration.between(time, Instant.now());
        if (age.toDays() > 30) {
            return DAY.format(time);
        }
        if (age.toHours() > 0) {
            return age.toDays() > 0 ? age.toDays() + "d ago" : age.toHours() + "h ago";
        }
        return age.toMinutes() > 0 ? age.toMinutes() + "m ago" : "just now";
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String unread(long count) {
        return count >= Board.MOST_UNREAD ? (Board.MOST_UNREAD - 1) + "+" : Long.toString(count);
    }

    static String ellipsis(Canvas canvas) {
        return canvas.choose("…", "...");
    }

    /** A table in the order that its rows come in, which leaves all letters to the page. */
    static <T> Table<T> table(String placeholder) {
        return new Table<T>().sortable(false).filterable(false).placeholder(placeholder);
    }

    static <T> Consumer<Column<T>> showing(Function<T, StyledText> format) {
        return column -> column.format(format);
    }

    static <T> Consumer<Column<T>> growing(Function<T, StyledText> format) {
        return column -> column.format(format).grow();
    }
}
