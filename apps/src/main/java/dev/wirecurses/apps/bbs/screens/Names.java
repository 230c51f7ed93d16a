package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Shows members' names to one caller. The login name always comes first and is the only part in a name's colour. So a
 * display name cannot take its place, whatever it looks like, whichever way it runs and wherever the line is cut.
 */
final class Names {
    private static final int DISPLAY_COLUMNS = 24;

    /** What could close the brackets, turn the line round or hide in it. Persian and emoji need the two joiners. */
    private static final Pattern MISLEADING =
            Pattern.compile("[\\p{C}\\p{Ps}\\p{Pe}\\p{Zl}\\p{Zp}&&[^\\p{Cn}\u200c\u200d]]");

    /** A mark at the start would join the opening bracket. */
    private static final Pattern LEADING_MARKS = Pattern.compile("^[\\p{M}\\p{Cf}\\p{Z}]+");

    private final Supplier<BoardTheme> theme;
    private final Supplier<Charset> charset;

    Names(Supplier<BoardTheme> theme, Supplier<Charset> charset) {
        this.theme = theme;
        this.charset = charset;
    }

    /** A login name, or "guest" for none. */
    StyledText login(String login) {
        return login.isEmpty()
                ? StyledText.of("guest", Role.MUTED)
                : theme.get().name(login);
    }

    /** As in {@code ada (Ада Лавлейс)}. A display name that the terminal could not draw is left out. */
    StyledText full(String login, String displayName) {
        if (displayName.isEmpty()) {
            return login(login);
        }
        String shown = MISLEADING.matcher(displayName).replaceAll("");
        shown = LEADING_MARKS
                .matcher(shown)
                .replaceFirst("")
                .replaceAll("\\p{Z}+", " ")
                .strip();
        if (shown.isEmpty()
                || shown.equals(login)
                || !charset.get().newEncoder().canEncode(shown)) {
            return login(login);
        }
        return login(login).and(" (" + Text.truncate(shown, DISPLAY_COLUMNS, "...") + ")", Role.MUTED);
    }
}
