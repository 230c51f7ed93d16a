package dev.wirecurses.bench.mirror;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program, its arguments and what the user does, from runs.txt.
 *
 * @param steps lines for the preloaded library; see terminal.c
 */
record Run(String name, Set<String> marks, List<String> command, List<String> steps) {
    static final Path EXAMPLES = Path.of("/usr/libexec/ncurses-examples");

    private static final Pattern ENTRY = Pattern.compile("(\\S+)((?: @\\w+)*) = (.+?) ::(.*)");
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|(\\S+)");

    static List<Run> all() {
        return Resources.entries("runs.txt").stream().map(Run::parse).toList();
    }

    static Run parse(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not NAME = COMMAND :: KEYS: " + entry);
        }
        return new Run(
                parts.group(1),
                Set.of(parts.group(2).strip().split(" ")),
                ARGUMENT.matcher(parts.group(3))
                        .results()
                        .map(word -> word.group(word.group(1) == null ? 2 : 1))
                        .toList(),
                KeyScript.steps(parts.group(4)));
    }

    String program() {
        return command.get(0);
    }

    boolean isQuick() {
        return marks.contains("@quick");
    }

    /** Whether the program writes to the terminal itself, so that only a terminal can say what the screen shows. */
    boolean needsTerminal() {
        return marks.contains("@terminal");
    }

    /** The same steps in another order. */
    Run shuffled(long seed) {
        List<String> shuffled = new ArrayList<>(steps);
        Collections.shuffle(shuffled, new Random(seed));
        return new Run(name, Set.of("@shuffled", needsTerminal() ? "@terminal" : ""), command, shuffled);
    }

    boolean mayEndEarly() {
        return marks.contains("@shuffled");
    }
}
