package dev.wirecurses.apps.bbs.screens;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.KeyHint;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.PageHandle;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The frame round every screen, and its life: it loads its data when shown, on coming back to it, when that data
 * changes and after an outage. No failure of the store gets past it.
 */
final class Page implements Widget {
    /** Lines much longer than this are hard to read, so a wide terminal gets margins. */
    private static final int WIDEST = 120;

    private static final int LEAST_FRAMED_ROWS = 6;

    private record Binding(KeyHint hint, BooleanSupplier offered, Runnable action) {}

    private final Visit visit;
    private final Supplier<String> title;
    private final Widget body;
    private final KeyHelp help = new KeyHelp();
    private final List<Binding> bindings = new ArrayList<>();
    private final List<KeyHint> hints = new ArrayList<>();
    private final List<Signal> changes = new ArrayList<>();
    private Runnable load = () -> {};
    private Runnable onPresence = () -> {};
    private Runnable closing = () -> {};
    private Supplier<List<Signal>> moreChanges = List::of;
    private Function<Runnable, Runnable> watchPresence = action -> () -> {};
    private final Map<Signal, Runnable> watches = new HashMap<>();
    private Runnable unwatchPresence = () -> {};
    private final Runnable changed;
    private final Runnable presenceChanged;
    private @Nullable PageHandle handle;
    private boolean onTop;
    private boolean closed;
    private long board;
    private String doing = "";
    private KeyHint exit = new KeyHint(Key.of(Key.Code.ESC), "back");
    private Runnable onExit;

    Page(Visit visit, String title, Widget body) {
        this(visit, () -> title, body);
    }

    /** With an empty title there is no bar at the top. */
    Page(Visit visit, Supplier<String> title, Widget body) {
        this.visit = visit;
        this.title = title;
        this.body = body;
        onExit = visit.ui::close;
        changed = whileOnTop(() -> refresh(true));
        presenceChanged = whileOnTop(() -> refresh(false));
    }

    /** Binds a letter, in either case. Empty help keeps it off the bar. */
    Page on(char letter, String help, Runnable action) {
        return on(Key.of(letter), help, () -> true, action);
    }

    Page on(Key key, String help, Runnable action) {
        return on(key, help, () -> true, action);
    }

    Page on(Key key, String help, BooleanSupplier offered, Runnable action) {
        bindings.add(new Binding(new KeyHint(key, help), offered, action));
        return this;
    }

    /** Lists a key that the page's widgets act on by themselves. */
    Page hint(Key.Code code, String help) {
        hints.add(new KeyHint(Key.of(code), help));
        return this;
    }

    Page forSysop(char letter, String help, Runnable action) {
        return on(Key.of(letter), help, visit::isSysop, action);
    }

    /** Binds a letter whose action needs an account, which a guest is offered first. */
    Page forMember(char letter, String help, Runnable action) {
        return on(letter, help, () -> new LoginForms(visit).asMember(action));
    }

    /** Replaces what Escape and {@code q} do. */
    Page onExit(String help, Runnable action) {
        exit = new KeyHint(exit.key(), help);
        onExit = action;
        return this;
    }

    Page loading(Runnable load, Signal... changes) {
        this.load = load;
        this.changes.addAll(List.of(changes));
        return this;
    }

    /** Adds changes to load again for, which are asked for afresh after each loading. */
    Page watching(Supplier<List<Signal>> changes) {
        moreChanges = changes;
        return this;
    }

    /**
     * Sets what to do, before drawing again, when some of the callers may have changed.
     *
     * @param watch takes a watcher of those callers, and returns what takes it away again
     */
    Page onPresence(Function<Runnable, Runnable> watch, Runnable action) {
        watchPresence = watch;
        onPresence = action;
        return this;
    }

    /** Sets what to do at the end, even on a dropped line, before the page beneath loads again. */
    Page closing(Runnable action) {
        closing = action;
        return this;
    }

    /** Sets what others see the caller doing. The default is what the page before said. */
    Page doing(String doing) {
        this.doing = doing;
        return this;
    }

    /** The same for words that name a board, which the store keeps from others if the board is private. */
    Page doing(String doing, long board) {
        this.board = board;
        return doing(doing);
    }

    long board() {
        return board;
    }

    /** Closes this page, even from its loading. */
    void close() {
        closed = true;
        if (handle != null) {
            handle.close();
        }
    }

    String doing() {
        return doing;
    }

