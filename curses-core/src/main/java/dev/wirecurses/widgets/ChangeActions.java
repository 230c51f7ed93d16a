package dev.wirecurses.widgets;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an app does after an edit. The text is copied only for an action that takes it. */
final class ChangeActions {
    Runnable onEdit = () -> {};

    @Nullable
    Consumer<String> onChange;

    void run(EditBuffer buffer) {
        onEdit.run();
        if (onChange != null) {
            onChange.accept(buffer.text());
        }
    }
}
