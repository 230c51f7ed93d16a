package dev.wirecurses.testing.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.wirecurses.testing.Prerequisites;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every panel call, mixed at random with plain refreshes, against the system's ncurses. */
class PanelRefreshTest {
    private static final List<String> PANELS = List.of("a", "b", "c");
    private static final List<String> WINDOWS = List.of("a", "b", "c", "loose", "stdscr");

    private final Random random = new Random(5);

    @Test
    void theScreensAgree() {
        Prerequisites.require(Ncurses.isInstalled(), "libncursesw6");
        Ncurses ncurses = new Ncurses();
        for (int round = 0; round < 60; round++) {
            JsonArray calls = calls();
            JsonObject expected = ncurses.record("panels", calls);
            assertEquals(expected.get("windows"), Replay.answer(expected).get("windows"), calls::toString);
        }
    }

    private JsonArray calls() {
        JsonArray calls = new JsonArray();
        calls.add(Cases.array("resize_term", 4, 9));
        calls.add(Cases.array("wbkgd", "stdscr", "."));
        calls.add(Cases.array("wrefresh", "stdscr"));
        for (String name : WINDOWS.subList(0, 4)) {
            calls.add(Cases.array("newwin", name, 2, 3, random.nextInt(3), random.nextInt(7)));
            calls.add(Cases.array("wbkgd", name, name.substring(0, 1)));
        }
        PANELS.forEach(name -> calls.add(Cases.array("new_panel", name, name)));
        for (int step = 0; step < 14; step++) {
            calls.add(
                    switch (random.nextInt(9)) {
                        case 0, 1, 2 -> Cases.array("wrefresh", pick(WINDOWS));
                        case 3 -> Cases.array(pick(List.of("top_panel", "bottom_panel")), pick(PANELS));
                        case 4 -> Cases.array("hide_panel", pick(PANELS));
                        case 5 -> Cases.array("move_panel", pick(PANELS), random.nextInt(4), random.nextInt(7));
                        case 6 -> Cases.array("mvwaddch", pick(WINDOWS), random.nextInt(2), random.nextInt(2), "#");
                        default -> Cases.array("update_panels");
                    });
        }
        calls.add(random.nextBoolean() ? Cases.array("del_panel", "a") : Cases.array("replace_panel", "a", "loose"));
        calls.add(random.nextBoolean() ? Cases.array("update_panels") : Cases.array("wrefresh", "stdscr"));
        calls.add(Cases.array("doupdate"));
        calls.add(Cases.array("dupwin", "screen", "curscr"));
        calls.add(Cases.array("wmove", "screen", 0, 0));
        return calls;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
