package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Timer;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Checkbox;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Editor;
import dev.wirecurses.widgets.Form;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.ListView;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Pager;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Tabs;
import dev.wirecurses.widgets.TextField;
import dev.wirecurses.widgets.Theme;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.List;

/** Every widget, on tabs. */
final class Gallery {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final Duration TIME_TO_COPY_A_FILE = Duration.ofMillis(200);

    private record NamedTheme(String name, Theme theme) {}

    private static final List<NamedTheme> THEMES = List.of(
            new NamedTheme("Default", Theme.DEFAULT),
            new NamedTheme("Classic", Theme.CLASSIC),
            new NamedTheme("Monochrome", Theme.MONOCHROME));

    private static final String ABOUT_THE_PAGER = """
            This is a pager. It wraps text at words, and wraps it again when the window changes size. Only the lines \
            in view are laid out, so the length of the text makes no difference.

            Press / and type to search. Every match is marked; n and N go to the next and the previous, and Escape \
            clears the search.

            Tab moves to the editor, which counts in whole characters: one Backspace deletes an accented letter, a \
            flag or a family.
            """;

    private final Ui ui;
    private final Label answer = new Label(StyledText.of("Dialogs block, and return the answer.", Role.MUTED));

    private Gallery(Ui ui) {
        this.ui = ui;
    }

    /** Shows the gallery until the caller leaves it. */
    static void run(Screen screen) {
        Ui ui = new Ui(screen).onEvent(event -> {
            if (event instanceof Shutdown) {
                // The tour has to hear of it too.
                screen.unread(event);
            }
        });
        new Gallery(ui).run();
    }

    private void run() {
        GalleryMeters meters = new GalleryMeters();
        GalleryCharts charts = new GalleryCharts();
        Tabs tabs = new Tabs()
                .add("Table", GalleryTable.page(ui))
                .add("Meters", meters.page())
                .add("Form", form())
                .add("Text", text())
                .add("Menus", menus())
                .add("Choices", GalleryChoices.page(ui))
                .add("Charts", charts.page())
                .add("Tree", new GalleryTree(ui).page())
                .add("Work", new GalleryWork(ui, TIME_TO_COPY_A_FILE).page());
        Timer ticks = ui.every(TICK, () -> {
            // In line mode each change would be read out.
            if (!ui.screen().terminal().isLineMode()) {
                meters.tick();
                charts.tick();
            }
        });
        try (ticks) {
            ui.run(new Shortcuts(Layout.column(tabs, new KeyHelp()))
                    .on('q', "", ui::close)
                    .on(Key.of(Key.Code.ESC), "leave", ui::close));
        }
    }

    private Widget form() {
        TextField name = new TextField().placeholder("such as web-01").maxLength(32);
        TextField port = new TextField().text("2222").maxLength(5);
        TextField password = new TextField().password();
        Checkbox backups = new Checkbox("Back it up every night").checked(true);
        Form form = new Form()
                .field("Name", name)
                .check(() -> !name.text().isBlank(), "Enter a name")
                .field("Port", port)
                .check(() -> isPort(port.text()), "A port is a number from 1 to 65535")
                .field("Password", password)
                .check(() -> password.text().length() >= 8, "Use at least 8 characters")
                .field("", backups)
                .field("Notes", new Editor().placeholder("Anything else"))
                .submit(
                        "Save",
                        () -> Dialogs.message(ui, "Valid", name.text() + " passed every check. Nothing is kept."))
                .button("Clear", () -> List.of(name, port, password).forEach(field -> field.text("")));
        return new Box("New host", form).padding(1);
    }

    private static boolean isPort(String text) {
        return text.matches("[1-9][0-9]{0,4}") && Integer.parseInt(text) <= 65535;
    }

    private static Widget text() {
        Pager pager = new Pager().text(ABOUT_THE_PAGER);
        for (int line = 1; line <= 60; line++) {
            pager.append(StyledText.of("%3d ".formatted(line), Role.MUTED).and("squared is " + line * line));
        }
        Editor editor = new Editor().text("Edit me: cafe\u0301, 日本語, 🇯🇵.\n\nCtrl+W cuts a word and Ctrl+Z undoes.\n");
        return Layout.row(new Box("Pager", pager).padding(1), new Box("Editor", editor).padding(1));
    }

    private Widget menus() {
        List<String> levels = List.of("Error", "Warning", "Info", "Debug");
        Menu menu = new Menu()
                .item('m', "Message", "Something to read", () -> Dialogs.message(ui, "Message", "Escape closes this."))
                .item('c', "Confirm", "Yes or no", () -> answered(Dialogs.confirm(ui, "Confirm", "Carry on?")))
                .item(
                        'p',
                        "Prompt",
                        "A line of text",
                        () -> Dialogs.prompt(ui, "Prompt", "Name").ifPresent(this::answered))
                .item(
                        'l',
                        "Choose",
                        "One of a list",
                        () -> Dialogs.choose(ui, "Level", levels).ifPresent(this::answered));
        ListView<NamedTheme> themes = new ListView<NamedTheme>()
                .items(THEMES)
                .format(named -> StyledText.of(named.name()))
                .onSelect(named -> ui.theme(named.theme()));
        return Layout.column(
                Layout.row().share(2, new Box("Menu", menu)).share(1, new Box("List of themes", themes)),
                new Box("Answer", answer).padding(1));
    }

    private void answered(Object value) {
        answer.text(StyledText.of("The dialog returned ").and(value.toString(), Role.ACCENT));
    }
}
