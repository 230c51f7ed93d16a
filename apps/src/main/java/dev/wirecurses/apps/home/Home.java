package dev.wirecurses.apps.home;

import dev.wirecurses.apps.resume.ResumeOffer;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Alignment;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import dev.wirecurses.xopen.InterruptException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the apps that the caller may open, and comes back when one ends. */
public final class Home implements NamedApp {
    private static final List<Integer> SHADES = List.of(51, 45, 39, 33, 69, 105, 141, 177, 213);

    /** For {@link java.util.ServiceLoader}. */
    public Home() {}

    @Override
    public String name() {
        return "home";
    }

    @Override
    public String description() {
        return "A menu of the other apps";
    }

    @Override
    public boolean isResumable() {
        return true;
    }

    @Override
    public void run(Session session) throws Exception {
        ResumeOffer.ifDropped(new Ui(session.screen()), session);
        for (String chosen = choose(session); chosen != null; chosen = choose(session)) {
            session.screen().reset();
            try {
                session.open(chosen);
            } catch (InterruptException e) {
                // Ctrl+C ends a C program, not the menu that started it.
            }
            session.screen().reset();
        }
    }

    private @Nullable String choose(Session session) {
        Ui ui = new Ui(session.screen());
        Deque<String> chosen = new ArrayDeque<>();
        Menu menu = new Menu();
        List<NamedApp> apps = session.apps().stream()
                .filter(app -> !app.name().equals(name()))
                .toList();
        for (int index = 0; index < apps.size(); index++) {
            NamedApp app = apps.get(index);
            menu.item(index < 9 ? (char) ('1' + index) : ' ', app.name(), app.description(), () -> {
                chosen.add(app.name());
                ui.quit();
            });
        }
        Widget list = new Box("Apps", apps.isEmpty() ? new Label("No app is open to you.") : menu).padding(1);
        Widget greeting = new Label("Welcome, " + session.user()
                        + (session.isGuest() && !session.user().equals("guest") ? " (guest)" : ""))
                .align(Alignment.CENTER);
        Shortcuts page = new Shortcuts(Layout.column(canvas -> arrange(canvas, greeting, list), new KeyHelp()));
        if (session.resumable().isPresent()) {
            page.on('r', "resume your other session", () -> ResumeOffer.ask(ui, session));
        }
        ui.onEvent(event -> offerLineMode(page, ui));
        offerLineMode(page, ui);
        ui.run(page.on('q', "quit", ui::quit));
        return chosen.peek();
    }

    /** The key goes back too, unless the terminal has no other mode. */
    private static void offerLineMode(Shortcuts page, Ui ui) {
        Screen screen = ui.screen();
        page.on('l', screen.terminal().isLineMode() ? "" : "line mode (screen readers)", () -> {
            boolean was = screen.terminal().isLineMode();
            screen.lineMode(!was);
            // A MUD client sends an Enter after the letter, which would open the first app.
            screen.discardInput();
            offerLineMode(page, ui);
            ui.announce(
                    StyledText.of(was ? "This terminal has only line mode." : "Line mode is on. l switches it off."));
        });
    }

    private static void arrange(Canvas canvas, Widget greeting, Widget list) {
        if (canvas.isLineMode()) {
            canvas.draw(Layout.column(greeting, list));
            return;
        }
        int columns = Math.min(canvas.columns(), list.preferredColumns());
        int rows = Math.min(canvas.rows(), list.preferredRows(columns));
        int heading = canvas.rows() >= rows + Logo.ROWS + 3 ? Logo.ROWS + 3 : 0;
        int top = (canvas.rows() - heading - rows) / 2;
        if (heading > 0) {
            Logo.draw(
                    canvas.window(),
                    top,
                    x -> Style.DEFAULT.fg(Color.indexed(SHADES.get(x * SHADES.size() / canvas.columns()))));
            canvas.draw(greeting, top + Logo.ROWS + 1, 0, 1, canvas.columns());
        }
        canvas.draw(list, top + heading, (canvas.columns() - columns) / 2, rows, columns);
    }
}
