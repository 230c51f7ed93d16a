package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Letter;
import dev.wirecurses.apps.bbs.store.Mail;
import dev.wirecurses.apps.bbs.store.Signal;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Pager;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Table;

/** A member's letters, received and sent. */
final class Mailbox {
    private final Visit visit;
    private final Mail.Folder folder;
    private final boolean isInbox;

    Mailbox(Visit visit, Mail.Folder folder) {
        this.visit = visit;
        this.folder = folder;
        isInbox = folder == Mail.Folder.INBOX;
    }

    void show() {
        Table<Letter> letters = BbsStyles.<Letter>table("No letters. Press N to write one.")
                .column(
                        "  Subject",
                        Letter::subject,
                        BbsStyles.growing(letter -> BbsStyles.subject(letter.subject(), isInbox && letter.unread())))
                .column(
                        isInbox ? "From" : "To",
                        this::other,
                        BbsStyles.showing(letter -> visit.names.login(other(letter))))
                .column(
                        "When",
                        Letter::written,
                        BbsStyles.showing(letter -> BbsStyles.muted(visit.times.ago(letter.written()))))
                .key(Letter::id)
                .onActivate(this::read);
        Feed<Letter> feed = new Feed<>(
                letters,
                (last, limit) -> visit.store
                        .mail()
                        .page(visit.name(), folder, last.map(Letter::id).orElse(Long.MAX_VALUE), limit));
        new Page(visit, isInbox ? "Mail" : "Sent mail", letters)
                .doing("Reading mail")
                .loading(feed::reload, Signal.member(visit.name()))
                .hint(Key.Code.ENTER, "read")
                .on('n', "new letter", () -> Composer.letter(visit, Draft.letter("", "")))
                .on('x', "delete", () -> letters.selected().ifPresent(this::delete))
                .on(Key.of('s'), "sent mail", () -> isInbox, () -> new Mailbox(visit, Mail.Folder.SENT).show())
                .show();
    }

    private String other(Letter letter) {
        return isInbox ? letter.sender() : letter.recipient();
    }

    private void read(Letter letter) {
        if (isInbox && letter.unread()) {
            visit.quietly(() -> visit.store.mail().markRead(visit.name(), letter.id()));
        }
        Pager text = new Pager();
        letter.body().lines().forEach(line -> text.append(Prose.forScreen(line).styled(visit.theme())));
        Label heading = new Label(BbsStyles.muted(" From ")
                .and(visit.names.full(letter.sender(), letter.displayName()))
                .and(" to ", Role.MUTED)
                .and(visit.names.login(letter.recipient()))
                .and(", " + visit.times.moment(letter.written()), Role.MUTED));
        new Page(visit, "Letter", Layout.column(heading, new Box(letter.subject(), text).padding(1)))
                .on('r', "reply", () -> answer(letter, Quote.of(letter.sender(), letter.body())))
                .on('a', "reply without quoting", () -> answer(letter, ""))
                .on(Key.of('i'), "ignore sender", () -> isInbox, () -> IgnoreList.offer(visit, letter.sender()))
                .on('x', "delete", () -> {
                    if (delete(letter)) {
                        visit.ui.close();
                    }
                })
                .show();
    }

    private void answer(Letter letter, String start) {
        Composer.answer(visit, Draft.letter(letter.id(), other(letter), Quote.subject(letter.subject()), start));
    }

    private boolean delete(Letter letter) {
        boolean agreed = Dialogs.confirm(visit.ui, "Delete letter", "Delete \"" + letter.subject() + "\"?");
        if (agreed) {
            visit.store.mail().delete(visit.name(), folder, letter.id());
        }
        return agreed;
    }
}
