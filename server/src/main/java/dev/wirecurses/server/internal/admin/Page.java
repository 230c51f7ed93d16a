package dev.wirecurses.server.internal.admin;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.curses.Timer;
import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One tab of one admin's console. It is made when first shown, and its timers run only while it is. */
final class Page implements Widget, AdminTab.Context {
    private record Routine(Duration period, Runnable action) {}

    private final Console console;
    private final AdminTab tab;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Timer> timers = new ArrayList<>();
    private @Nullable Widget content;
    private boolean shown;

    Page(Console console, AdminTab tab) {
        this.console = console;
        this.tab = tab;
    }

    void show() {
        if (content == null) {
            routines.clear();
            content = requireNonNull(tab.open(this), "the tab gave no widget");
        }
        shown = true;
        List.copyOf(routines).forEach(this::start);
    }

    void hide() {
        shown = false;
        timers.forEach(Timer::close);
        timers.clear();
    }

    private void start(Routine routine) {
        // A tick may be waiting in the queue when the admin turns away.
        timers.add(ui().every(routine.period(), () -> {
            if (shown) {
                routine.action().run();
            }
        }));
        routine.action().run();
    }

    @Override
    public void draw(Canvas canvas) {
        if (content != null) {
            canvas.draw(content);
        }
    }

    @Override
    public Ui ui() {
        return console.ui();
    }

    @Override
    public Session session() {
        return console.admin();
    }

    @Override
    public void whileShown(Duration period, Runnable action) {
        Routine routine = new Routine(period, action);
        routines.add(routine);
        if (shown) {
            start(routine);
        }
    }

    @Override
    public void audit(String action) {
        console.audit(action);
    }
}
