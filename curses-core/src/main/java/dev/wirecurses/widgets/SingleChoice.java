package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The chosen item of a select or of radio buttons. The cursor may be on another until the caller chooses that. */
final class SingleChoice<T> {
    final ChoiceList<T> list = new ChoiceList<>();
    Consumer<? super T> onChange = item -> {};
    private int index;

    int index() {
        return index;
    }

    Optional<T> item() {
        return list.items().isEmpty()
                ? Optional.empty()
                : Optional.of(list.items().get(index));
    }

    void items(Collection<? extends T> items) {
        Optional<T> before = item();
        List<T> copy = List.copyOf(items);
        index = list.follow(index, copy);
        list.items(copy);
        reportChangeFrom(before);
    }

    void select(T item) {
        index = list.indexOf(item);
        resetCursor();
    }

    void resetCursor() {
        list.cursor.select(index);
    }

    void chooseAtCursor() {
        Optional<T> before = item();
        index = list.cursor.index();
        reportChangeFrom(before);
    }

    private void reportChangeFrom(Optional<T> before) {
        if (!item().equals(before)) {
            item().ifPresent(onChange);
        }
    }

    /** Handles an event while all the items are on show. Enter chooses, and is still left to the form. */
    boolean handleListed(Event event) {
        boolean pressed = list.takePress(event);
        if (pressed || event.equals(Keys.ENTER)) {
            chooseAtCursor();
            return pressed;
        }
        return list.move(event);
    }

    void describe(Canvas canvas) {
        if (canvas.isLineMode()) {
            String value =
                    item().isEmpty() ? "nothing to choose" : list.text(index).toString();
            list.describe(canvas, value, value + ". Choose one:", any -> "", named -> {
                list.cursor.select(named);
                canvas.ui().events.press(Keys.ENTER);
            });
        }
    }
}
