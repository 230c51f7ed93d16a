package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.News;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;

/** The way to the sysops' pages. A board's moderator has only the reports; threads are managed where they are read. */
final class SysopMenu {
    private final Visit visit;
    private News news = News.NONE;
    private SignUps.Mode mode = SignUps.Mode.OPEN;

    SysopMenu(Visit visit) {
        this.visit = visit;
    }

    void show() {
        if (!visit.isSysop()) {
            new ReportsPage(visit).show();
            return;
        }
        Menu menu = new Menu()
                .item(
                        'W',
                        "Waiting",
                        () -> counted(news.waiting(), "newcomer", "to approve"),
                        () -> new WaitingPage(visit).show())
                .item(
                        'R',
                        "Reports",
                        () -> counted(news.reports(), "report", "to look at"),
                        () -> new ReportsPage(visit).show())
                .item('M', "Members", "Mute, ban and remove", () -> new MembersPage(visit).show())
                .item('B', "Boards", "Add, order, make private, appoint moderators", () -> new BoardsPage(visit).show())
                .item('S', "Sign-up", () -> "It is " + mode.phrase(), this::chooseMode)
                .item('I', "Invitations", "Codes that let someone sign up", () -> new InvitationsPage(visit).show())
                .item('L', "Log", "Who did what", () -> ActionLogPage.show(visit));
        Label advice = new Label(BbsStyles.muted("  Posts and threads are managed where you read them."));
        Page page = new Page(visit, "Sysop", Layout.column(new Box("Manage", menu), advice));
        page.doing("Sysop's desk")
                .loading(whileSysop(visit, page, this::load), Signal.member(visit.name()), Signal.ACTIONS)
                .show();
    }

    /** Loads a page, or closes it if the caller has been dismissed. */
    static Runnable whileSysop(Visit visit, Page page, Runnable load) {
        return () -> {
            visit.checkStanding();
            if (visit.isSysop()) {
                load.run();
            } else {
                page.close();
            }
        };
    }

    private void load() {
        news = visit.store.news().of(visit.name());
        mode = visit.store.signUps().mode();
    }

    private static String counted(long count, String noun, String task) {
        return count == 0 ? "No " + noun + "s " + task : BbsStyles.count(count, noun) + " " + task;
    }

    private void chooseMode() {
        Menu modes = new Menu()
                .item('O', "Open", "Anyone can sign up", () -> set(SignUps.Mode.OPEN))
                .item('A', "Approval", "Newcomers wait for a sysop", () -> set(SignUps.Mode.APPROVAL))
                .item('I', "Invitation", "Newcomers need a code", () -> set(SignUps.Mode.INVITATION))
                .item('C', "Closed", "Nobody can sign up", () -> set(SignUps.Mode.CLOSED));
        visit.ui.popup("Sign-up is " + mode.phrase(), modes);
    }

    private void set(SignUps.Mode chosen) {
        visit.ui.close();
        visit.store.signUps().setMode(visit.name(), chosen);
        mode = chosen;
        visit.say("Sign-up is " + chosen.phrase() + ".");
    }

    void ban(String suggested) {
        new SanctionForms(visit).impose(Sanction.Kind.BAN, suggested);
    }

    void mute(String suggested) {
        new SanctionForms(visit).impose(Sanction.Kind.MUTE, suggested);
    }
}
