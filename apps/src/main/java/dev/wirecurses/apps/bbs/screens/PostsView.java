package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Post;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.KeyHint;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Posts one under another, of which one is selected. The arrows move from post to post, and through a post that is
 * taller than the screen. Text is always indented, so that none can pass for the heading of someone else's post.
 */
final class PostsView implements Widget {
    private static final int INDENT = 3;
    private static final int WHEEL_ROWS = 3;

    private final Visit visit;
    private final LongConsumer turn;
    private final List<StyledText> rows = new ArrayList<>();
    private List<Post> posts = List.of();
    /** The row of each post's heading, and then the number of rows. */
    private int[] starts = {0};

    private long total;
    private long firstUnread;
    private long furthestSeen;
    private int selected;
    private int top;
    private int height = 1;
    private int wrappedAt;
    private boolean revealing;

    /** Whether every key moves by a whole post, as in line mode. */
    private boolean byPosts;

    /** {@code turn} shows and selects the post of a number, which is not among those on show. */
    PostsView(Visit visit, LongConsumer turn) {
        this.visit = visit;
        this.turn = turn;
    }

    void show(List<Post> posts, long total, long firstUnread) {
        this.total = total;
        this.firstUnread = firstUnread;
        if (!posts.equals(this.posts)) {
            this.posts = posts;
            selected = Math.max(0, Math.min(selected, posts.size() - 1));
            wrappedAt = 0;
        }
    }

    void select(long number) {
        selected = (int) Math.max(0, Math.min(posts.size() - 1, number - firstNumber()));
        revealing = true;
    }

    Optional<Post> selected() {
        return posts.isEmpty() ? Optional.empty() : Optional.of(posts.get(selected));
    }

    /** The highest number of a post that has been on the screen. */
    long furthestSeen() {
        return furthestSeen;
    }

    /** What is drawn while the line is down is seen only if the caller comes back, which draws it again. */
    private void saw(long number) {
        if (!visit.session.isDropped()) {
            furthestSeen = Math.max(furthestSeen, number);
        }
    }

    private long firstNumber() {
        return posts.isEmpty() ? 1 : posts.get(0).number();
    }

    private void wrap(int columns) {
        wrappedAt = columns;
        rows.clear();
        starts = new int[posts.size() + 1];
        for (int index = 0; index < posts.size(); index++) {
            Post post = posts.get(index);
            rows.add(StyledText.of(""));
            if (post.isRemoved()) {
                rows.add(BbsStyles.muted(absence(post)));
            }
            post.body()
                    .lines()
                    .forEach(line -> rows.addAll(Prose.forScreen(line).wrapped(columns, visit.theme())));
            rows.add(StyledText.of(""));
            starts[index + 1] = rows.size();
        }
    }

    private boolean isNew(Post post) {
        return post.number() >= firstUnread && !post.author().equals(visit.name());
    }

    private static String absence(Post post) {
        return post.withdrawn() ? "(deleted by its author)" : "(removed by a sysop)";
    }

    @Override
    public void draw(Canvas canvas) {
        if (posts.isEmpty()) {
            canvas.put(1, INDENT, "This thread has been removed.", Role.MUTED);
            return;
        }
        height = Math.max(1, canvas.rows());
        int columns = Math.max(1, canvas.columns() - INDENT - 1);
        if (columns != wrappedAt) {
            wrap(columns);
        }
        byPosts = canvas.isLineMode();
        if (byPosts) {
            describe(canvas, posts.get(selected));
        }
        if (revealing || starts[selected + 1] <= top || starts[selected] >= top + height) {
            top = starts[selected];
            revealing = false;
        }
        top = Math.max(0, Math.min(top, rows.size() - height));
        for (int row = top; row < Math.min(rows.size(), top + height); row++) {
            drawRow(canvas, row);
        }
        canvas.restCursor(Math.max(0, starts[selected] - top), INDENT);
        if (top + height < rows.size() - 1 || firstNumber() + posts.size() <= total) {
            canvas.put(height - 1, canvas.columns() - 1, canvas.choose("↓", "v"), Role.KEY);
        }
    }

    /** Line mode reads one whole post at a time. */
    private void describe(Canvas canvas, Post post) {
        saw(post.number());
        // One text, so that a line which the post before also had is not left out.
        StyledText text = StyledText.of("Post " + post.number() + " by ", Role.MUTED)
                .and(visit.names.full(post.author(), post.displayName()))
                .and(isNew(post) ? ", new" : "", Role.WARNING)
                .and(", " + visit.times.moment(post.written()), Role.MUTED)
                .and(
                        post.edited()
                                .map(time -> ", edited " + visit.times.moment(time))
                                .orElse(""),
                        Role.MUTED)
                .and(post.isRemoved() ? "\n" + absence(post) : "", Role.MUTED);
        for (String line : post.body().lines().toList()) {
            text = text.and("\n" + " ".repeat(INDENT)).and(Prose.forScreen(line).styled(visit.theme()));
        }
        canvas.say(text);
        canvas.say(BbsStyles.muted(BbsStyles.count(total, "post") + " in this thread."));
    }

