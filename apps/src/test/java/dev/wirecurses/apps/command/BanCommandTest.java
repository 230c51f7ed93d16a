package dev.wirecurses.apps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BanCommandTest {
    @TempDir
    Path data;

    private Outcome ban(String arguments) {
        return Outcome.ofCommand(
                Map.of("WIRECURSES_DATA_DIR", data.toString()), "", ("ban " + arguments).split(" ", -1));
    }

    @Test
    void bansAreAddedListedAndLifted() {
        assertEquals(
                "banned 2001:db8::/64 until it is removed\n",
                ban("add 2001:db8::7").succeeded());
        ban("add 192.0.2.9/24 --for 2h").succeeded();
        List<String> lines = ban("list").succeeded().lines().toList();
        assertTrue(lines.get(0).startsWith("192.0.2.0/24   by an admin, until 2"), lines.get(0));
        assertEquals(List.of("2001:db8::/64  by an admin, until it is removed"), lines.subList(1, lines.size()));
        ban("remove 192.0.2.9").assertRefused(1, "within the ban on 192.0.2.0/24");
        ban("remove 192.0.2.0/24").succeeded();
        ban("remove 2001:db8::8").succeeded();
        assertEquals("", ban("list").succeeded());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        add example.org          | is not an IP address
        add 192.0.2.1 --for soon | --for
        add 192.0.2.1 --for 0s   | above zero
        remove 192.0.2.1         | is not banned
        list --data-dir nowhere  | there is no data folder
        """)
    void aRefusalIsOneLineAndChangesNothing(String arguments, String message) {
        ban(arguments).assertRefused(1, message);
        assertEquals("", ban("list").succeeded());
    }

    @Test
    void aFileSavedOnWindowsIsReadAndWhatIsNotABanIsKept() throws IOException {
        Path file = Files.writeString(
                data.resolve("bans.txt"),
                "# Ours\r\n192.0.2.1\tAdmin  forever \r\n192.0.2.2 for good\r\n192.0.2.9 # spam\r\n",
                StandardCharsets.UTF_16);
        assertTrue(ban("add 192.0.2.3").err().contains("bans.txt:3: ignored"));
        assertEquals(
                List.of(
                        "# Ours",
                        "192.0.2.2 for good",
                        "# 192.0.2.9: spam",
                        "192.0.2.1 admin forever",
                        "192.0.2.9 admin forever",
                        "192.0.2.3 admin forever"),
                Files.readAllLines(file).stream().skip(1).toList());
    }
}
