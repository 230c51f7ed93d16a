package dev.wirecurses.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Style;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Widgets as a caller in line mode hears them. */
class LineModeTest extends WidgetTestBase {
    private void open(Function<Ui, Widget> page) {
        show("dumb", 12, 60, page);
    }

    private void hears(String expected) {
        assertEquals(expected, screen.takeTranscript());
    }

    /** As a MUD client sends them. */
    private void sendLines(String... lines) {
        for (String line : lines) {
            screen.sendBytes((line + "\r\n").getBytes(UTF_8));
        }
    }

    private ListView<String> list(int size) {
        return new ListView<String>()
                .items(IntStream.rangeClosed(1, size).mapToObj(n -> "item" + n).toList())
                .onActivate(heard::add);
    }

    @Test
    void panesAreReadInTurnWithNoDecorationAndAMoveIsOneLine() {
        open(ui -> new Shortcuts(Layout.column(
                        Layout.row(new Box("Left", list(2)), new Box("Right", new Label("one\ntwo"))),
                        new Gauge("Load").set(0.5),
                        new KeyHelp()))
                .on(Key.ctrl('x'), "send", () -> {}));
        hears("Left\n> 1. item1\n2. item2\nRight\none\ntwo\nLoad 50%\nKeys: Ctrl+X or .send, ? help\n");
        screen.press(Key.Code.DOWN).resize(14, 70);
        hears("> 2. item2\n");
        screen.send(Key.ctrl('l'));
        hears("Left\n1. item1\n> 2. item2\nRight\none\ntwo\nLoad 50%\nKeys: Ctrl+X or .send, ? help\n");
    }

    @Test
    void scrollingByARowIsOneLineToo() {
        open(ui -> list(40));
        screen.press(Key.Code.END).takeTranscript();
        sendLines("go 29");
        screen.takeTranscript();
        screen.press(Key.Code.UP);
        hears("> 28. item28\n");
    }

    @Test
    void aDialogIsReadAloneAndThenOnlyThePlace() {
        open(ui -> Layout.column(
                new Label("Page"), new Button("Delete", () -> heard.add(Dialogs.confirm(ui, "Sure", "Delete it?")))));
        hears("Page\n> [Delete]\n");
        screen.type("\n");
        hears("Sure\nDelete it?\n> [No]\n[Yes]\nKeys: y yes, n no, Esc or .close, ? help\n");
        sendLines("y");
        hears("> [Delete]\n");
        assertEquals(List.of(true), heard);
    }

    private void openForm() {
        TextField name = new TextField();
        TextField password = new TextField().password();
        open(ui -> new Form()
                .field("Name", name)
                .check(() -> name.text().length() > 2, "Too short")
                .field("Password", password)
                .submit("OK", () -> heard.add(name.text() + "/" + password.text())));
        hears("[OK]\nName: ");
    }

    @Test
    void typingIsEchoedAndAPasswordIsNot() {
        openForm();
        screen.type("adx").press(Key.Code.BACKSPACE).type("a\nsecret");
        hears("adx\b \ba\nPassword: ******");
        screen.send(Key.ctrl('l'));
        hears("\nName: ada\n[OK]\nPassword: ******");
    }

    @Test
    void aLineReplacesAFieldAndARepeatedFaultIsSaidAgain() {
        openForm();
        sendLines("a", "secret", "b", "", "eve", "");
        hears("a\nPassword: ******\nToo short\nName: a\nName: b\nPassword: ******\nToo short\nName: b\n"
                + "Name: eve\nPassword: ******\nPassword: ******");
        assertEquals(List.of("eve/secret"), heard);
    }

    @Test
    void aLinesEnterIsNoKeyAndAnUnknownLinePressesNothing() {
        open(ui -> new Menu()
                .item('a', "Add", "", () -> heard.add("add"))
                .item('d', "Delete all", "", () -> heard.add("delete")));
        screen.takeTranscript();
        sendLines("a", "dad");
        hears("That does nothing here. Type ? for help.\n");
        sendLines("Delete all", "down", "");
        screen.sendBytes("ad".getBytes(UTF_8));
        assertEquals(List.of("add", "delete", "delete", "add", "delete"), heard);
    }

    @Test
    void aNumberOpensItsRowByLinesOrByKeys() {
        open(ui -> new Tabs().add("List", list(30)).add("Other", new Label("elsewhere")));
        sendLines("2", "25");
        screen.takeTranscript();
        screen.type("31\n");
        hears("Number: 31\nThere is no number 31.\n");
        screen.type("17\n").takeTranscript();
        assertEquals(List.of("item2", "item25", "item17"), heard);
        sendLines("other");
        hears("> Tab 2 of 2: Other\nelsewhere\n");
    }

