package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.look.Document;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Text;
import dev.wirecurses.widgets.Pager;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Shows the rules or a bulletin. */
final class DocumentPage {
    private DocumentPage() {}

    static Page of(Visit visit, String title, Document document) {
        if (document.art().isPresent() && !visit.isLineMode()) {
            ArtView view = new ArtView(document.art()::orElseThrow);
            return new Page(visit, title, view)
                    .on(Key.of(' '), "more", view::isCut, () -> view.turn(1))
                    .on(Key.of(Key.Code.PAGE_DOWN), "", () -> view.turn(1))
                    .on(Key.of(Key.Code.PAGE_UP), "", () -> view.turn(-1))
                    .on(Key.of(Key.Code.DOWN), "", () -> view.scroll(1))
                    .on(Key.of(Key.Code.UP), "", () -> view.scroll(-1));
        }
        Pager pager = new Pager();
        List<String> lines = document.text().lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            boolean heading =
                    line.matches("#+ .*") || (index == 0 && line.strip().equals(document.title()));
            pager.append(
                    heading
                            ? StyledText.of(line.replaceFirst("^#+ ", ""), Role.ACCENT)
                            : Prose.forScreen(line).styled(visit.theme()));
        }
        // Text that was wrapped by hand for 80 columns has none to spare for a margin.
        int margin = lines.stream().mapToInt(Text::width).anyMatch(width -> width > 76 && width <= 80) ? 0 : 2;
        return new Page(visit, title, canvas -> {
            int top = canvas.rows() > 8 ? 1 : 0;
            canvas.draw(pager, top, margin, canvas.rows() - top, canvas.columns() - margin);
        });
    }

    /** Returns whether the caller read the document and pressed a key, instead of going back. */
    static boolean ask(Visit visit, String title, Document document, Key key, String help, String back) {
        AtomicBoolean pressed = new AtomicBoolean();
        of(visit, title, document)
                .on(key, help, () -> {
                    pressed.set(true);
                    visit.ui.close();
                })
                .onExit(back, visit.ui::close)
                .show();
        return pressed.get() && !visit.isLeaving();
    }
}
