package dev.wirecurses.testing.conformance;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes up the calls of cases. It steers clear of what docs/curses.md lists as differences from ncurses. */
public final class RandomCalls {
    public enum Topic {
        COPIES,
        BACKGROUNDS,
        READING,
        PADS,
        PANELS,
        REFRESHES
    }

    private static final int SCREEN_ROWS = 9;
    private static final int SCREEN_COLUMNS = 16;

    private final Random random;
    private final JsonArray calls = new JsonArray();
    private final boolean wide;

    private final Topic topic;

    private RandomCalls(Topic topic, Random random) {
        this.topic = topic;
        this.random = random;
        wide = topic != Topic.BACKGROUNDS && random.nextInt(3) == 0;
    }

    public static JsonArray of(Topic topic, Random random) {
        RandomCalls maker = new RandomCalls(topic, random);
        switch (topic) {
            case COPIES -> maker.copies();
            case BACKGROUNDS -> maker.backgrounds();
            case READING -> maker.reading();
            case PADS -> maker.pads();
            case PANELS -> maker.panels();
            case REFRESHES -> maker.refreshes();
        }
        return maker.calls;
    }

    private void copies() {
        window("a", 4, 7);
        window("b", 5, 8);
        repeat(() -> {
            boolean forwards = random.nextBoolean();
            int top = between(-1, 2);
            int left = between(-1, 3);
            oneOf(
                    () -> write(pick("a", "b")),
                    () -> call("wbkgrndset", pick("a", "b"), cell(" .")),
                    () -> call(pick("overlay", "overwrite"), forwards ? "a" : "b", forwards ? "b" : "a"),
                    () -> call(
                            "copywin",
                            "a",
                            "b",
                            between(-1, 1),
                            between(-1, 2),
                            top,
                            left,
                            top + between(-1, 2),
                            left + between(-1, 4),
                            forwards),
                    () -> call(
                            "copywin",
                            "b",
                            "a",
                            between(0, 1),
                            between(0, 2),
                            1,
                            2,
                            between(1, 4),
                            between(2, 7),
                            forwards),
                    () -> call("dupwin", "c" + calls.size(), "a"));
        });
    }

    /** Each background has a character of its own, so that none is ever in the window in another rendition. */
    private void backgrounds() {
        call("newwin", "a", 3, 7, 0, 0);
        call("wbkgd", "a", cell("#"));
        repeat(() -> {
            String fresh = Character.toString('A' + calls.size());
            oneOf(
                    () -> write("a"),
                    () -> write("a"),
                    () -> call(pick("wbkgd", "wbkgdset", "wbkgrnd", "wbkgrndset"), "a", cell(fresh)),
                    () -> call("wbkgd", "a", cell(fresh)),
                    () -> call(pick("getbkgd", "wgetbkgrnd", "wclrtobot", "wdelch", "winsertln"), "a"));
        });
    }

    private void reading() {
        window("a", 3, 8);
        repeat(() -> {
            int y = between(0, 3);
            int x = wide ? 0 : between(0, 7);
            oneOf(
                    () -> write("a"),
                    () -> call(wide ? "mvwin_wch" : "mvwinch", "a", y, between(0, 8)),
                    () -> call(pick("mvwin_wchstr", "mvwinwstr"), "a", y, x),
                    () -> call(wide ? "mvwin_wchnstr" : "mvwinchnstr", "a", y, x, wide ? -1 : between(-1, 9)),
                    () -> call(pick("mvwinnwstr", "mvwin_wchnstr"), "a", y, x, wide ? 40 : between(1, 9)));
        });
    }

    private void pads() {
        smallScreen();
        call("newpad", "p", 8, 12);
        call("subpad", "s", "p", 3, 5, between(0, 5), between(0, 7));
        IntStream.range(0, 8).forEach(unused -> write("p"));
        repeat(() -> {
            int top = between(-1, 5);
            int left = between(-1, 9);
            String pad = pick("p", "p", "s");
            oneOf(
                    () -> write(pad),
                    () -> call(pick("is_pad", "getmaxx"), pad),
                    () -> call(
                            "prefresh",
                            pad,
                            between(-1, 2),
                            between(-1, 4),
                            top,
                            left,
                            top + between(-1, 6),
                            left + between(-1, 10)),
                    () -> call(
                            "pnoutrefresh",
                            "p",
                            between(0, 8),
                            between(0, 12),
                            top,
                            left,
                            SCREEN_ROWS - 1,
                            SCREEN_COLUMNS - 1));
        });
        capture();
    }

