package dev.wirecurses.widgets;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Focus;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Window;
import dev.wirecurses.emulator.EmulatedScreen;
import dev.wirecurses.emulator.Emulator;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Shows an {@link Emulator}, and gives it the caller's input. It draws again by itself when there is output, at most 60
 * times a second.
 *
 * <p>While it has the focus it takes every key, Tab, Escape and Ctrl+C too; among other widgets, leave a way out with
 * {@link #passKeys}. Shift+PageUp, Shift+PageDown and the wheel move through the scrollback when there is any, and
 * typing returns to the end. The program's title becomes the caller's while the view fills the whole interface.
 */
public final class TerminalView implements Widget {
    private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60;
    private static final long LIVE = Long.MAX_VALUE;
    private static final Key PAGE_BACK = Key.of(Key.Code.PAGE_UP).with(Modifier.SHIFT);
    private static final Key PAGE_FORWARD = Key.of(Key.Code.PAGE_DOWN).with(Modifier.SHIFT);

    /** Hears that the emulator has been given a new size. */
    @FunctionalInterface
    public interface ResizeListener {
        /** Runs on the app's thread, in the middle of a drawing. */
        void resized(int rows, int columns);
    }

    private final Emulator emulator;
    private final Runnable changed = this::drawSoon;
    private final AtomicBoolean drawingDue = new AtomicBoolean();
    private final TerminalReading reading = new TerminalReading();
    private volatile @Nullable Ui ui;
    private volatile long drawnAt;

    private ResizeListener onResize = (rows, columns) -> {};
    private Set<Key> passed = Set.of();
    private boolean keepsSize;

    private EmulatedScreen shown;
    private long firstRow = LIVE;
    /** The emulator's row and column that are in the corner, when it is larger than the view. */
    private int panY;

    private int panX;
    private String title = "";
    private boolean focused = true;

    /** Creates a view that gives the emulator its own size. */
    public TerminalView(Emulator emulator) {
        this.emulator = emulator;
        shown = emulator.snapshot();
    }

    /** Sets what to do when the view has resized the emulator: tell the program. */
    public TerminalView onResize(ResizeListener listener) {
        onResize = listener;
        return this;
    }

    /** Leaves the emulator's size alone, for a program that knows only one. A smaller view follows the cursor. */
    public TerminalView keepSize() {
        keepsSize = true;
        return this;
    }

    /** Sets the keys that the program does not get, which go to the widgets round this one. */
    public TerminalView passKeys(Key... keys) {
        passed = Set.copyOf(Arrays.asList(keys));
        return this;
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    public void draw(Canvas canvas) {
        if (canvas.visible.rows() == 0 || canvas.visible.columns() == 0) {
            return;
        }
        fit(canvas);
        Color themed = canvas.style(Role.TEXT).bg();
        emulator.background(
                themed.equals(Color.DEFAULT)
                        ? canvas.ui().screen().terminal().background().orElse(themed)
                        : themed);
        ui = canvas.ui();
        drawnAt = System.nanoTime();
        emulator.onNextChange(changed);
        long bells = shown.bells();
        look(firstRow);
        panY = pan(panY, shown.cursorY(), shown.rows(), canvas.rows());
        panX = pan(panX, shown.cursorX(), shown.columns(), canvas.columns());
        shown.draw(
                canvas.window(),
                canvas.area.top() - canvas.visible.top() - panY,
                canvas.area.left() - canvas.visible.left() - panX);
        if (shown.scrolledBack() > 0) {
            String place = "[" + shown.scrolledBack() + "/" + shown.scrollback() + "]";
            canvas.put(
                    0,
                    canvas.columns() - place.length(),
                    place,
                    canvas.style(Role.TEXT).reverse());
        }
        if (shown.bells() != bells) {
            canvas.ui().screen().beep();
        }
        Description description = shown.isAlternate() ? null : canvas.description();
        if (description != null) {
            reading.describe(description, emulator, shown, canvas.isFocused());
        }
        showTitle(canvas);
        showFocus(canvas);
    }

    private void fit(Canvas canvas) {
        int rows = Math.min(Emulator.MAX_SIZE, canvas.rows());
        int columns = Math.min(Emulator.MAX_SIZE, canvas.columns());
        if (!keepsSize && (rows != emulator.rows() || columns != emulator.columns())) {
            emulator.resize(rows, columns);
            onResize.resized(rows, columns);
        }
    }

    private void look(long row) {
        shown = emulator.snapshot(row);
        firstRow = shown.scrolledBack() == 0 ? LIVE : shown.firstRow();
    }

    /** Moves as little as keeps the cursor in view. */
    private int pan(int before, int cursor, int size, int room) {
        int wanted = shown.scrolledBack() > 0 ? 0 : Math.max(cursor - room + 1, Math.min(before, cursor));
        return Math.max(0, Math.min(wanted, size - room));
    }

    private void showTitle(Canvas canvas) {
        Window whole = canvas.ui().window;
        if (canvas.rows() == whole.rows()
                && canvas.columns() == whole.columns()
                && !shown.title().equals(title)) {
            title = shown.title();
            canvas.ui().screen().title(title);
        }
    }

    private void showFocus(Canvas canvas) {
        canvas.cursor(shown.cursorY() - panY, shown.cursorX() - panX);
        // Nothing has the focus in a page's first drawing, which says nothing of where it will go.
        if (canvas.layer().hasSettled() && canvas.isFocused() != focused) {
            focused = !focused;
            emulator.send(new Focus(focused));
        }
    }

    /** The screen as it was last drawn, for the modes that the caller's terminal should be in. */
    EmulatedScreen shown() {
        return shown;
    }

    /** Runs on the thread that feeds the emulator. The delay is in real time, whatever clock the screen has. */
    private void drawSoon() {
        long wait = drawnAt + FRAME_NANOS - System.nanoTime();
        if (!drawingDue.getAndSet(true)) {
            if (wait <= 0) {
                drawNow();
            } else {
                CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, Runnable::run)
                        .execute(this::drawNow);
            }
        }
    }

    private void drawNow() {
        drawingDue.set(false);
        Objects.requireNonNull(ui).redraw();
    }

    @Override
    public boolean handle(Event event) {
        if (event instanceof Mouse mouse) {
            return point(mouse);
        } else if (event instanceof Focus) {
            return emulator.send(event);
        } else if (event instanceof Key key ? passed.contains(key) : !(event instanceof Paste)) {
            return false;
        }
        int page = Math.max(1, shown.rows() - 1);
        if (event.equals(PAGE_BACK) && shown.scrollback() > 0) {
            scroll(-page);
        } else if (event.equals(PAGE_FORWARD) && firstRow != LIVE) {
            scroll(page);
        } else {
            firstRow = LIVE;
            type(event);
        }
        return true;
    }

    private void type(Event event) {
        Ui shownIn = ui;
        if (shownIn == null) {
            emulator.send(event);
        } else {
            emulator.send(event, shownIn.screen());
        }
    }

    private boolean point(Mouse mouse) {
        Mouse moved = new Mouse(mouse.action(), mouse.button(), mouse.y() + panY, mouse.x() + panX, mouse.modifiers());
        if (firstRow == LIVE && emulator.send(moved)) {
            return true;
        }
        boolean scrolls = Keys.wheelStep(mouse) != 0 && shown.scrollback() > 0;
        if (scrolls) {
            scroll(Keys.wheelStep(mouse));
        }
        return scrolls;
    }

    private void scroll(int rows) {
        firstRow = (firstRow == LIVE ? shown.firstRow() : firstRow) + rows;
    }
}
