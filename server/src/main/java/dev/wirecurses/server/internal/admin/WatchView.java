package dev.wirecurses.server.internal.admin;

import dev.wirecurses.curses.Attribute;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.internal.host.WatchAttachment;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.util.Optional;

/**
 * A caller's screen, drawn again for the admin's terminal. The caller's threads only ask for a snapshot, and the admin's
 * takes it when it is ready for one, so the admin's pace is never the caller's. No input goes the other way.
 */
final class WatchView implements Widget {
    private static final int COLUMN_STEP = 8;

    private final Console console;
    private final LiveSession session;
    private final KeyHelp keys = new KeyHelp();
    private final WatchAttachment attachment;
    private Snapshot screen;
    /** How far the view is moved over a screen that does not fit. */
    private int top;

    private int left;
    private boolean cut;

    /** Attaches to the screen, until {@link #run} returns. */
    WatchView(Console console, LiveSession session) {
        this.console = console;
        this.session = session;
        Throttle frames = Throttle.on(console.ui(), Throttle.FRAME, this::takeSnapshot);
        attachment = console.shared().watch(session, frames::request);
        screen = attachment.snapshot();
    }

    private void takeSnapshot() {
        screen = attachment.snapshot();
    }

    /** Returns when the admin goes back. */
    void run(AdminActions actions) {
        Ui ui = console.ui();
        try {
            ui.run(new Shortcuts(this)
                    .on('r', "record", () -> actions.toggleRecording(session))
                    .on('m', "message", () -> actions.message(session))
                    .on('d', "", () -> actions.disconnect(session))
                    .on('q', "back", ui::close));
        } finally {
            console.shared().unwatch(session, attachment);
        }
    }

    @Override
    public void draw(Canvas canvas) {
        int rows = Math.max(1, canvas.rows() - 1);
        int columns = canvas.columns();
        top = Math.max(0, Math.min(top, screen.rows() - rows));
        left = Math.max(0, Math.min(left, screen.columns() - columns));
        cut = screen.rows() > rows || screen.columns() > columns;
        int height = screen.rows() + 2;
        int width = screen.columns() + 2;
        if (height <= rows && width <= columns && width > Text.width(session.user()) + 6) {
            canvas.draw(
                    new Box(session.user(), this::drawScreen),
                    (rows - height) / 2,
                    (columns - width) / 2,
                    height,
                    width);
        } else {
            canvas.draw(this::drawScreen, 0, 0, rows, columns);
        }
        canvas.draw(this::drawBar, rows, 0, 1, columns);
    }

    private void drawScreen(Canvas canvas) {
        Window window = canvas.window();
        for (int y = top; y < Math.min(screen.rows(), top + canvas.rows()); y++) {
            for (int x = left; x < Math.min(screen.columns(), left + canvas.columns()); x++) {
                if (!screen.isRightHalf(y, x)) {
                    window.putCells(y - top, x - left, shown(y, x));
                }
            }
        }
    }

    /** Hidden text is not sent. The cursor is a cell in reverse, as the admin's own would say that the view takes text. */
    private Cell shown(int y, int x) {
        Cell cell = screen.cell(y, x);
        if (cell.style().has(Attribute.INVISIBLE)) {
            cell = Cell.of(' ', cell.style().without(Attribute.INVISIBLE));
        }
        if (y != screen.cursorY || x != screen.cursorX || screen.cursorShape == CursorShape.HIDDEN) {
            return cell;
        }
        Style style = cell.style();
        return cell.with(style.has(Attribute.REVERSE) ? style.without(Attribute.REVERSE) : style.reverse());
    }

    private void drawBar(Canvas canvas) {
        int x = session.isOpen()
                ? canvas.put(
                        0,
                        0,
                        " Watching " + session.user() + (session.isDropped() ? " (dropped) " : " "),
                        Role.SELECTED)
                : canvas.put(0, 0, " " + session.user() + " has left ", Role.MATCH);
        if (console.shared().recordings().of(session).isPresent()) {
            x = canvas.put(0, x, " REC", Role.ERROR);
        }
        Optional<StyledText> status = console.status();
        if (status.isPresent()) {
            canvas.put(0, x + 1, status.get());
        } else {
            x = canvas.put(0, x + 1, SessionsTab.size(session) + (cut ? ", arrows pan" : ""), Role.MUTED);
            canvas.draw(keys, 0, x + 1, 1, canvas.columns() - x - 1);
        }
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse) {
            return pan(
                    mouse.button() == Mouse.Button.WHEEL_DOWN ? 1 : mouse.button() == Mouse.Button.WHEEL_UP ? -1 : 0,
                    0);
        }
        return event instanceof Key key
                && switch (key.code()) {
                    case UP -> pan(-1, 0);
                    case DOWN -> pan(1, 0);
                    case LEFT -> pan(0, -COLUMN_STEP);
                    case RIGHT -> pan(0, COLUMN_STEP);
                    case HOME, PAGE_UP -> pan(-screen.rows(), 0);
                    case END, PAGE_DOWN -> pan(screen.rows(), 0);
                    default -> false;
                };
    }

    private boolean pan(int down, int right) {
        top += down;
        left += right;
        return down != 0 || right != 0;
    }
}
