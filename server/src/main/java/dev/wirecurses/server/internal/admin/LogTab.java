package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.AdminTab;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.LogView;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The log since this admin opened the console, and the levels of the loggers. */
final class LogTab implements AdminTab, AutoCloseable {
    private static final int KEPT_LINES = 2000;
    /** At TRACE, sending the log to the admin makes more log, so the view must not follow every line at once. */
    private static final Duration INTERVAL = Duration.ofMillis(200);

    private static final List<String> LEVELS = List.of("TRACE", "DEBUG", "INFO", "WARN", "ERROR", "OFF");

    private final Console console;
    private final LogView view = new LogView(KEPT_LINES);
    private final Deque<LogLine> arrived = new ArrayDeque<>();
    private final Throttle showing;
    private final Optional<Logback> logback = findLogback();
    private final Runnable stopTailing;

    LogTab(Console console) {
        this.console = console;
        showing = Throttle.on(console.ui(), INTERVAL, this::show);
        stopTailing = logback.map(found -> found.tail(this::arrive))
                .orElseGet(() -> ServerEvents.tail(console.shared(), this::arrive));
    }

    private static Optional<Logback> findLogback() {
        try {
            return Logback.inUse();
        } catch (LinkageError absent) {
            return Optional.empty();
        }
    }

    /** On the thread that logs, which may be an event loop. */
    private void arrive(LogLine line) {
        synchronized (arrived) {
            arrived.add(line);
            if (arrived.size() > KEPT_LINES) {
                arrived.remove();
            }
        }
        showing.request();
    }

    private void show() {
        List<LogLine> lines;
        synchronized (arrived) {
            lines = List.copyOf(arrived);
            arrived.clear();
        }
        lines.forEach(line -> view.append(line.styled()));
    }

    @Override
    public Widget open(Context context) {
        if (logback.isEmpty()) {
            return new Box("Server events (the whole log and its levels need Logback)", view).padding(1);
        }
        return new Shortcuts(new Box("Log", view).padding(1))
                .on('l', "levels", () -> editLevels(logback.get()))
                .on('c', "clear", view::clear);
    }

    private void editLevels(Logback loggers) {
        Table<Logback.Setting> table = new Table<Logback.Setting>()
                .column(
                        "Level",
                        Logback.Setting::level,
                        level -> level.format(
                                setting -> StyledText.of(setting.level(), setting.own() ? Role.ACCENT : Role.MUTED)))
                .column("Set", setting -> setting.own() ? "here" : "")
                .column("Logger", Logback.Setting::logger, Column::grow)
                .key(Logback.Setting::logger)
                .sortable(false)
                .rows(loggers.settings());
        table.onActivate(setting -> {
            List<String> choices = new ArrayList<>(LEVELS);
            if (!setting.isRoot()) {
                choices.add(Logback.INHERIT);
            }
            Dialogs.choose(console.ui(), setting.logger(), choices).ifPresent(level -> {
                loggers.set(setting.logger(), level);
                console.audit("set the log level of " + setting.logger() + " to " + level);
                table.rows(loggers.settings());
            });
        });
        console.ui().popup("Log levels: Enter changes one", table);
    }

    @Override
    public void close() {
        stopTailing.run();
    }
}