    void show() {
        Page below = visit.pages.peek();
        if (below != null) {
            below.suspend();
        }
        visit.pages.push(this);
        try {
            resume();
            while (!closed && !visit.isLeaving()) {
                visit.attempt(this::run);
            }
        } finally {
            suspend();
            visit.pages.pop();
            closing.run();
        }
        if (below != null && !visit.isLeaving()) {
            below.resume();
        }
    }

    /** Returns whether it now watches for something that it did not before. */
    private boolean watchChanges() {
        Set<Signal> wanted = new HashSet<>(changes);
        wanted.addAll(moreChanges.get());
        if (visit.isMember() && wanted.stream().anyMatch(Signal::isAboutBoards)) {
            // A private board tells only its own readers.
            wanted.add(Signal.boardsOf(visit.name()));
        }
        wanted.add(Signal.ANYTHING);
        for (Signal stale : List.copyOf(watches.keySet())) {
            if (!wanted.remove(stale)) {
                requireNonNull(watches.remove(stale)).run();
            }
        }
        wanted.forEach(
                change -> watches.put(change, visit.bbs.node().refreshes().watch(change, changed)));
        return !wanted.isEmpty();
    }

    private Runnable whileOnTop(Runnable action) {
        return visit.coalesced(() -> {
            if (onTop) {
                action.run();
            }
        });
    }

    private void run() {
        handle = visit.ui.page(this);
        if (!handle.show()) {
            visit.leave();
        }
        closed = true;
    }

    /** A covered page watches nothing, since it loads afresh when it is uncovered. */
    private void suspend() {
        onTop = false;
        watches.values().forEach(Runnable::run);
        watches.clear();
        unwatchPresence.run();
    }

    private void resume() {
        onTop = true;
        visit.pageChanged();
        watchChanges();
        followPresence();
        reload();
    }

    /** In a crowd a page waits its turn for each thing that it shows, so whichever turn comes first serves for all. */
    private void refresh(boolean mustLoad) {
        followPresence();
        if (visit.bbs.node().refreshes().catchUp(watches.keySet(), changed) || mustLoad) {
            visit.quietly(this::load);
        }
    }

    /** Watching afresh gives up any turn that was waited for. */
    private void followPresence() {
        unwatchPresence.run();
        unwatchPresence = watchPresence.apply(presenceChanged);
        onPresence.run();
    }

    void reload() {
        visit.attempt(this::load);
    }

    /** A change between loading and watching would be missed, so a new watch is followed by another loading. */
    private void load() {
        do {
            load.run();
        } while (onTop && watchChanges());
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.say(StyledText.of(title.get(), Role.TITLE));
        int columns = Math.min(WIDEST, canvas.columns());
        int left = (canvas.columns() - columns) / 2;
        int rows = canvas.rows();
        boolean framed = rows >= LEAST_FRAMED_ROWS;
        int top = framed && !title.get().isEmpty() ? 1 : 0;
        if (top > 0) {
            new TitleBar(visit, title.get(), left).draw(canvas);
        }
        StyledText notice = visit.notice();
        int foot =
                framed ? 1 + Math.min(Text.wrap(notice.toString(), columns - 2).size(), rows / 3) : 0;
        canvas.draw(body, top, left, rows - top - foot, columns);
        if (framed) {
            if (notice.toString().isEmpty()) {
                canvas.put(rows - 2, 0, "─".repeat(canvas.columns()), Role.BORDER);
            } else {
                canvas.draw(new Label(notice), rows - foot, left + 1, foot - 1, columns - 2);
            }
            canvas.draw(help, rows - 1, left, 1, columns);
        }
    }

    @Override
    public boolean handle(Event event) {
        if (!(event instanceof Key pressed)) {
            return false;
        }
        Key key = pressed.isText() ? Key.of(Character.toLowerCase(pressed.codePoint())) : pressed;
        Optional<Runnable> action = offered()
                .filter(binding -> binding.hint().key().equals(key))
                .map(Binding::action)
                .findFirst()
                .or(() -> Optional.of(onExit).filter(any -> key.equals(exit.key()) || key.is('q')));
        action.ifPresent(visit::attempt);
        return action.isPresent();
    }

    private Stream<Binding> offered() {
        return bindings.stream().filter(binding -> binding.offered().getAsBoolean());
    }

    @Override
    public List<KeyHint> hints() {
        return Stream.of(hints.stream(), offered().map(Binding::hint), Stream.of(exit))
                .flatMap(some -> some)
                .filter(hint -> !hint.action().isEmpty())
                .toList();
    }
}
