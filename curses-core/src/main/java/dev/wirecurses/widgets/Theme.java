package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import java.util.EnumMap;

/**
 * A style for each {@link Role}. Themes are immutable. The built-in ones mark focus and selection with an attribute as
 * well as a colour, so they also work on a terminal that has no colours.
 */
public final class Theme {
    /** Attributes alone. */
    public static final Theme MONOCHROME = new Theme(new EnumMap<>(Role.class))
            .with(Role.ACCENT, Style.DEFAULT.bold())
            .with(Role.TITLE, Style.DEFAULT.bold())
            .with(Role.HEADER, Style.DEFAULT.bold())
            .with(Role.SELECTED, Style.DEFAULT.reverse())
            .with(Role.SELECTED_UNFOCUSED, Style.DEFAULT.bold())
            .with(Role.FIELD, Style.DEFAULT.underline())
            .with(Role.KEY, Style.DEFAULT.bold())
            .with(Role.MATCH, Style.DEFAULT.reverse())
            .with(Role.ERROR, Style.DEFAULT.bold());

    /** Cyan and grey on the terminal's own background. */
    public static final Theme DEFAULT = MONOCHROME
            // A darker grey would become black on a terminal with eight colours.
            .tinted(Color.indexed(244), Role.MUTED, Role.BORDER)
            .tinted(Color.CYAN, Role.ACCENT, Role.FOCUSED_BORDER, Role.SELECTED, Role.SELECTED_UNFOCUSED, Role.KEY)
            .tinted(Color.GREEN, Role.GOOD)
            .tinted(Color.YELLOW, Role.WARNING, Role.MATCH)
            .tinted(Color.RED, Role.ERROR);

    /** White and yellow on blue, in the sixteen colours of a BBS client. */
    public static final Theme CLASSIC = DEFAULT.with(
                    Role.TEXT, Style.DEFAULT.fg(Color.WHITE).bg(Color.BLUE))
            .tinted(Color.CYAN, Role.MUTED, Role.BORDER)
            .tinted(Color.BRIGHT_WHITE, Role.FOCUSED_BORDER)
            .tinted(Color.BRIGHT_YELLOW, Role.TITLE, Role.HEADER, Role.KEY)
            .tinted(Color.BRIGHT_RED, Role.ERROR);

    private final EnumMap<Role, Style> styles;

    private Theme(EnumMap<Role, Style> styles) {
        this.styles = styles;
    }

    /** Returns the style for a role. */
    public Style style(Role role) {
        return styles.getOrDefault(role, Style.DEFAULT);
    }

    /** Returns this theme with another style for one role. */
    public Theme with(Role role, Style style) {
        EnumMap<Role, Style> changed = new EnumMap<>(styles);
        changed.put(role, requireNonNull(style));
        return new Theme(changed);
    }

    private Theme tinted(Color color, Role... roles) {
        Theme theme = this;
        for (Role role : roles) {
            theme = theme.with(role, style(role).fg(color));
        }
        return theme;
    }
}
