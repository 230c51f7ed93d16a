package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.KEY_CODE_YES;
import static dev.wirecurses.xopen.Curses.KEY_F;
import static dev.wirecurses.xopen.Curses.stdscr;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testkit.TestScreen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded random changes of the input modes, with typing between them, here and on the system's ncurses under a real
 * terminal driver. Keys, lines and their echo must agree. {@code -Dinput.seeds=N} runs more.
 */
class InputAgreementTest {
    private static final int SEEDS = Integer.getInteger("input.seeds", 200);
    private static final List<String> READS = List.of("getch", "get_wch", "getn_wstr");

    @Test
    void randomModesAgree(@TempDir Path folder) throws Exception {
        List<List<String>> scripts = IntStream.range(0, SEEDS)
                .mapToObj(seed -> new RandomInputScript(new Random(seed)).calls())
                .toList();
        List<String> questions =
                scripts.stream().map(calls -> String.join(";", calls)).toList();
        List<String> theirs = COracle.ask(folder, "input", questions, "-lncursesw", "-lutil");
        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> calls = scripts.get(seed);
            String[] expected = new String(theirs.get(seed).getBytes(ISO_8859_1), UTF_8)
                    .replaceAll(" +([|@])", "$1")
                    .split("@", -1);
            List<String> ours = play(calls);
            for (int at = 0; at < calls.size(); at++) {
                assertEquals(expected[at], ours.get(at), "seed " + seed + ": " + calls.subList(0, at + 1));
            }
        }
    }

    private static List<String> play(List<String> calls) {
        List<String> answers = new ArrayList<>();
        try (TestScreen screen = TestScreen.start(24, 40, unused -> calls.forEach(call -> answers.add(answer(call))))) {
            for (String call : calls) {
                String[] words = call.split(" ", -1);
                if (READS.contains(words[0]) && !screen.hasEnded()) {
                    screen.sendBytes(HexFormat.of().parseHex(words[1]));
                }
            }
            while (answers.size() < calls.size()) {
                answers.add("(it waits)");
            }
        }
        return answers;
    }

    private static String answer(String call) {
        String[] words = call.split(" ", -1);
        String result = switch (words[0]) {
            case "getch", "get_wch" -> keys(words[0].equals("get_wch"));
            case "getn_wstr" -> "<" + Curses.getn_wstr(5) + ">";
            default -> "" + change(words[0], words.length > 1 ? Integer.parseInt(words[1]) : 0);
        };
        int y = Curses.getcury(stdscr());
        return result + " keypad=" + (Curses.is_keypad(stdscr()) ? 1 : 0) + " at " + y + "," + Curses.getcurx(stdscr())
                + IntStream.rangeClosed(0, y)
                        .mapToObj(row -> "|" + stdscr().text(row).stripTrailing())
                        .collect(Collectors.joining());
    }

    private static String keys(boolean wide) {
        List<String> keys = new ArrayList<>();
        int code;
        do {
            Curses.WideKey key = wide ? Curses.get_wch() : null;
            code = wide ? key.wch() : Curses.getch();
            keys.add((wide && key.status() == KEY_CODE_YES ? "key" : "") + code);
        } while (code != '\n' && code != '\r' && code != ERR);
        return String.join(" ", keys);
    }

    private static int change(String name, int n) {
        return switch (name) {
            case "cbreak" -> Curses.cbreak();
            case "nocbreak" -> Curses.nocbreak();
            case "raw" -> Curses.raw();
            case "noraw" -> Curses.noraw();
            case "echo" -> Curses.echo();
            case "noecho" -> Curses.noecho();
            case "nl" -> Curses.nl();
            case "nonl" -> Curses.nonl();
            case "def_prog_mode" -> Curses.def_prog_mode();
            case "reset_prog_mode" -> Curses.reset_prog_mode();
            case "savetty" -> Curses.savetty();
            case "resetty" -> Curses.resetty();
            case "flushinp" -> Curses.flushinp();
            case "erase" -> Curses.erase();
            case "halfdelay" -> Curses.halfdelay(n);
            case "keypad" -> Curses.keypad(stdscr(), n != 0);
            case "meta" -> Curses.meta(stdscr(), n != 0);
            case "intrflush" -> Curses.intrflush(stdscr(), n != 0);
            case "notimeout" -> Curses.notimeout(stdscr(), n != 0);
            case "ungetch" -> Curses.ungetch(n);
            case "unget_wch" -> Curses.unget_wch(n);
            case "keyok" -> Curses.keyok(KEY_F(5), n != 0);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
