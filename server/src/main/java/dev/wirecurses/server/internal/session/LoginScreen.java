package dev.wirecurses.server.internal.session;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Narrator;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Shutdown;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.TerminalChange;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountException;
import dev.wirecurses.server.internal.access.AccessControl;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.access.LoginSession;
import dev.wirecurses.server.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Asks a telnet caller for a name and a password, as SSH does in its own protocol. */
final class LoginScreen {
    private static final int MAX_ATTEMPTS = 3;
    private static final String CHECKING = "Checking...";
    private static final int MAX_LENGTH = 1024;
    private static final int WIDTH = 46;
    private static final int HEIGHT = 9;
    private static final int LEFT = 3;
    private static final int FIELD_LEFT = LEFT + "Password  ".length();
    private static final int FIELD_WIDTH = WIDTH - FIELD_LEFT - LEFT;

    private final LoginSession caller;
    private final AccessControl access;
    private final Screen screen;
    private final StringBuilder name = new StringBuilder();
    private final StringBuilder password = new StringBuilder();
    private boolean onPassword;
    /** Whether the name is still the one that the client sent. */
    private boolean announced;

    private String status;
    private boolean introduced;
    private String statusSaid = "";

    LoginScreen(LoginSession caller, AccessControl access, String announcedName) {
        this.caller = caller;
        this.access = access;
        screen = caller.screen();
        status = advice();
        if (Account.isValidName(announcedName) && !announcedName.equals(Identity.STRANGER.name())) {
            name.append(announcedName);
            announced = true;
            onPassword = true;
            status = "Not you? Press Enter" + (access.admitsGuests() ? ", or type guest." : ".");
        }
    }

    private String advice() {
        return access.admitsGuests() ? "With no account, give the name guest." : "";
    }

    /** Returns null once the caller is logged in, or else the line to leave them with. */
    @Nullable
    String run() {
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            if (!fillIn()) {
                return "Goodbye.";
            }
            if (wantsToBeGuest()) {
                screen.reset();
                return null;
            }
            status = CHECKING;
            draw();
            screen.refresh();
            try {
                caller.loggedInAs(AccessControl.await(access.logIn(
                        caller.protocol(), caller.address(), name.toString().strip(), password.toString())));
                screen.reset();
                return null;
            } catch (AccountException e) {
                status = Wording.reason(e);
                if (e.reason() == AccountException.Reason.TOO_MANY_ATTEMPTS) {
                    break;
                }
            }
            name.setLength(0);
            password.setLength(0);
            onPassword = false;
        }
        return status;
    }

    /** Edits both fields until they are sent, and returns false if the caller gives up. */
    private boolean fillIn() {
        while (true) {
            draw();
            Event event = screen.read();
            if (event instanceof Shutdown || event.equals(Key.ctrl('c')) || event.equals(Key.ctrl('d'))) {
                return false;
            }
            if (event instanceof Paste paste) {
                type(paste.text().lines().findFirst().orElse(""));
            } else if (event instanceof TerminalChange || event.equals(Key.ctrl('l'))) {
                introduced = false;
                screen.redraw();
            } else if (event instanceof Key key && key.is(Key.Code.ENTER)) {
                screen.narrator().say(label() + shownField());
                if (announced && onPassword && disownsName()) {
                    name.replace(0, name.length(), password.toString());
                    password.setLength(0);
                    onPassword = false;
                    status = advice();
                }
                announced = false;
                if (onPassword || wantsToBeGuest()) {
                    return true;
                }
                onPassword = !name.isEmpty();
            } else if (event instanceof Key key) {
                edit(key);
            }
        }
    }

    private boolean disownsName() {
        return password.isEmpty()
                || (access.admitsGuests() && Identity.STRANGER.name().contentEquals(password));
    }

    /** Some clients send their user's local name unasked, and it may happen to be an account's here. */
    private boolean wantsToBeGuest() {
        return Identity.STRANGER.equals(access.guest(name.toString()))
                && Identity.STRANGER.name().contentEquals(name);
    }

    private void edit(Key key) {
        StringBuilder field = field();
        if (key.isText()) {
            type(Character.toString(key.codePoint()));
        } else if (key.equals(Key.ctrl('u'))) {
            field.setLength(0);
        } else if ((key.is(Key.Code.BACKSPACE) || key.is(Key.Code.DELETE)) && !field.isEmpty()) {
            field.setLength(field.offsetByCodePoints(field.length(), -1));
        } else if (key.code() == Key.Code.TAB || key.is(Key.Code.UP) || key.is(Key.Code.DOWN)) {
            onPassword = !onPassword;
        }
    }

    private void type(String text) {
        if (field().length() + text.length() <= MAX_LENGTH) {
            field().append(text);
        }
    }

    private StringBuilder field() {
        return onPassword ? password : name;
    }

    private String label() {
        return onPassword ? "Password: " : "Name: ";
    }

    private String shownField() {
        return onPassword ? "*".repeat(password.codePointCount(0, password.length())) : name.toString();
    }

    private void narrate() {
        Narrator narrator = screen.narrator();
        if (!introduced) {
            narrator.say("Log in. Telnet is not encrypted.");
        }
        if (!status.isEmpty() && (!introduced || !status.equals(statusSaid))) {
            narrator.say(status);
        }
        introduced = true;
        statusSaid = status;
        boolean asking = !status.equals(CHECKING);
        if (asking && onPassword) {
            narrator.secretPrompt(label(), shownField());
        } else {
            narrator.prompt(asking ? label() : "", asking ? shownField() : "");
        }
    }

    private void draw() {
        narrate();
        Window window = screen.window();
        int top = Math.max(0, (screen.rows() - HEIGHT) / 2);
        int left = Math.max(0, (screen.columns() - WIDTH) / 2);
        String shownName = Wording.printable(name.toString(), FIELD_WIDTH - "...".length());
        String stars = "*".repeat(Math.min(password.codePointCount(0, password.length()), FIELD_WIDTH - 1));
        window.erase();
        window.putClipped(top, left + LEFT, "Log in", Style.DEFAULT.bold());
        window.putClipped(top + 2, left + LEFT, "Name", Style.DEFAULT);
        window.putClipped(top + 2, left + FIELD_LEFT, Text.padEnd(shownName, FIELD_WIDTH), Style.DEFAULT.underline());
        window.putClipped(top + 4, left + LEFT, "Password", Style.DEFAULT);
        window.putClipped(top + 4, left + FIELD_LEFT, Text.padEnd(stars, FIELD_WIDTH), Style.DEFAULT.underline());
        window.putClipped(top + 6, left + LEFT, status, Style.DEFAULT.bold());
        window.putClipped(top + 8, left + LEFT, "Telnet is not encrypted. Ctrl+C leaves.", Style.DEFAULT);
        window.move(top + (onPassword ? 4 : 2), left + FIELD_LEFT + (onPassword ? stars : shownName).length());
    }
}
