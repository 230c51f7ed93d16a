package dev.wirecurses.apps.bbs.look;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Style;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Theme;
import java.util.List;
import java.util.Map;

/**
 * A board's colours. All are fitted to each terminal, so no theme can make text unreadable.
 *
 * @param names the styles that members' names are spread over
 */
public record BoardTheme(Theme widgets, Map<Part, Style> parts, List<Style> names) {
    /** What has a colour on a board, and no role among the widgets. */
    public enum Part {
        BAR,
        BAR_ACCENT,
        QUOTE,
        LINK,
        MENTION,
        PRIVATE
    }

    public Style style(Part part) {
        return requireNonNull(parts.get(part));
    }

    public StyledText text(String text, Part part) {
        return StyledText.readable(text, style(part));
    }

    /** A login name, in a style that is always its own. */
    public StyledText name(String login) {
        return StyledText.readable(login, names.get(Math.floorMod(login.hashCode(), names.size())));
    }
}
