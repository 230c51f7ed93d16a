package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.Document;
import dev.wirecurses.curses.Key;
import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sysop's bulletins and rules. */
final class BulletinList {
    private BulletinList() {}

    /** Shows a member each bulletin that they have not seen. Escape leaves the rest for their next call. */
    static void showUnseen(Visit visit, List<Document> bulletins) {
        List<String> ids = bulletins.stream().map(Document::id).distinct().toList();
        Set<String> left =
                new HashSet<>(ids.isEmpty() ? ids : visit.store.bulletins().unseen(visit.name(), ids));
        int count = left.size();
        for (Document bulletin : bulletins) {
            if (left.remove(bulletin.id())) {
                String title = count == 1 ? "Bulletin" : "Bulletin " + (count - left.size()) + " of " + count;
                boolean last = left.isEmpty();
                boolean onward = DocumentPage.ask(
                        visit,
                        title,
                        bulletin,
                        Key.of(Key.Code.ENTER),
                        last ? "go on" : "next",
                        last ? "" : "the rest later");
                markSeen(visit, bulletin);
                if (!onward) {
                    return;
                }
            }
        }
    }

    static void show(Visit visit) {
        Table<Document> documents = BbsStyles.<Document>table("There are no bulletins.")
                .column("Title", Document::title, Column::grow)
                .onActivate(document -> {
                    boolean isRules = visit.look().rules().equals(Optional.of(document));
                    DocumentPage.of(visit, isRules ? "Rules" : "Bulletin", document)
                            .show();
                    if (!isRules) {
                        markSeen(visit, document);
                    }
                });
        new Page(visit, "Bulletins", documents)
                .doing("Reading")
                .loading(() -> documents.rows(
                        Stream.concat(visit.bbs.folder().bulletins().stream(), visit.look().rules().stream())
                                .toList()))
                .hint(Key.Code.ENTER, "read")
                .show();
    }

    private static void markSeen(Visit visit, Document bulletin) {
        if (visit.isMember()) {
            visit.quietly(() -> visit.store.bulletins().markSeen(visit.name(), bulletin.id()));
        }
    }
}
