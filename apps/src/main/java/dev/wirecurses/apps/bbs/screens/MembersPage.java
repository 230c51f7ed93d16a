package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Member;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.apps.bbs.store.Texts;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.TextField;
import java.time.Instant;
import java.util.Optional;

/** A sysop's list of the members. */
final class MembersPage {
    private final Visit visit;
    private final Table<Member> members;
    private String wanted = "";

    MembersPage(Visit visit) {
        this.visit = visit;
        members = BbsStyles.<Member>table("Nobody has that in their name.")
                .column(
                        "Name",
                        Member::name,
                        BbsStyles.growing(member -> visit.names.full(member.name(), member.displayName())))
                .column(
                        "Standing",
                        MembersPage::standing,
                        BbsStyles.showing(member -> StyledText.of(
                                standing(member), member.banned() || member.muted() ? Role.ERROR : Role.MUTED)))
                .column("Calls", Member::calls)
                .column(
                        "Last call",
                        Member::lastCall,
                        BbsStyles.showing(member -> BbsStyles.muted(
                                member.lastCall().equals(Instant.EPOCH) ? "" : visit.times.ago(member.lastCall()))))
                .key(Member::name);
    }

    void show() {
        Feed<Member> feed = new Feed<>(
                members,
                (last, limit) -> visit.store
                        .members()
                        .matching(wanted, last.map(Member::name).orElse(""), limit));
        SanctionForms forms = new SanctionForms(visit);
        Page page = new Page(
                visit,
                () -> wanted.isEmpty() ? "Members" : "Members with \"" + wanted + "\"",
                DetailPane.under(members, 3, this::detail));
        page.loading(SysopMenu.whileSysop(visit, page, feed::reload), Signal.ACTIONS)
                .on('f', "find", () -> find(page))
                .on('/', "", () -> find(page))
                .on('m', "mute", () -> forms.impose(Sanction.Kind.MUTE, selected()))
                .on('b', "ban", () -> forms.impose(Sanction.Kind.BAN, selected()))
                .on('u', "lift", () -> members.selected().ifPresent(forms::lift))
                .on(
                        'w',
                        "write to",
                        () -> members.selected()
                                .ifPresent(member -> Composer.letter(visit, Draft.letter(member.name(), ""))))
                .on('x', "remove", () -> members.selected().map(Member::name).ifPresent(forms::remove))
                .show();
    }

    private String selected() {
        return members.selected().map(Member::name).orElse("");
    }

    private void find(Page page) {
        TextField part = new TextField().maxLength(Texts.MAX_SUBJECT).placeholder("Empty lists everyone");
        Dialogs.prompt(visit.ui, "Find members", "Part of a name", part).ifPresent(typed -> {
            wanted = typed.strip();
            page.reload();
        });
    }

    private static String standing(Member member) {
        return String.join(", ", member.marks());
    }

    private StyledText detail(Member member) {
        String account = member.signedUp() ? " signed up on " : " has an account on the server, and first called on ";
        return visit.names
                .login(member.name())
                .and(account + visit.times.day(member.joined()) + ".", Role.TEXT)
                .and(describe("Banned", member.ban()) + describe("Muted", member.mute()), Role.ERROR);
    }

    private String describe(String word, Optional<Sanction> sanction) {
        return sanction.map(it -> "\n" + word
                        + it.end()
                                .map(end -> " until " + visit.times.moment(end))
                                .orElse("")
                        + (it.reason().isEmpty() ? "." : ": " + it.reason()))
                .orElse("");
    }
}
