package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import java.util.function.Consumer;
import java.util.function.Function;

/** The board's ways of putting counts, subjects and tables. */
final class BbsStyles {
    private BbsStyles() {}

    static StyledText muted(String text) {
        return StyledText.of(text, Role.MUTED);
    }

    /** A subject, with a mark as well as a colour if it is unread. */
    static StyledText subject(String subject, boolean unread) {
        return unread ? StyledText.of("* ", Role.WARNING).and(subject, Role.TITLE) : StyledText.of("  " + subject);
    }

    /** What is special about a thread comes first, where a long subject cannot push it out of sight. */
    static StyledText subject(Topic topic) {
        return StyledText.of(topic.unread() ? "* " : "  ", topic.unread() ? Role.WARNING : Role.TEXT)
                .and(topic.pinned() ? "Pinned: " : "", Role.ACCENT)
                .and(topic.locked() ? "Locked: " : "", Role.MUTED)
                .and(topic.subject(), topic.unread() ? Role.TITLE : Role.TEXT);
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
