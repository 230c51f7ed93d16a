package dev.wirecurses.internal.terminfo;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of known terminals.
 *
 * @param colors how many it has whatever TERM says, or 0
 * @param charset the only one that it has, if there is just one
 * @param keys its own sequences, and the names of their keys
 */
public record KnownTerminal(
        String name,
        Map<Evidence, Pattern> clues,
        int colors,
        @Nullable Charset charset,
        Set<TerminalTrait> traits,
        Map<String, String> keys) {

    boolean matches(Evidence clue, String evidence) {
        Pattern pattern = clues.get(clue);
        return pattern != null && pattern.matcher(evidence).matches();
    }
}
