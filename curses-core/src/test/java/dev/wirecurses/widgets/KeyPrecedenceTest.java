package dev.wirecurses.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.curses.Key;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeyPrecedenceTest extends WidgetTestBase {
    private Shortcuts round(Widget widget, Key key) {
        return new Shortcuts(Layout.column(widget, new KeyHelp())).on(key, "mine", () -> heard.add(key));
    }

    private void assertAppWins(Widget widget, Key key) {
        heard.clear();
        String before = show(8, 60, round(widget, key)).assertShows("mine").text();
        assertEquals(before, screen.send(key).text());
        assertEquals(List.of(key), heard);
    }

    private static Table<String> table() {
        return new Table<String>().column("Word", word -> word).rows(List.of("so", "as"));
    }

    @Test
    void theAppsKeyWinsOverABuiltInOne() {
        assertAppWins(table(), Key.of('s'));
        screen.assertHides("sort");
        assertAppWins(table(), Key.of('/'));
        assertAppWins(new Pager().text("line\n".repeat(20) + "last"), Key.of('G'));
        assertAppWins(new LogView(9), Key.of('/'));
        assertAppWins(new Tabs().add("A", new Label("a")).add("B", new Label("b")), Key.of('2'));
        assertAppWins(new Tree<>(List.of("root"), item -> List.of("leaf")), Keys.SPACE);
        assertAppWins(new MultiSelect<>(List.of("one")), Key.ctrl('a'));
        assertAppWins(new TextField().text("word"), Key.ctrl('w'));
        assertAppWins(new Editor().text("word"), Key.ctrl('t'));
    }

    @Test
    void aLetterStillTypesAndSpaceStillChooses() {
        show(8, 60, round(table(), Key.of('s'))).type("/so").assertShows("1 found");
        show(8, 60, round(new TextField(), Key.of('s'))).type("so").assertShows("so");
        show(8, 60, round(new MultiSelect<>(List.of("one")), Keys.SPACE))
                .type(" ")
                .assertShows("[x]");
        Select<String> select = new Select<>(List.of("as", "so"));
        show(8, 60, round(select, Key.of('s'))).type(" s\n");
        assertEquals(Optional.of("so"), select.selected());
        assertEquals(List.of(), heard);
    }

    @Test
    void tabsKeepTheirKeysRoundAnEditor() {
        show(8, 60, new Tabs().add("A", new Editor()).add("B", new Label("second")));
        screen.send(Key.ctrl('n')).assertShows("second");
    }
}
