package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.live.Rooms;
import dev.wirecurses.apps.bbs.look.BoardTheme;
import dev.wirecurses.apps.bbs.store.Chat;
import dev.wirecurses.widgets.LogView;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What one member sees of a room: its lines less those that they ignore, their private messages, and remarks. */
final class ChatLog {
    static final String ACTION = "/me ";

    /** As wide as the time before each line. */
    private static final int INDENT = 6;

    /** {@code number} is the line's in its room, or 0 if it is not a room's. */
    private record Entry(long number, String author, Instant time, StyledText heading, Prose body) {}

    final LogView view = new LogView(2 * Rooms.SHOWN);

    private final Visit visit;
    private final Pattern mention;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private Set<String> ignored;
    private int columns = Integer.MAX_VALUE;

    ChatLog(Visit visit) {
        this.visit = visit;
        ignored = visit.alerts.news().ignored();
        // Dots and hyphens are part of a name only between its letters. Other scripts may touch it, as Japanese does.
        mention = Pattern.compile(
                "(?<![\\p{IsLatin}\\d_])(?<!\\w[.-])@?" + Pattern.quote(visit.name())
                        + "(?![\\p{IsLatin}\\p{M}\\d_]|[.-]\\w)",
                Pattern.CASE_INSENSITIVE);
    }

    /** Puts what was said before the member came among the private messages that are already here. */
    void addBacklog(List<Chat.Line> lines) {
        if (visit.isLineMode()) {
            lines.forEach(line -> add(entry(line)));
            return;
        }
        Deque<Entry> others = new ArrayDeque<>(entries);
        entries.clear();
        for (Chat.Line line : lines) {
            while (!others.isEmpty() && others.element().time().isBefore(line.written())) {
                entries.add(others.remove());
            }
            entries.add(entry(line));
        }
        entries.addAll(others);
        rewrite();
    }

    void add(Chat.Line line) {
        add(entry(line));
        if (!ignored.contains(line.author()) && mentionsMember(line)) {
            visit.ui.screen().beep();
        }
    }

    void add(Chat.Whisper whisper) {
        boolean own = whisper.sender().equals(visit.name());
        BoardTheme theme = visit.theme();
        StyledText text = time(whisper.written())
                .and(theme.text(own ? "[private, to " : "[private, from ", BoardTheme.Part.PRIVATE))
                .and(visit.names.login(own ? whisper.recipient() : whisper.sender()))
                .and(theme.text("] ", BoardTheme.Part.PRIVATE));
        // One that is unread belongs at the end, however old it is.
        Instant place = whisper.unread() ? Instant.now() : whisper.written();
        add(new Entry(0, whisper.sender(), place, text, new Prose(whisper.body())));
    }

    void remark(String text) {
        remark(BbsStyles.muted(text));
    }

    void remark(StyledText text) {
        remark(text, "");
    }

    /** A remark that ends in a member's own words. */
    void remark(StyledText text, String words) {
        StyledText heading = BbsStyles.muted(visit.isLineMode() ? "" : "   -- ").and(text);
        add(new Entry(0, "", Instant.now(), heading, new Prose(words)));
    }

    /** Wraps the lines for a view of this width, less its scroll bar. */
    void fit(int viewColumns) {
        if (columns != viewColumns - 1) {
            columns = viewColumns - 1;
            rewrite();
        }
    }

    /** Takes away the room's lines that a sysop has removed. */
    void keepOnly(Set<Long> numbers) {
        if (entries.removeIf(entry -> entry.number() != 0 && !numbers.contains(entry.number()))) {
            rewrite();
        }
    }

    void ignore(Set<String> names) {
        if (!names.equals(ignored)) {
            ignored = names;
            rewrite();
        }
    }

    boolean ignores(String name) {
        return ignored.contains(name);
    }

    /** Those who have spoken, the latest first. */
    List<String> speakers() {
        List<String> names = new ArrayList<>();
        entries.descendingIterator().forEachRemaining(entry -> names.add(entry.author()));
        names.removeIf(String::isEmpty);
        return names;
    }

    private void add(Entry entry) {
        entries.add(entry);
        while (entries.size() > Rooms.SHOWN) {
            entries.removeFirst();
        }
        append(entry);
    }

    /** What line mode has read out cannot be taken back. */
    private void rewrite() {
        if (!visit.isLineMode()) {
            view.clear();
            entries.forEach(this::append);
        }
    }

    private void append(Entry entry) {
        if (!ignored.contains(entry.author())) {
            view.append(entry.body()
                    .after(entry.heading(), INDENT, visit.isLineMode() ? Integer.MAX_VALUE : columns, visit.theme()));
        }
    }

    private boolean mentionsMember(Chat.Line line) {
        return !line.author().equals(visit.name())
                && mention.matcher(line.body()).find();
    }

    private Entry entry(Chat.Line line) {
        boolean acts = line.body().startsWith(ACTION);
        StyledText text = time(line.written())
                .and(acts ? "* " : "", Role.MUTED)
                .and(visit.names.full(line.author(), line.displayName()))
                .and(acts ? " " : ": ", Role.MUTED);
        Prose body = new Prose(acts ? line.body().substring(ACTION.length()) : line.body());
        return new Entry(
                line.number(),
                line.author(),
                line.written(),
                text,
                mentionsMember(line) ? body.highlighting(mention) : body);
    }

    private StyledText time(Instant written) {
        boolean old = Duration.between(written, Instant.now()).toDays() > 0;
        return BbsStyles.muted((old ? visit.times.day(written) : visit.times.clock(written)) + " ");
    }
}
