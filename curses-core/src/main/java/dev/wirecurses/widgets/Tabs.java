package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pages under a bar of their titles. A click or Alt with a page's number turns to it, and Ctrl+N and Ctrl+P to the next
 * and the previous. So do the bare number, Right and Left, when the page has no use for them or the bar has the focus.
 */
public final class Tabs implements Widget {
    /** @param end the column of the bar after its title */
    private record Page(String title, Widget content, int end) {}

    private final ThreadCheck thread = new ThreadCheck(this);
    private final List<Page> pages = new ArrayList<>();
    private final Widget barStop = new BarStop();
    private IntConsumer onChange = index -> {};
    private int selected;
    private boolean turned;
    private int scrolled;
    private @Nullable Ui drawnBy;

    /** Creates tabs with no pages. */
    public Tabs() {}

    /** Adds a page. */
    public Tabs add(String title, Widget content) {
        thread.check();
        int index = pages.size();
        pages.add(new Page(title, content, start(index) + Text.width(number(index) + title + " ")));
        return this;
    }

    /** Returns the index of the page on show. */
    public int selectedIndex() {
        return selected;
    }

    /** Turns to a page. */
    public Tabs select(int index) {
        thread.check();
        turned |= Objects.checkIndex(index, pages.size()) != selected;
        selected = index;
        if (drawnBy != null) {
            drawnBy.layoutChanged();
        }
        return this;
    }

    /** Sets what to do when the caller turns to another page. It is given the page's index. */
    public Tabs onChange(IntConsumer action) {
        thread.check();
        onChange = action;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        drawnBy = canvas.ui();
        if (pages.isEmpty()) {
            return;
        }
        Widget page = pages.get(selected).content();
        Description description = canvas.description();
        if (description != null) {
            describe(description, canvas.isFocused(barStop));
        }
        int barRows = canvas.rows() > 1 ? 1 : 0;
        canvas.draw(page, barRows, 0, canvas.rows() - barRows, canvas.columns());
        // After the page, so that the focus starts on the page.
        canvas.draw(barStop, 0, 0, 0, 0);
        if (turned && canvas.isFocused()) {
            canvas.ui().focusByDefault(this);
        }
        turned = false;
        if (barRows > 0) {
            drawBar(canvas);
        }
    }

    private void describe(Description description, boolean focused) {
        String current = "Tab " + (selected + 1) + " of " + pages.size() + ": "
                + pages.get(selected).title();
        description.say(
                "Tabs: " + String.join(", ", pages.stream().map(Page::title).toList()), Role.MUTED);
        description.item(StyledText.of(current, Role.TITLE), focused);
        IntStream.range(0, pages.size())
                .forEach(index -> description.name(pages.get(index).title(), () -> turnTo(index)));
    }

    private void drawBar(Canvas canvas) {
        scrolled = Ranges.clamp(start(selected + 1) - canvas.columns(), 0, start(selected));
        for (int index = 0; index < pages.size(); index++) {
            int x = start(index) - scrolled;
            if (index == selected) {
                Style style = canvas.style(Role.SELECTED);
                canvas.put(
                        0,
                        x,
                        canvas.needsMarks() ? marked(index, canvas.isFocused(barStop)) : title(index),
                        canvas.isFocused(barStop) ? style.underline() : style);
                if (canvas.isFocused(barStop)) {
                    canvas.restCursor(0, x + number(index).length());
                }
            } else {
                canvas.put(
                        0,
                        x,
                        StyledText.of(number(index), Role.KEY)
                                .and(pages.get(index).title()));
            }
        }
    }

    private String marked(int index, boolean focused) {
        return (focused ? ">" : "[")
                + number(index).substring(1)
                + pages.get(index).title()
                + (focused ? "<" : "]");
    }

    private String number(int index) {
        return index < 9 ? " " + (index + 1) + " " : " ";
    }

    private String title(int index) {
        return number(index) + pages.get(index).title() + " ";
    }

    private int start(int index) {
        return index == 0 ? 0 : pages.get(index - 1).end();
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        int index = event instanceof Key key ? pageFor(key) : event instanceof Mouse mouse ? pageAt(mouse) : -1;
        if (index < 0 || index >= pages.size()) {
            return false;
        }
        turnTo(index);
        return true;
    }

    private void turnTo(int index) {
        if (index != selected) {
            select(index);
            onChange.accept(index);
        }
    }

    private int pageFor(Key key) {
        int step = key.equals(Key.ctrl('n')) ? 1 : key.equals(Key.ctrl('p')) ? -1 : Keys.columnStep(key);
        if (step != 0 && !pages.isEmpty()) {
            return Math.floorMod(selected + step, pages.size());
        }
        int digit = key.codePoint();
        boolean bare = key.isText() && (drawnBy == null || !drawnBy.numbersRows());
        return digit >= '1' && digit <= '9' && (bare || key.equals(Key.alt(digit))) ? digit - '1' : -1;
    }

    private int pageAt(Mouse mouse) {
        if (!Keys.isClick(mouse) || mouse.y() != 0) {
            return -1;
        }
        int index = 0;
        while (index < pages.size() && start(index + 1) <= mouse.x() + scrolled) {
            index++;
        }
        return index;
    }

    @Override
    public List<KeyHint> hints() {
        return pages.size() < 2 ? List.of() : List.of(new KeyHint(Key.ctrl('n'), "next tab"));
    }

    /** Lets the keyboard reach the bar from a page that uses every key, and gives keys a way in to one that uses none. */
    private static final class BarStop implements Widget {
        @Override
        public void draw(Canvas canvas) {}

        @Override
        public boolean isFocusable() {
            return true;
        }
    }
}
