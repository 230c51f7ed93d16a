package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Actions one to a row. An action runs on its own key, in either case, on Enter, or on a single click. */
public final class Menu implements Widget {
    /** The key of an item that has none. */
    private static final char NO_KEY = ' ';

    private static final String GAP = "  ";

    private record Item(char key, String label, Supplier<String> description, Runnable action) {}

    private final ThreadCheck thread = new ThreadCheck(this);
    private final List<Item> items = new ArrayList<>();
    private final Selection selection = new Selection();

    /** Only these can change, so all else is measured once, as it is added. */
    private final List<Supplier<String>> askedDescriptions = new ArrayList<>(0);

    private int keyWidth;
    private int labelWidth;
    private int fixedDescriptionWidth;

    /** Creates an empty menu. */
    public Menu() {}

    /** Adds an item with no key of its own. */
    public Menu item(String label, Runnable action) {
        thread.check();
        return item(NO_KEY, label, "", action);
    }

    /** Adds an item with a key, and a description that may be empty. */
    public Menu item(char key, String label, String description, Runnable action) {
        thread.check();
        fixedDescriptionWidth = Math.max(fixedDescriptionWidth, Text.width(description));
        return add(new Item(key, label, () -> description, action));
    }

    /** Adds an item that asks for its description, such as a count of unread mail, at every drawing. */
    public Menu item(char key, String label, Supplier<String> description, Runnable action) {
        thread.check();
        askedDescriptions.add(description);
        return add(new Item(key, label, description, action));
    }

    private Menu add(Item item) {
        keyWidth = item.key() == NO_KEY ? keyWidth : Math.max(keyWidth, Text.width(item.key() + GAP));
        labelWidth = Math.max(labelWidth, Text.width(item.label()));
        items.add(item);
        selection.count(items.size());
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        selection.place(canvas, 0, canvas.rows());
        selection.draw(canvas, (index, columns) -> Selection.indent(columns).and(text(items.get(index))));
        Description description = canvas.description();
        if (description != null) {
            selection.describe(description, this::spoken);
            items.forEach(item -> description.name(item.label(), item.action()));
            if (items.stream().anyMatch(item -> item.key() == NO_KEY)) {
                description.number(items.size(), selection::select);
            }
        }
    }

    private StyledText spoken(int index) {
        Item item = items.get(index);
        String description = item.description().get();
        return StyledText.of((item.key() == NO_KEY ? Integer.toString(index + 1) : item.key()) + ". ", Role.KEY)
                .and(item.label())
                .and(description.isEmpty() ? "" : ": " + description, Role.MUTED);
    }

    private StyledText text(Item item) {
        StyledText key = StyledText.of(keyWidth > 0 ? item.key() + GAP : "", Role.KEY);
        String description = item.description().get();
        return description.isEmpty()
                ? key.and(item.label())
                : key.and(Text.padEnd(item.label(), labelWidth + GAP.length())).and(description, Role.MUTED);
    }

    @Override
    public boolean handle(Event event) {
        thread.check();
        Selection.Outcome outcome = selection.handle(event);
        if (outcome == Selection.Outcome.ACTIVATED
                || (event instanceof Mouse mouse && selection.isClickOnRow(mouse))
                || (event instanceof Key key && selectByKey(key))) {
            items.get(selection.index()).action().run();
            return true;
        }
        return outcome != Selection.Outcome.IGNORED;
    }

    private boolean selectByKey(Key key) {
        for (int index = 0; index < items.size(); index++) {
            char own = items.get(index).key();
            if (own != NO_KEY && (key.is(Character.toLowerCase(own)) || key.is(Character.toUpperCase(own)))) {
                selection.select(index);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(Keys.ENTER, "choose"));
    }

    @Override
    public int preferredRows(int columns) {
        return Math.max(1, items.size());
    }

    @Override
    public int preferredColumns() {
        int descriptionWidth = askedDescriptions.stream()
                .mapToInt(description -> Text.width(description.get()))
                .reduce(fixedDescriptionWidth, Math::max);
        return 2 + keyWidth + labelWidth + (descriptionWidth > 0 ? GAP.length() + descriptionWidth : 0);
    }
}