    @Test
    void aTableNamesItsCellsAndFiltersFromOneLine() {
        open(ui -> new Table<String>()
                .column("Name", name -> name)
                .column("Size", String::length)
                .rows(List.of("ada", "grace")));
        hears("> 1. ada, Size: 3\n2. grace, Size: 5\n");
        sendLines("/gr");
        hears("filter: gr\n> 1. grace, Size: 5\nfilter gr: 1 found\n");
    }

    @Test
    void wordsWithADotAreCommandsInAnEditor() {
        Editor editor = new Editor();
        open(ui -> new Shortcuts(editor).on(Key.ctrl('x'), "send", () -> heard.add(editor.text())));
        screen.takeTranscript();
        screen.sendBytes("one\r\n\r\n..send\r\n...\r\n.send\r\n".getBytes(UTF_8));
        hears("one\n\n.send\n...\n.send\n");
        screen.type("two\n.send\n");
        assertEquals(List.of("one\n\n.send\n...\n", "one\n\n.send\n...\ntwo\n"), heard);
    }

    @Test
    void aLogLosesNoLineAndGivesBackWhatWasBeingTyped() {
        LogView log = new LogView(100);
        TextField field = new TextField().placeholder("Say");
        open(ui -> {
            ui.focus(field);
            return Layout.column(log, field);
        });
        onAppThread(() -> log.append("hi")).type("he").takeTranscript();
        onAppThread(() -> IntStream.range(0, 30).forEach(any -> log.append("hi")));
        hears("\n" + "hi\n".repeat(30) + "Say: he");
        onAppThread(() -> log.append("\033[2Jx"));
        hears("\n?[2Jx\nSay: he");
    }

    @Test
    void aCounterIsHeardEverMoreSeldomAndHoldsNothingElseUp() {
        AtomicInteger ticks = new AtomicInteger();
        Label news = new Label("");
        open(ui -> {
            ui.every(Duration.ofMillis(100), ticks::incrementAndGet);
            return Layout.column(new Label(() -> StyledText.of("Tick " + ticks)), news, list(2));
        });
        screen.takeTranscript();
        assertEquals(
                5,
                screen.advance(Duration.ofSeconds(40)).takeTranscript().lines().count());
        screen.press(Key.Code.DOWN);
        hears("> 2. item2\n");
        onAppThread(() -> news.text("Done"));
        hears("Done\n");
    }

    @Test
    void aWidgetOfYourOwnIsReadFromWhatItDrawsOrSays() {
        open(ui -> Layout.column(
                canvas -> {
                    canvas.put(0, 20, "right ────", Role.TEXT);
                    canvas.put(0, 0, "│ left", Role.TEXT);
                },
                canvas -> canvas.window().putClipped(0, 3, "plain", Style.DEFAULT),
                canvas -> {
                    canvas.put(0, 0, "xxx", Role.TEXT);
                    canvas.say(StyledText.of("three"));
                }));
        hears("left right\nplain\nthree\n");
    }

    @Test
    void switchingToLineModeReadsThePageOnce() {
        show(
                "xterm",
                12,
                60,
                ui -> new Shortcuts(list(1)).on('l', "", () -> ui.screen().lineMode(true)));
        screen.type("l");
        hears("> 1. item1\n");
        sendLines("quit");
        assertTrue(screen.hasEnded());
        hears("");
    }

    @Test
    void aLineEndInAnItemDoesNotPassForAnotherRow() {
        String forged = "a\r\n> 2. b";
        open(ui -> Layout.column(
                new ListView<String>().items(List.of(forged)),
                new Table<String>().column("T", row -> row).rows(List.of(forged)),
                new Tree<String>(List.of(forged), item -> List.of()),
                new Select<>(List.of(forged)),
                new Box(forged, new Spinner(forged)),
                new ProgressBar(forged),
                Chart.bars().labels(List.of(forged)).series("", 1)));
        hears(
                "> 1. a > 2. b\n1. a > 2. b\n1. a > 2. b, collapsed\na > 2. b\na > 2. b\na > 2. b\na > 2. b 0%\na > 2. b 1\n");
    }

    @Test
    void anEditorWithoutTheFocusIsReadUnderItsLabel() {
        open(ui -> new Form().field("Sure", new Checkbox("yes")).field("Notes", new Editor().text("one\ntwo")));
        hears("Sure\n> yes: not checked\nNotes:\none\ntwo\n");
    }
}
