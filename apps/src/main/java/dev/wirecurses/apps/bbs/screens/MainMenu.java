package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Mail;
import dev.wirecurses.apps.bbs.store.News;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.apps.resume.ResumeOffer;
import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.util.List;

/** The way to everything else, beside who is here and who has been. */
final class MainMenu implements Widget {
    private static final int SIDE_COLUMNS = 30;
    private static final int LEAST_MENU_COLUMNS = 44;
    private static final int LEAST_LATEST_ROWS = 4;

    /** Three threads, with the border and the titles. */
    private static final int SPOKEN_LATEST_ROWS = 6;

    private final Visit visit;
    private final LoginForms logins;
    private final Table<Topic> latest;
    private final Box latestBox;
    private final CallerPanels side;
    private final ArtView art;
    private final Page page;
    private final ChatInput chatInput = new ChatInput();
    private Menu menu = new Menu();
    private List<Boolean> menuFor = List.of();
    private int bulletins;
    private boolean hasDoors;
    private boolean greeted;
    private List<Board> boards = List.of();
    private int drafts;

    MainMenu(Visit visit) {
        this.visit = visit;
        logins = new LoginForms(visit);
        latest = BbsStyles.<Topic>table("Nothing yet. Be the first: press B.")
                .column("  Thread", Topic::subject, BbsStyles.growing(topic -> BbsStyles.subject(topic)))
                .column(
                        "When",
                        Topic::lastTime,
                        BbsStyles.showing(topic -> BbsStyles.muted(visit.times.ago(topic.lastTime()))))
                .key(Topic::id)
                .onActivate(topic ->
                        errand(() -> TopicReader.read(visit, topic.id())).run());
        latestBox = new Box("Latest", latest);
        side = new CallerPanels(visit);
        art = new ArtView(() -> visit.look().menu().orElseThrow());
        page = new Page(visit, "Main menu", this);
    }

    void show() {
        bulletins = visit.bbs.folder().bulletins().size();
        greet();
        page.doing("Main menu")
                .loading(this::load, Signal.ANY_BOARD)
                .onPresence(side::watch, () -> {})
                .hint(Key.Code.TAB, "latest")
                .on(
                        Key.of('r'),
                        "resume your other session",
                        () -> visit.session.resumable().isPresent(),
                        () -> ResumeOffer.ask(visit.ui, visit.session))
                .onExit("goodbye", this::confirmLeaving)
                .show();
    }

    /** What a caller is asked and shown once, before the menu, and again if they log in later. */
    private void greet() {
        ResumeOffer.ifDropped(visit.ui, visit.session);
        greeted = visit.isMember();
        if (visit.isWaiting()) {
            ApprovalPending.show(visit);
        }
        if (visit.isMember()) {
            visit.quietly(
                    () -> BulletinList.showUnseen(visit, visit.bbs.folder().bulletins()));
            visit.quietly(this::mentionDrafts);
        }
    }

    /** A guest may become a member on any errand. */
    private Runnable errand(Runnable action) {
        return () -> {
            action.run();
            if (visit.isMember() && !greeted && !visit.isLeaving()) {
                greet();
                page.reload();
            }
        };
    }

    private void mentionDrafts() {
        if (!visit.bbs.node().drafts().of(visit.name()).isEmpty()) {
            visit.say("You have an unsent draft. Press D to carry on with it.");
        }
    }

    private void load() {
        hasDoors = !visit.bbs.doors().openTo(visit.session).isEmpty();
        boards = visit.bbs.node().boardLists().boards(visit.name());
        drafts = visit.isMember() ? visit.bbs.node().drafts().of(visit.name()).size() : 0;
        latest.rows(visit.bbs.node().boardLists().latest(visit.name()));
    }

    /** Whatever decides which items there are. */
    private List<Boolean> standing() {
        return List.of(visit.isMember(), hasReplies(), hasBulletins(), hasDoors, keepsOrder(), visit.isSysop());
    }

    private boolean hasReplies() {
        return !visit.alerts.news().replies().isEmpty();
    }

    private boolean hasBulletins() {
        return bulletins > 0 || visit.look().rules().isPresent();
    }

    private boolean keepsOrder() {
        return visit.isSysop() || visit.alerts.news().moderator();
    }