    private void panels() {
        smallScreen();
        IntStream.range(0, 5).forEach(unused -> write("stdscr"));
        for (String name : List.of("a", "b", "c")) {
            window(name, 4, 7);
            call("new_panel", name, name);
        }
        window("spare", 3, 5);
        repeat(() -> {
            String panel = pick("a", "b", "c");
            oneOf(
                    () -> write(pick("a", "b", "c", "stdscr")),
                    () -> call(pick("top_panel", "bottom_panel", "hide_panel", "show_panel"), panel),
                    () -> call("move_panel", panel, between(0, 6), between(0, 10)),
                    () -> call("replace_panel", "a", pick("a", "spare")),
                    () -> call("del_panel", "c"));
            if (random.nextBoolean()) {
                call("update_panels");
                call("doupdate");
            }
        });
        call("update_panels");
        capture();
    }

    private void refreshes() {
        smallScreen();
        window("a", 5, 9);
        window("b", 4, 7);
        call("wattr_set", "a", wide ? "" : attributes(), 0);
        call("derwin", "s", "a", 2, 4, between(0, 3), between(0, 5));
        repeat(() -> {
            String window = pick("a", "b");
            oneOf(
                    () -> write(window),
                    () -> call(pick("wrefresh", "wnoutrefresh"), window),
                    () -> call(pick("touchwin", "untouchwin", "is_wintouched", "getbegy"), window),
                    () -> call("wtouchln", window, between(0, 4), between(0, 3), between(0, 1)),
                    () -> call("is_linetouched", window, between(0, 3)),
                    () -> call("mvwin", "b", between(0, 6), between(0, 10)),
                    () -> {
                        write("s");
                        call(pick("wcursyncup", "getpary", "getparx"), "s");
                    });
        });
        call("touchwin", "a");
        call("wnoutrefresh", "a");
        capture();
    }

    private void smallScreen() {
        call("resize_term", SCREEN_ROWS, SCREEN_COLUMNS);
        call("wrefresh", "stdscr");
    }

    private void capture() {
        call("doupdate");
        call("dupwin", "screen", "curscr");
        call("wmove", "screen", 0, 0);
    }

    private void window(String name, int rows, int columns) {
        call("newwin", name, rows, columns, between(0, 3), between(0, 5));
        write(name);
        write(name);
    }

    private void write(String window) {
        // Where a window covers half a wide character, ncurses drops the other half's rendition and we keep it.
        boolean covers = wide && topic.compareTo(Topic.PADS) >= 0;
        if (!covers && random.nextInt(3) == 0) {
            call("wattr_set", window, attributes(), between(0, 3));
        }
        String letters = wide ? "ab. xЖ日本" : topic == Topic.BACKGROUNDS ? "abc" : "abc. xy ";
        String text = IntStream.range(0, between(1, 12))
                .mapToObj(unused -> letter(letters))
                .collect(Collectors.joining());
        call("mvwaddwstr", window, between(0, 3), between(0, 4), text);
    }

    private JsonArray cell(String letters) {
        return Cases.array(letter(letters), attributes(), between(0, 3));
    }

    private String letter(String letters) {
        return String.valueOf(letters.charAt(random.nextInt(letters.length())));
    }

    private String attributes() {
        return pick("", "", "B", "R", "U", "BU");
    }

    private void repeat(Runnable step) {
        IntStream.range(0, between(4, 10)).forEach(unused -> step.run());
    }

    private void oneOf(Runnable... steps) {
        steps[random.nextInt(steps.length)].run();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    private void call(Object... call) {
        calls.add(Cases.array(call));
    }
}
