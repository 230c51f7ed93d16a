package dev.wirecurses.apps.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ProgramSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code [programs.NAME]} sections, and what {@code check} makes of them. */
@EnabledOnOs(OS.LINUX)
class ProgramSectionsTest {
    @TempDir
    Path folder;

    private String save(String text) throws IOException {
        return Files.writeString(folder.resolve("w.toml"), text).toString();
    }

    private Outcome check(String text) throws IOException {
        return Outcome.ofCommand(Map.of("WIRECURSES_DATA_DIR", folder + "/data"), "", "check", "--config", save(text));
    }

    private List<ProgramSection> load(String text, Map<String, String> variables) throws IOException {
        return Configuration.load(save(text), Map.of(), variables).programs();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            command = ['true']                                  | w.toml:1: programs.top must say who may run it
            command = ['true']; public = false                  | must say who may run it
            command = ['true']; public = true; role = 'a'       | has both a role and public = true
            command = ['true']; role = ''                       | w.toml:3: programs.top.role must be a role
            command = ['true']; public = 'true'; role = 'a'     | public must be true or false
            role = 'a'                                          | needs a command
            role = 'a'; command = 'htop -d 1'                   | w.toml:3: programs.top.command must be a list
            role = 'a'; command = []                            | a command must begin with a program
            role = 'a'; command = ['sleep', 1]                  | must be words in quotes, not 1
            role = 'a'; command = ['no-such']                   | programs.top cannot be started: there is no "no-such"
            role = 'a'; command = ['true']; directory = 'no'    | is missing or cannot be entered
            role = 'a'; command = ['true']; resum = true        | did you mean "resume"?
            role = 'a'; command = ['true']; time = '0s'         | a time limit must be more than 0
            role = 'a'; command = ['true']; copies = 0          | copies must be a number of copies from 1
            role = 'a'; command = ['true']; size = '80'         | columns and rows such as "80x25"
            role = 'a'; command = ['true']; size = '0x9'        | rows and columns must be from 1
            role = 'a'; command = ['true']; environment = ['A'] | environment must be a table
            role = 'a'; command = ['true']; environment.A.B = 1 | programs.top.environment.A must be text
            role = 'a'; command = ['true']; environment.'=' = 1 | a variable's name can have only
            role = 'a'; command = ['true']; group = 'g'         | only for a door's folder
            role = 'a'; command = ['true']; door = true; group = 'no-such' | the group "no-such" must exist
            """)
    void aMistakeIsOneLineWithItsPlaceAndCause(String keys, String expected) throws IOException {
        check("[programs.top]\n" + keys.replace("; ", "\n")).assertRefused(1, expected);
    }

    @Test
    void aNameMustBeAnAppsAndNoOtherApps() throws IOException {
        String keys = "]\ncommand = ['true']\nrole = 'a'\n";
        check("[programs.Top" + keys).assertRefused(1, "programs.Top cannot name a program");
        check("[programs.admin" + keys).assertRefused(1, "programs.admin has the name of an installed app");
        check("app = ['d']\n[programs.d" + keys + "door = true").assertRefused(1, "is a door, not an app");
        check("[programs]\ncommand = ['true']").assertRefused(1, "must be a section for one program");
    }

    @Test
    void checkListsThemAndWarnsAboutEachThatAnyoneCanRun() throws IOException {
        Outcome outcome = check("""
                app = ['bbs', 'open', 'staff']
                auth.guests = true
                [programs]
                open = { command = ['true'], public = true }
                staff = { command = ['true'], role = 'staff' }
                members = { command = ['true'], role = 'bbs', door = true }
                forgotten = { command = ['no-such'], public = true }
                """);
        assertTrue(outcome.succeeded().contains("apps     bbs, open, staff\ndoors    members\n"), outcome::toString);
        assertEquals(
                List.of(
                        "open is public",
                        "members is open to anyone who signs up in the BBS",
                        "forgotten is not served"),
                outcome.err()
                        .lines()
                        .map(line -> line.replaceFirst(".*?: programs\\.([^,;]*).*", "$1"))
                        .toList());
    }

    @Test
    void aPathIsRelativeToTheFileAndArgumentsStayAsTheyAre() throws IOException {
        assertEquals(
                List.of(folder + "/bin/x", "a/b", "", "~/c"),
                load("programs.x = { command = ['bin/x', 'a/b', '', '~/c'], public = true }", Map.of())
                        .get(0)
                        .program()
                        .command());
    }

    @Test
    void variablesOverrideASectionOrMakeOne() throws IOException {
        List<ProgramSection> sections = load(
                "programs.my-top = { command = ['htop'], role = 'staff' }",
                Map.of(
                        "WIRECURSES_PROGRAMS_MY_TOP_COMMAND", "[\"ps\", \"-o\", \"pid,cmd\"]",
                        "WIRECURSES_PROGRAMS_MY_TOP_TIME", "5m",
                        "WIRECURSES_PROGRAMS_MY_TOP_COPIES_PER_CALLER", "2",
                        "WIRECURSES_PROGRAMS_GAME_COMMAND", "wump,-h",
                        "WIRECURSES_PROGRAMS_GAME_ENVIRONMENT_PATH", "/nowhere",
                        "WIRECURSES_PROGRAMS_GAME_DOOR", "yes",
                        "WIRECURSES_PROGRAMS_GAME_PUBLIC", "true"));
        assertEquals(
                List.of("my-top", "game"),
                sections.stream().map(ProgramSection::name).toList());
        assertEquals(List.of("ps", "-o", "pid,cmd"), sections.get(0).program().command());
        assertEquals(Duration.ofMinutes(5), sections.get(0).program().timeLimit());
        assertEquals(List.of("wump", "-h"), sections.get(1).program().command());
        assertEquals(Duration.ofHours(1), sections.get(1).program().timeLimit());
        assertEquals(Optional.empty(), sections.get(1).role());
        assertTrue(sections.get(1).program().obstacle().orElseThrow().contains("in /nowhere;"));
    }

    @Test
    void theGuidesSectionsLoad() throws IOException {
        String guide = Files.readString(Path.of(System.getProperty("project.root"), "docs/programs.md"));
        String sections = Pattern.compile("(?s)```toml\n(\\[programs.*?)```")
                .matcher(guide)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        assertEquals(
                List.of("top", "edit", "wumpus", "dragon"),
                load(sections, Map.of()).stream().map(ProgramSection::name).toList());
    }
}
