package dev.wirecurses.xopen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Makes up calls for {@link InputAgreementTest}. It steers clear of where ncurses departs from its pages, and of our listed differences. */
final class RandomInputScript {
    private final Random random;
    private final List<String> calls = new ArrayList<>();
    private boolean echoes = true;
    private boolean raw;
    /** After modes are restored, ncurses' own note of them is stale until the next change. */
    private boolean restored;

    RandomInputScript(Random random) {
        this.random = random;
    }

    List<String> calls() {
        // Until these have been called once, ncurses knows no function key and has no modes to restore.
        calls.addAll(List.of("cbreak", "keypad 1", "savetty", "def_prog_mode"));
        for (int step = 0; step < 20; step++) {
            switch (random.nextInt(12)) {
                case 0, 1 -> changeMode();
                case 2 -> {
                    echoes = random.nextBoolean();
                    calls.add(echoes ? "echo" : "noecho");
                }
                case 3 -> calls.add(pick("nl", "nonl"));
                case 4, 5 -> calls.add(pick("keypad", "keypad", "keyok", "intrflush") + " " + random.nextInt(2));
                case 6 -> {
                    restored |= random.nextBoolean();
                    calls.add(restored ? pick("reset_prog_mode", "resetty") : pick("def_prog_mode", "savetty"));
                }
                case 7 -> calls.add(pick("ungetch 120", "unget_wch 1078", "flushinp", "halfdelay 0"));
                default -> read();
            }
        }
        return calls;
    }

    private void changeMode() {
        String mode = pick("cbreak", "nocbreak", "raw", "noraw", "halfdelay 1");
        // Only noraw makes ncurses forget raw, though the page lets cbreak override it.
        if (raw && mode.equals("nocbreak")) {
            calls.add("noraw");
        }
        raw = mode.equals("raw") || (raw && !mode.startsWith("no"));
        // Straight after nocbreak, ncurses' raw leaves the driver turning Return into newline, even under nonl.
        calls.addAll(mode.equals("raw") ? List.of("cbreak", mode) : List.of(mode));
        restored = false;
    }

    private void read() {
        if (restored) {
            changeMode();
        }
        calls.add("erase");
        String how = pick("getch", "get_wch", "getn_wstr");
        StringBuilder typed = new StringBuilder();
        boolean line = how.equals("getn_wstr");
        List<String> keys = new ArrayList<>(List.of("a", "b", " ", "\u00E9", "\u65E5", "\t"));
        // In cooked mode, ncurses' getch erases one byte of a character.
        keys.addAll(line || !echoes ? List.of(line ? "\177" : "a\177", "\025") : List.of());
        keys.addAll(line ? List.of("\1", "\37") : List.of("\1", "\033[15~", "\033[3~"));
        for (int count = random.nextInt(8); count > 0; count--) {
            typed.append(keys.get(random.nextInt(keys.size())));
        }
        boolean sevenBits = how.equals("getch") && !echoes && random.nextBoolean();
        calls.addAll(sevenBits ? List.of("flushinp", "meta 0") : List.of("meta 1"));
        calls.add(how + " " + HexFormat.of().formatHex((typed + "\r").getBytes(UTF_8)));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