    private Menu menu() {
        Menu items = new Menu().item('B', "Boards", this::posts, errand(() -> BoardList.show(visit)));
        if (visit.isMember()) {
            items.item('N', "New posts", this::unread, () -> TopicReader.readUnread(visit));
        }
        if (hasReplies()) {
            items.item(
                    'Y',
                    "Your replies",
                    () -> visit.alerts.news().replies().size() + " to read",
                    () -> ReplyList.show(visit));
        }
        items.item('F', "Find", "Search every post", errand(() -> new Search(visit).show()))
                .item(
                        'M',
                        "Mail",
                        this::mail,
                        errand(() -> logins.asMember(() -> new Mailbox(visit, Mail.Folder.INBOX).show())))
                .item(
                        'C',
                        "Chat",
                        this::chatting,
                        errand(() -> logins.asMember(() -> ChatRoom.enter(visit, chatInput))))
                .item('W', "Who's here", "And the last callers", errand(() -> new WhoList(visit).show()));
        if (hasDoors) {
            items.item('O', "Doors", "Games and other programs", () -> new DoorList(visit, visit.bbs.doors()).show());
        }
        if (hasBulletins()) {
            items.item('U', "Bulletins", "News and rules", () -> BulletinList.show(visit));
        }
        if (visit.isMember()) {
            items.item('D', "Drafts", () -> drafts == 0 ? "None" : drafts + " unsent", () -> DraftList.show(visit))
                    .item('A', "Account", "Name, time zone and keys", () -> new AccountPage(visit).show());
        } else {
            items.item('L', "Log in", "", errand(logins::logIn))
                    .item('N', "New account", "To write, mail and chat", errand(logins::signUp));
        }
        if (keepsOrder()) {
            items.item('S', visit.isSysop() ? "Sysop" : "Moderate", this::desk, () -> new SysopMenu(visit).show());
        }
        return items.item('G', "Goodbye", "", visit.ui::close);
    }

    private String desk() {
        News news = visit.alerts.news();
        if (news.waiting() + news.reports() > 0) {
            return news.waiting() + news.reports() + " to see to";
        }
        return visit.isSysop() ? "Boards and members" : "Reports";
    }

    private String posts() {
        return BbsStyles.count(boards.stream().mapToLong(Board::posts).sum(), "post");
    }

    private String unread() {
        long count = boards.stream().mapToLong(Board::unread).sum();
        return count == 0 ? "All read" : BbsStyles.unread(count) + (count == 1 ? " thread" : " threads") + " to read";
    }

    private String mail() {
        long unread = visit.alerts.news().unreadMail();
        return unread > 0 ? unread + " unread" : "Private letters";
    }

    private String chatting() {
        if (visit.alerts.news().unreadWhispers() > 0) {
            return BbsStyles.count(visit.alerts.news().unreadWhispers(), "private message");
        }
        int chatting = visit.presence().overview().chatting();
        return chatting > 0 ? chatting + " chatting now" : "Live rooms";
    }

    private void confirmLeaving() {
        if (Dialogs.confirm(visit.ui, "Goodbye", "Leave " + visit.bbs.name() + "?")) {
            visit.ui.close();
        }
    }

    @Override
    public void draw(Canvas canvas) {
        if (!menuFor.equals(standing())) {
            menu = menu();
            menuFor = standing();
        }
        if (canvas.isLineMode()) {
            // The menu is heard again after every errand, so it is kept short. Who's here has what the side does.
            canvas.draw(Layout.column().add(menu).fixed(SPOKEN_LATEST_ROWS, latestBox));
            return;
        }
        boolean wide = canvas.columns() >= LEAST_MENU_COLUMNS + SIDE_COLUMNS;
        int columns = canvas.columns() - (wide ? Math.max(SIDE_COLUMNS, canvas.columns() / 3) : 0);
        Box box = new Box("Menu", menu);
        int menuRows = Math.min(canvas.rows(), box.preferredRows(columns));
        int top = Math.min(visit.look().menu().map(AnsiArt::rows).orElse(0), canvas.rows() - menuRows);
        int rows = canvas.rows() - top;
        if (top > 0) {
            canvas.draw(art, 0, 0, top, canvas.columns());
        }
        canvas.draw(box, top, 0, menuRows, columns);
        if (rows - menuRows >= LEAST_LATEST_ROWS) {
            canvas.draw(latestBox, top + menuRows, 0, rows - menuRows, columns);
        }
        if (wide) {
            canvas.draw(side.widget, top, columns, rows, canvas.columns() - columns);
        } else {
            side.hide();
        }
    }

    /** The menu's letters work wherever the focus is. */
    @Override
    public boolean handle(Event event) {
        return event instanceof Key key && key.isText() && menu.handle(key);
    }
}
