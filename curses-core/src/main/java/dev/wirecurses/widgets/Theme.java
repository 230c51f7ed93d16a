package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Terminal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A style for each {@link Role}. Themes are immutable. The built-in ones fit their colours to each terminal, so that
 * text can be read on a light background, a dark one or an unknown one. They mark focus and selection with an
 * attribute as well as a colour, so they also work on a terminal that has no colours.
 */
public final class Theme {
    /** What was asked for a role. An exact style is never changed. */
    private record Choice(Style style, boolean exact) {}

    private static final Choice PLAIN = new Choice(Style.DEFAULT, false);

    /** Attributes alone. */
    public static final Theme MONOCHROME = new Theme(new EnumMap<>(Role.class), FixedColorFitter.UNKNOWN, false)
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
            .tinted(246, Role.MUTED)
            .tinted(244, Role.BORDER)
            .tinted(38, Role.ACCENT, Role.FOCUSED_BORDER, Role.SELECTED, Role.SELECTED_UNFOCUSED, Role.KEY)
            .tinted(40, Role.GOOD)
            .tinted(214, Role.WARNING, Role.MATCH)
            .tinted(160, Role.ERROR);

    /** White and yellow on blue. With sixteen colours or fewer, only a PC's console and BBS clients get the blue. */
    public static final Theme CLASSIC = DEFAULT.withReadable(
                    Role.TEXT, Style.DEFAULT.fg(Color.indexed(253)).bg(Color.indexed(19)))
            .tinted(44, Role.MUTED, Role.BORDER, Role.SELECTED)
            .tinted(87, Role.ACCENT, Role.SELECTED_UNFOCUSED)
            .tinted(15, Role.FOCUSED_BORDER)
            .tinted(227, Role.TITLE, Role.HEADER, Role.KEY)
            .tinted(210, Role.ERROR);

    private final Map<Role, Choice> choices;
    private final ColorFitter terminal;
    /** The same over the background of {@link Role#TEXT}. */
    private final ColorFitter page;

    private final boolean decorates;
    private final boolean textIsBlack;
    private final Map<Role, Style> styles = new EnumMap<>(Role.class);
    /** Made when first needed. Threads that race make equal ones. */
    private @Nullable Theme decorating;

    private Theme(Map<Role, Choice> choices, ColorFitter terminal, boolean decorates) {
        this.choices = choices;
        this.terminal = terminal;
        this.decorates = decorates;
        Choice text = choice(Role.TEXT);
        Style beneath = text.exact() || text.style().fg().equals(Color.DEFAULT)
                ? text.style()
                : terminal.page(withoutFading(text.style()));
        page = terminal.over(beneath.bg());
        textIsBlack = beneath.fg().equals(Color.BLACK);
        choices.forEach((role, choice) -> styles.put(role, role == Role.TEXT ? beneath : fit(role, choice)));
    }

    /**
     * Returns the style for a role. Until the theme is put {@link #on} a terminal, that is the style for 256 colours
     * and an unknown background.
     */
    public Style style(Role role) {
        return styles.getOrDefault(role, Style.DEFAULT);
    }

    /** Returns this theme with another style for one role. It is drawn as it is given, on every terminal. */
    public Theme with(Role role, Style style) {
        return with(role, new Choice(requireNonNull(style), true));
    }

    /** Returns this theme with another style for one role, which is made {@link #readable} on each terminal. */
    public Theme withReadable(Role role, Style style) {
        return with(role, new Choice(requireNonNull(style), false));
    }

    /**
     * Returns this theme fitted to a terminal's colours and background. A {@link Ui} does this by itself. Other code
     * should ask before each drawing, since the background is learned after the first frame and may change.
     */
    public Theme on(Terminal terminal) {
        ColorFitter fitter = ColorFitter.of(terminal);
        return fitter.equals(this.terminal) ? this : new Theme(choices, fitter, false);
    }

    /**
     * Returns the nearest style in which text can be read. The foreground is made lighter or darker, or is left out
     * where no colour is safe. A background is kept if it comes with a foreground and the terminal's colours allow.
     */
    public Style readable(Style style) {
        if (decorates) {
            return visible(style);
        }
        Style steady = withoutFading(style);
        return withoutBoldBlack(hasForeground(style) ? page.text(steady) : ColorFitter.withoutColors(steady));
    }

    /** Many terminals draw the palette's black as grey when it is bold. */
    private Style withoutBoldBlack(Style fitted) {
        return textIsBlack && !hasForeground(fitted) ? fitted.without(Attribute.BOLD) : fitted;
    }

    /** Returns the nearest style in which lines and bars can be seen. They keep their colour where text cannot. */
    public Style visible(Style style) {
        if (!hasForeground(style)) {
            return style;
        }
        // Reversed, or on a background of its own, it is part of a row of text and has to match the rest.
        boolean inText = style.has(Attribute.REVERSE) || !style.bg().equals(Color.DEFAULT);
        return inText ? page.text(withoutFading(style)) : page.decoration(style);
    }

    /** The theme to draw some text in: lines and blocks need only be {@link #visible}. */
    Theme forDrawing(String text) {
        return isDecoration(text) ? decorating() : this;
    }

    /** This theme for lines and bars, whatever characters they are made of. */
    Theme decorating() {
        Theme theme = decorating;
        if (theme == null) {
            theme = new Theme(choices, terminal, true);
            decorating = theme;
        }
        return theme;
    }

    /** The style of the hint in an empty field. With no colour to tell it from typed text, it is italic. */
    Style placeholder() {
        Style field = style(Role.FIELD);
        Choice muted = choice(Role.MUTED);
        if (muted.exact()) {
            return field.fg(muted.style().fg());
        }
        Style hint = hasForeground(muted.style()) ? page.over(field.bg()).text(muted.style()) : Style.DEFAULT;
        if (hasForeground(hint)) {
            return hint.over(field.without(Attribute.BOLD));
        }
        // A PC's console shows italics as green, which reversed cannot be read.
        return field.has(Attribute.REVERSE) ? field.without(Attribute.REVERSE) : field.italic();
    }

    private Style fit(Role role, Choice choice) {
        Style style = choice.style();
        if (choice.exact()) {
            return style;
        }
        if (role == Role.BORDER || role == Role.FOCUSED_BORDER) {
            return visible(style);
        }
        boolean alarm = role == Role.WARNING || role == Role.ERROR;
        return alarm && !decorates && hasForeground(style)
                ? withoutBoldBlack(page.alarm(withoutFading(style)))
                : readable(style);
    }

    private static boolean hasForeground(Style style) {
        return !style.fg().equals(Color.DEFAULT);
    }

    /** PuTTY and the VGA draw reversed bold text in grey, and blinking text on grey. */
    private static Style withoutFading(Style style) {
        Style steady = style.without(Attribute.DIM).without(Attribute.BLINK);
        return steady.has(Attribute.REVERSE) ? steady.without(Attribute.BOLD) : steady;
    }

    private static boolean isDecoration(String text) {
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character != ' ' && character != '·' && (character < '─' || character > '■')) {
                return false;
            }
        }
        return !text.isBlank();
    }

    private Choice choice(Role role) {
        return choices.getOrDefault(role, PLAIN);
    }

    private Theme with(Role role, Choice choice) {
        Map<Role, Choice> changed = new EnumMap<>(choices);
        changed.put(role, choice);
        return new Theme(changed, terminal, false);
    }

    private Theme tinted(int color, Role... roles) {
        Theme theme = this;
        for (Role role : roles) {
            theme = theme.withReadable(role, choice(role).style().fg(Color.indexed(color)));
        }
        return theme;
    }
}
