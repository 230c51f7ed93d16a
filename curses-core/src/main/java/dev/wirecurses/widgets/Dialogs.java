package dev.wirecurses.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The common questions. Each blocks until it is answered or dismissed with Escape, while the page beneath goes on
 * updating. For anything else, give a {@link Form} or another widget to {@link Ui#popup}.
 */
public final class Dialogs {
    private Dialogs() {}

    /** Shows a message until the caller dismisses it. */
    public static void message(Ui ui, String title, String text) {
        ui.popup(title, page(text, buttons(new Button("OK", ui::close))));
    }

    /** Shows an error's message until the caller dismisses it. */
    public static void error(Ui ui, Throwable error) {
        message(ui, "Error", Failures.describe(error));
    }

    /**
     * Runs work on a thread of its own and shows its progress until it ends. Escape or the button cancels it, and so
     * does whatever else closes the dialog.
     */
    public static <T extends @Nullable Object> Outcome<T> progress(Ui ui, String title, BackgroundTask.Work<T> work) {
        Layout content = Layout.column();
        PageHandle dialog = ui.dialog(title, content);
        BackgroundTask<T> task = dialog.background(work, outcome -> dialog.close());
        content.add(task.inDialog());
        dialog.show();
        return task.outcome().orElseThrow();
    }

    /** Asks a question, and returns whether the answer was yes. {@code y} and {@code n} answer it; Enter alone is no. */
    public static boolean confirm(Ui ui, String title, String question) {
        Optional<Boolean> yes = ask(ui, title, answer -> {
            Button no = new Button("No", ui::close);
            Widget choices = buttons(no, new Button("Yes", () -> answer.accept(true)));
            return new Shortcuts(page(question, choices))
                    .on('y', "yes", () -> answer.accept(true))
                    .on('Y', "", () -> answer.accept(true))
                    .on('n', "no", ui::close)
                    .on('N', "", ui::close);
        });
        return yes.isPresent();
    }

    /** Asks for a line of text. */
    public static Optional<String> prompt(Ui ui, String title, String label) {
        return prompt(ui, title, label, new TextField());
    }

    /** Asks for a line of text in a field of your own, such as a password field or one with text already in it. */
    public static Optional<String> prompt(Ui ui, String title, String label, TextField field) {
        return ask(
                ui,
                title,
                answer -> new Form()
                        .field(label, field)
                        .submit("OK", () -> answer.accept(field.text()))
                        .button("Cancel", ui::close));
    }

    /** Asks for one of some items, each shown by its {@code toString}. */
    public static <T> Optional<T> choose(Ui ui, String title, List<? extends T> items) {
        return choose(ui, title, items, String::valueOf);
    }

    /** Asks for one of some items. */
    public static <T> Optional<T> choose(
            Ui ui, String title, List<? extends T> items, Function<? super T, String> label) {
        return ask(ui, title, answer -> {
            Menu menu = new Menu();
            for (T item : items) {
                menu.item(label.apply(item), () -> answer.accept(item));
            }
            return menu;
        });
    }

    private static <T> Optional<T> ask(Ui ui, String title, Function<Consumer<T>, Widget> content) {
        List<T> answers = new ArrayList<>();
        ui.popup(title, content.apply(answer -> {
            answers.add(answer);
            ui.close();
        }));
        return answers.stream().findFirst();
    }

    private static Widget buttons(Button... buttons) {
        return Layout.row(buttons).gap(2);
    }

    private static Widget page(String text, Widget buttons) {
        return new Question(new Label(text), buttons);
    }

    /** Text above buttons. In a small window it is the text that is cut. */
    private record Question(Label text, Widget buttons) implements Widget {
        @Override
        public void draw(Canvas canvas) {
            int last = canvas.rows() - 1;
            int x = Alignment.CENTER.offset(buttons.preferredColumns(), canvas.columns());
            canvas.draw(text, 0, 0, last, canvas.columns());
            canvas.draw(buttons, last, x, 1, canvas.columns() - x);
        }

        @Override
        public int preferredRows(int columns) {
            return text.preferredRows(columns) + 2;
        }

        @Override
        public int preferredColumns() {
            return Math.max(text.preferredColumns(), buttons.preferredColumns());
        }
    }
}
