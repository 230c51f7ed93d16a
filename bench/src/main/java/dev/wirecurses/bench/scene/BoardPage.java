package dev.wirecurses.bench.scene;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.KeyHelp;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.ListView;
import dev.wirecurses.widgets.Pager;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.util.List;
import java.util.stream.IntStream;

/** A page such as a bulletin board has: a list with the focus, a table, a long wrapped text, and labels in boxes. */
final class BoardPage {
    private static final String SENTENCE = "The boards are open to all, and a post may be as long as it needs to be. ";

    private BoardPage() {}

    static Widget create() {
        List<Integer> numbers = IntStream.range(0, 500).boxed().toList();
        Widget boards = new ListView<Integer>().items(numbers).format(number -> StyledText.of("Board " + number));
        Widget threads = new Table<Integer>()
                .column("Subject", number -> "A thread about the number " + number)
                .column("Posts", number -> number)
                .rows(numbers);
        Widget post = new Pager().text((SENTENCE.repeat(8) + "\n\n").repeat(50));
        Widget title = new Label(() -> StyledText.of("The board", Role.TITLE).and("  3 callers are here"));
        return Layout.column(
                title,
                new Box("News", new Label(SENTENCE.repeat(3))),
                Layout.row()
                        .fixed(20, new Box("Boards", boards))
                        .add(Layout.column(new Box("Threads", threads), new Box("Post", post))),
                new KeyHelp());
    }
}
