package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Button;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The art, and the ways in. */
final class Welcome implements Widget {
    private static final int FOOT_ROWS = 4;

    private final Visit visit;
    private final Widget guestButtons;
    private final Widget closedButtons;
    private final Widget memberButtons;
    private final LoginForms logins;
    private final ArtView art;
    private boolean entered;
    private boolean unavailable;
    private boolean takesMembers = true;

    Welcome(Visit visit) {
        this.visit = visit;
        logins = new LoginForms(visit);
        art = new ArtView(() -> visit.look().welcome());
        Button logIn = new Button("Log in", () -> enterIf(logins.logIn()));
        Button guest = new Button("Guest", this::enter);
        guestButtons = Layout.row(logIn, new Button("New account", () -> enterIf(logins.signUp())), guest)
                .gap(2);
        closedButtons = Layout.row(logIn, guest).gap(2);
        memberButtons = Layout.row(new Button("Come in", this::enter));
    }

    /** Returns whether the caller came in. */
    boolean show() {
        BooleanSupplier stranger = () -> !unavailable && visit.session.account().isEmpty();
        new Page(visit, "", this)
                .doing("Logging in")
                .loading(this::load)
                .on(Key.of(Key.Code.PAGE_UP), "", () -> art.turn(-1))
                .on(Key.of(Key.Code.PAGE_DOWN), "more art", art::isCut, () -> art.turn(1))
                .on(Key.of('l'), "log in", stranger, () -> enterIf(logins.logIn()))
                .on(
                        Key.of('n'),
                        "new account",
                        () -> takesMembers && stranger.getAsBoolean(),
                        () -> enterIf(logins.signUp()))
                .on(Key.of('g'), "look round as a guest", stranger, this::enter)
                .on(Key.of(Key.Code.ENTER), "try again", () -> unavailable, this::load)
                .onExit("hang up", visit.ui::close)
                .show();
        return entered && !visit.isLeaving();
    }

    /** A database that has yet to be made is left for later, so that the first caller's welcome does not wait. */
    private void load() {
        unavailable = true;
        takesMembers = !visit.store.exists() || visit.store.signUps().mode() != SignUps.Mode.CLOSED;
        unavailable = false;
        visit.recognise();
    }

    private void enter() {
        enterIf(visit.attempt(visit::recognise));
    }

    private void enterIf(boolean admitted) {
        if (admitted) {
            entered = true;
            visit.ui.close();
        }
    }

    @Override
    public void draw(Canvas canvas) {
        int artRows = Math.max(0, Math.min(visit.look().welcome().rows(), canvas.rows() - FOOT_ROWS));
        int spare = Math.max(0, canvas.rows() - artRows - FOOT_ROWS);
        int top = spare / 2;
        canvas.draw(art, top, 0, artRows, canvas.columns());

        int y = Math.min(top + artRows + Math.min(1, spare), canvas.rows() - FOOT_ROWS);
        centre(canvas, y, new Label(StyledText.of(visit.bbs.name(), Role.WARNING)));
        if (unavailable) {
            centre(canvas, y + 1, new Label("The board is unavailable just now."));
            centre(canvas, y + 2, new Label(BbsStyles.muted("Stay on the line, and it will open by itself.")));
            return;
        }
        Optional<String> account = visit.session.account();
        String greeting = account.map(name -> "Welcome back, " + name + ".")
                .orElse(takesMembers ? "Welcome, caller." : "Welcome, caller. We are not taking new members.");
        centre(canvas, y + 1, new Label(BbsStyles.muted(greeting)));
        centre(canvas, y + 3, account.isPresent() ? memberButtons : takesMembers ? guestButtons : closedButtons);
    }

    private static void centre(Canvas canvas, int y, Widget widget) {
        int columns = Math.min(canvas.columns(), widget.preferredColumns());
        canvas.draw(widget, y, (canvas.columns() - columns) / 2, 1, columns);
    }
}
