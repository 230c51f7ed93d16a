package dev.wirecurses.internal.terminfo;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of known terminals, which is in {@code known-terminals.txt}. That file explains its own format. */
final class KnownTerminals {
    static final List<KnownTerminal> ALL = parse(TerminfoDatabase.resource("known-terminals.txt"));

    private KnownTerminals() {}

    static @Nullable KnownTerminal find(Evidence clue, String evidence) {
        for (KnownTerminal terminal : ALL) {
            if (terminal.matches(clue, evidence)) {
                return terminal;
            }
        }
        return null;
    }

    private static List<KnownTerminal> parse(String table) {
        List<KnownTerminal> terminals = new ArrayList<>();
        for (String paragraph : table.replaceAll("(?m)^ *#.*\\R", "").strip().split("\\R{2,}(?=\\S)", -1)) {
            terminals.add(parseRow(paragraph.lines().map(String::strip).toList()));
        }
        return List.copyOf(terminals);
    }

    private static KnownTerminal parseRow(List<String> lines) {
        Map<Evidence, Pattern> clues = new EnumMap<>(Evidence.class);
        Set<TerminalTrait> traits = EnumSet.noneOf(TerminalTrait.class);
        Map<String, String> keys = new HashMap<>();
        int colors = 0;
        Charset charset = null;
        for (String line : lines.subList(1, lines.size())) {
            String[] field = line.split(" +", 2);
            switch (field[0]) {
                case "colors" -> colors = Integer.parseInt(field[1]);
                case "charset" -> charset = Charsets.named(field[1]);
                case "key" -> {
                    String[] key = field[1].split(" ", 2);
                    keys.put("\033" + key[0], key[1]);
                }
                case "has", "fault" -> traits.add(TerminalTrait.valueOf(constant(field[1])));
                default -> clues.put(Evidence.valueOf(constant(field[0])), Pattern.compile(field[1]));
            }
        }
        return new KnownTerminal(
                lines.get(0), Map.copyOf(clues), colors, charset, Set.copyOf(traits), Map.copyOf(keys));
    }

    private static String constant(String label) {
        return label.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
