package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.server.CommandException;
import dev.wirecurses.testing.Prerequisites;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CommandLineTest {
    @Test
    void quotesAndBackslashesWorkAsInARealShell() throws Exception {
        List<String> pieces = List.of(
                "a",
                "é",
                "😀",
                " ",
                "\t",
                "''",
                "\"\"",
                "'b \\ \"'",
                "'\n'",
                "\"c ' \\\" \\\\ \\$ \\` \\n\"",
                "\\ ",
                "\\'",
                "\\\"",
                "\\\\",
                "\\\n",
                "\"\\\n\"",
                "\\x");
        Random random = new Random(1);
        StringBuilder script = new StringBuilder();
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            StringBuilder line = new StringBuilder("first ");
            random.ints(random.nextInt(8), 0, pieces.size()).forEach(piece -> line.append(pieces.get(piece)));
            ours.addAll(CommandLine.split(line.toString()));
            script.append("printf '%s|' ").append(line).append('\n');
        }
        Process dash = new ProcessBuilder(Prerequisites.command("dash").toString()).start();
        try (OutputStream in = dash.getOutputStream()) {
            in.write(script.toString().getBytes(UTF_8));
        }
        assertEquals(new String(dash.getInputStream().readAllBytes(), UTF_8), String.join("|", ours) + "|");
    }

    @Test
    void nothingIsExpanded() {
        assertEquals(List.of("$HOME", "*", "a;b|c", "#", "~", "`id`"), CommandLine.split("$HOME * a;b|c # ~ \"`id`\""));
        assertEquals(List.of(), CommandLine.split(" \r\n"));
    }

    @Test
    void aMistakeIsNamed() {
        assertEquals(
                "The command line has a quote (\") at character 3 that is never closed.",
                assertThrows(CommandException.class, () -> CommandLine.split("😀 \"a\\\""))
                        .getMessage());
        assertEquals(
                "The command line ends in a backslash.",
                assertThrows(CommandException.class, () -> CommandLine.split("a\\"))
                        .getMessage());
        assertEquals(
                "The command line is not UTF-8.",
                assertThrows(CommandException.class, () -> CommandLine.decode(new byte[] {'a', (byte) 0xE9}))
                        .getMessage());
        assertEquals(
                CommandLine.MAX_BYTES,
                CommandLine.decode(new byte[CommandLine.MAX_BYTES]).length());
    }
}
