package dev.wirecurses.apps.bbs.look;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookFolderTest {
    private final List<String> mistakes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path root;

    private LookFolder folder;

    @BeforeEach
    void open() throws IOException {
        Files.createDirectory(root.resolve("bulletins"));
        folder = new LookFolder(Optional.of(root), Optional.empty(), mistakes::add, warnings::add);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(root.resolve(name), text);
    }

    private Style bar() {
        return folder.look().theme().style(BoardTheme.Part.BAR);
    }

    @Test
    void stylesAreWords() {
        assertEquals(
                Style.DEFAULT.bold().fg(Color.BRIGHT_YELLOW).bg(Color.rgb(0x112233)),
                StyleWords.parse(" Bold, Bright_Yellow  on #123"));
        assertEquals(Style.DEFAULT.underline().fg(Color.indexed(208)), StyleWords.parse("208 underline"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            acent = "red"       | unknown key "acent"; did you mean "accent"?
            key = "yelow"       | "yelow" is not a colour; did you mean "yellow"?
            key = 256           | "256" is not a colour; a colour is one of
            key = "red blue"    | there is one colour too many
            key = "on blue"     | a background needs a colour for its text
            key = true          | write a colour in quotes
            key = red           | cannot read this value; put text in "quotes"
            names = []          | names needs at least one colour
            base = "neon"       | there is no theme "neon"; the built-in ones are night, paper, plain
            [colours]           | a theme has no sections
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) throws IOException {
        Path file = write("theme.toml", "# Ours\nbar = \"white on red\"\n" + line + "\n");
        String found = assertThrows(
                        ConfigurationException.class, () -> LookFolder.check(Optional.of(root), Optional.empty()))
                .getMessage();
        assertTrue(found.startsWith(file + ":3: " + message), found);
    }

    @Test
    void aChangeIsReadAndABrokenFileLeavesTheLastGoodOneAndIsReportedOnce() throws IOException {
        Style standard = bar();
        Style red = Style.DEFAULT.fg(Color.WHITE).bg(Color.RED);
        Path file = write("theme.toml", "bar = 'white on red'\nbase = 'paper'");
        assertEquals(red, bar());
        assertSame(folder.look().theme(), folder.look().theme());
        write("theme.toml", "bar = 'white on rde'");
        assertEquals(List.of(red, red), List.of(bar(), bar()));
        assertEquals(1, mistakes.size(), mistakes::toString);
        Files.delete(file);
        assertEquals(standard, bar());
    }

    @Test
    void aFolderThatGoesAwayLeavesWhatItHad() throws IOException {
        Path rules = write("rules.txt", "Be kind");
        Path news = write("bulletins/news.txt", "News");
        Look look = folder.look();
        List<Document> bulletins = folder.bulletins();
        for (Path file : List.of(rules, news, root.resolve("bulletins"), root)) {
            Files.delete(file);
        }
        assertEquals(List.of(look, bulletins), List.of(folder.look(), folder.bulletins()));
        assertEquals(List.of(root + ": no such file or folder"), mistakes);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true", "windows-1252, false"})
    void aTextIsTheSameHoweverItWasSaved(String charset, boolean marked) throws IOException {
        write("bulletins/1.txt", "Café rules\n\n“Be kind.”");
        String saved = (marked ? "\ufeff" : "") + "\r\nCafé rules  \r\n\r\n“Be kind.”\r\n\u001a";
        Files.write(root.resolve("bulletins/2.TXT"), saved.getBytes(Charset.forName(charset)));
        assertEquals(folder.bulletins().get(0), folder.bulletins().get(1));
        assertEquals("Café rules", folder.bulletins().get(0).title());
        assertEquals(charset.startsWith("windows") ? 1 : 0, warnings.size(), warnings::toString);
    }

    @Test
    void filesAreFoundUnderTheNamesThatTheyGetAndNearMissesAreMentioned() throws IOException {
        write("MENU.ANS", "art");
        write("rules.txt.txt", "Be kind");
        write("notes.txt", "The sysop's own");
        write("bulletins/.news.txt.swp", "\0");
        write("bulletins/empty.txt", "\n");
        Path near = write("goodby.ans", "art");
        Path other = write("bulletins/news.docx", "PK");
        Path coloured = write("bulletins/party.txt", "Party\n\033[31mTonight");
        assertTrue(folder.look().menu().isPresent() && folder.look().rules().isPresent());
        assertEquals(List.of(), folder.bulletins());
        assertEquals(
                List.of(
                        near + " is not used; did you mean goodbye.ans?",
                        other + " is not shown; a bulletin's name ends in .txt, .md or .ans"),
                warnings);
        assertEquals(List.of(coloured + ":2: this line has colour codes; end the file's name in .ans"), mistakes);
    }
}
