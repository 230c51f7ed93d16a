package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import dev.wirecurses.widgets.Widget;
import java.util.function.Function;

/** A table with the whole of its selected row in a box beneath it, for text that a column would cut short. */
final class DetailPane {
    private DetailPane() {}

    static <T> Widget under(Table<T> table, int rows, Function<T, StyledText> detail) {
        Label text = new Label(() -> table.selected().map(detail).orElse(StyledText.of("")));
        Widget both = Layout.column().share(1, table).fixed(rows + 2, new Box("", text).padding(1));
        return canvas -> canvas.draw(table.size() == 0 || canvas.rows() < 2 * rows + 2 ? table : both);
    }
}