    private void drawRow(Canvas canvas, int row) {
        int index = postAt(row);
        int y = row - top;
        if (row == starts[index]) {
            drawHeading(canvas, y, posts.get(index), index == selected);
            return;
        }
        if (!byPosts) {
            saw(posts.get(index).number());
        }
        canvas.put(y, INDENT, rows.get(row));
        if (index == selected && row < starts[index + 1] - 1) {
            canvas.put(y, 1, "│", Role.ACCENT);
        }
    }

    private void drawHeading(Canvas canvas, int y, Post post, boolean isSelected) {
        Role rule = isSelected ? Role.ACCENT : Role.BORDER;
        canvas.put(y, 1, (isSelected ? "┌" : "─") + "─".repeat(Math.max(0, canvas.columns() - 3)), rule);
        String mark = isNew(post) ? " new " : " ";
        boolean edited = post.edited().isPresent() && !post.isRemoved();
        String place = (edited ? " edited " : "") + " #" + post.number() + " of " + total + " ";
        int room = canvas.columns() - INDENT - mark.length() - 3;
        StyledText author = visit.names.full(post.author(), post.displayName());
        if (Text.width(author + place) > room) {
            author = visit.names.login(post.author());
        }
        int end = canvas.put(y, INDENT - 1, StyledText.of(" ").and(author).and(mark, Role.WARNING));
        int left = room - Text.width(author.toString());
        String shown = Stream.of(visit.times.moment(post.written()), visit.times.ago(post.written()))
                .map(time -> " " + time + " " + place)
                .filter(dated -> dated.length() <= left)
                .findFirst()
                .orElse(place);
        canvas.put(y, Math.max(end, canvas.columns() - shown.length() - 2), shown, isSelected ? Role.TEXT : Role.MUTED);
    }

    private int postAt(int row) {
        int found = Arrays.binarySearch(starts, row);
        return Math.min(posts.size() - 1, found >= 0 ? found : -found - 2);
    }

    @Override
    public boolean handle(Event event) {
        if (posts.isEmpty() || wrappedAt == 0) {
            return false;
        }
        if (event instanceof Mouse mouse) {
            return point(mouse);
        }
        return event instanceof Key key && press(key);
    }

    private boolean point(Mouse mouse) {
        switch (mouse.action() == Mouse.Action.PRESS ? mouse.button() : Mouse.Button.NONE) {
            case WHEEL_DOWN -> down(WHEEL_ROWS);
            case WHEEL_UP -> up(WHEEL_ROWS);
            case LEFT -> selected = postAt(top + mouse.y());
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean press(Key key) {
        long number = posts.get(selected).number();
        if (byPosts && direction(key) != 0) {
            long next = number + direction(key);
            if (next < 1 || next > total) {
                visit.say(next < 1 ? "That is the first post." : "That is the last post.");
            }
            goTo(next);
        } else if (key.is(Key.Code.DOWN)) {
            down(1);
        } else if (key.is(Key.Code.UP)) {
            up(1);
        } else if (key.is(Key.Code.PAGE_DOWN) || key.is(' ')) {
            page(1);
        } else if (key.is(Key.Code.PAGE_UP) || key.is('b')) {
            page(-1);
        } else if (key.is(Key.Code.RIGHT) || key.is('n')) {
            goTo(number + 1);
        } else if (key.is(Key.Code.LEFT) || key.is('p')) {
            goTo(number - 1);
        } else if (key.is(Key.Code.HOME) || key.is(Key.Code.END)) {
            goTo(key.is(Key.Code.HOME) ? 1 : total);
        } else {
            return false;
        }
        return true;
    }

    private static int direction(Key key) {
        if (key.is(Key.Code.DOWN) || key.is(Key.Code.PAGE_DOWN) || key.is(' ') || key.is('n')) {
            return 1;
        }
        return key.is(Key.Code.UP) || key.is(Key.Code.PAGE_UP) || key.is('b') || key.is('p') ? -1 : 0;
    }

    private void down(int step) {
        if (starts[selected + 1] - 1 > top + height) {
            top += step;
        } else if (selected + 1 < posts.size()) {
            selected++;
            top = Math.max(top, Math.min(starts[selected], starts[selected + 1] - height));
        } else {
            goTo(posts.get(selected).number() + 1);
        }
    }

    private void up(int step) {
        if (starts[selected] < top) {
            top = Math.max(starts[selected], top - step);
        } else if (selected > 0) {
            selected--;
            top = Math.min(top, Math.max(starts[selected], starts[selected + 1] - height));
        } else {
            goTo(firstNumber() - 1);
        }
    }

    private void page(int direction) {
        int moved = Math.max(0, Math.min(top + direction * Math.max(1, height - 1), rows.size() - height));
        if (moved == top) {
            long beyond = direction > 0 ? firstNumber() + posts.size() : firstNumber() - 1;
            selected = direction > 0 ? posts.size() - 1 : 0;
            goTo(beyond);
            return;
        }
        top = moved;
        selected = postAt(top);
        if (starts[selected] < top && selected + 1 < posts.size() && starts[selected + 1] < top + height / 2) {
            selected++;
        }
    }

    private void goTo(long number) {
        if (number >= firstNumber() && number < firstNumber() + posts.size()) {
            select(number);
        } else if (number >= 1 && number <= total) {
            turn.accept(number);
        }
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(
                new KeyHint(Key.of(' '), "more"), new KeyHint(Key.of('n'), "next"), new KeyHint(Key.of('p'), "prev"));
    }
}
