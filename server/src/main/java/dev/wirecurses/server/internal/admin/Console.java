package dev.wirecurses.server.internal.admin;

import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.curses.Style;
import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.Session;
import dev.wirecurses.server.internal.text.Wording;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Shortcuts;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Tabs;
import dev.wirecurses.widgets.Theme;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One admin's console: the vital signs, the tabs, and the keys. It belongs to the admin's thread. */
public final class Console {
    static final Duration TICK = Duration.ofSeconds(1);

    private static final Logger LOG = LoggerFactory.getLogger(Console.class);
    private static final Duration STATUS_TIME = Duration.ofSeconds(5);
    private static final int ROOMY_ROWS = 14;

    private final AdminContext shared;
    private final Session admin;
    private final Ui ui;
    private final Tabs tabs = new Tabs().onChange(this::turnTo);
    private final List<Page> pages = new ArrayList<>();
    private final KeyHelp keys = new KeyHelp();
    private StyledText status = StyledText.of("");
    private long statusUntil = System.nanoTime();

    public Console(AdminContext shared, Session admin) {
        this.shared = shared;
        this.admin = admin;
        ui = new Ui(admin.screen());
        ui.theme(Theme.DEFAULT.withReadable(
                Role.HEADER, Style.DEFAULT.fg(Color.indexed(40)).bold().underline()));
    }

    /** Returns when the admin quits. */
    public void run(Map<String, AdminTab> ownTabs) {
        try (ServerStats stats = new ServerStats(shared.server(), ui);
                LogTab log = new LogTab(this)) {
            shared.audit().record(admin, "opened the console");
            AdminActions actions = new AdminActions(this);
            add("Sessions", new SessionsTab(this, actions, stats.summary()));
            add("Bans", new BansTab(this, actions));
            add("JVM", context -> stats.graphs());
            add("Log", log);
            ownTabs.forEach(this::add);
            Header header = new Header(this, stats);
            show(new Shortcuts(canvas -> draw(canvas, header)).on('q', "quit", ui::quit));
        } finally {
            pages.forEach(Page::hide);
            shared.audit().record(admin, "left the console");
        }
    }

    private void add(String title, AdminTab tab) {
        Page page = new Page(this, tab);
        pages.add(page);
        tabs.add(title, page);
    }

    /** A fault in a tab must not take the console away from an admin who needs it. */
    private void show(Widget frame) {
        while (true) {
            try {
                turnTo(0);
                ui.run(frame);
                return;
            } catch (RuntimeException e) {
                if (e instanceof DisconnectedException || tabs.selectedIndex() == 0) {
                    throw e;
                }
                LOG.error("Session {}: tab {} of the console failed", admin.id(), tabs.selectedIndex() + 1, e);
                say("That tab failed, and the log says more: " + Wording.reason(e), Role.ERROR);
                tabs.select(0);
            }
        }
    }

    private void turnTo(int index) {
        pages.forEach(Page::hide);
        pages.get(index).show();
    }

    private void draw(Canvas canvas, Header header) {
        boolean roomy = canvas.rows() >= ROOMY_ROWS;
        int top = roomy ? Header.ROWS : 0;
        int foot = roomy ? 2 : canvas.rows() > 3 ? 1 : 0;
        int bottom = canvas.rows() - foot;
        canvas.draw(tabs, top, 0, bottom - top, canvas.columns());
        canvas.draw(header, 0, 0, top, canvas.columns());
        Optional<StyledText> news = status();
        int statusRows = news.isPresent() ? Math.min(foot, 1) : 0;
        canvas.draw(keys, bottom + statusRows, 0, foot - statusRows, canvas.columns());
        news.ifPresent(text -> canvas.put(bottom, 1, text));
    }

    /** What has just happened. The next tick after its time takes it off the screen. */
    Optional<StyledText> status() {
        return statusUntil - System.nanoTime() > 0 ? Optional.of(status) : Optional.empty();
    }

    void say(String text, Role role) {
        status = StyledText.of(text, role);
        statusUntil = System.nanoTime() + STATUS_TIME.toNanos();
    }

    void audit(String action) {
        shared.audit().record(admin, action);
        say("You " + action, Role.GOOD);
    }

    AdminContext shared() {
        return shared;
    }

    Session admin() {
        return admin;
    }

    Ui ui() {
        return ui;
    }
}
