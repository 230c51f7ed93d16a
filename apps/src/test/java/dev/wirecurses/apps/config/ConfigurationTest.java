package dev.wirecurses.apps.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
    @TempDir
    Path folder;

    private String save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("w.toml"), bytes).toString();
    }

    private String save(String text) throws IOException {
        return Files.writeString(folder.resolve("w.toml"), text).toString();
    }

    private static Configuration from(String file) {
        return Configuration.load(file, Map.of(), Map.of());
    }

    private static Configuration from(Map<String, String> variables) {
        return Configuration.load(null, Map.of(), variables);
    }

    private String problems(Executable load) {
        return assertThrows(ConfigurationException.class, load).getMessage().replace(folder + "/", "");
    }

    @Test
    void flagsOverrideVariablesWhichOverrideTheFile() throws IOException {
        String file = save("grace = '9s'\nssh.port = 1\ntelnet.port = 2\n");
        Configuration configuration = Configuration.load(
                file,
                Map.of(Settings.SSH_PORT, "100"),
                Map.of("WIRECURSES_SSH_PORT", "10", "WIRECURSES_TELNET_PORT", "20", "WIRECURSES_GRACE", ""));
        assertEquals(100, configuration.get(Settings.SSH_PORT));
        assertEquals(20, configuration.get(Settings.TELNET_PORT));
        assertEquals(Duration.ofSeconds(9), configuration.get(Settings.GRACE));
        assertEquals(2424, configuration.get(Settings.MONITOR_PORT));
    }

    @Test
    void theFileIsNamedByTheFlagOrElseTheVariable() throws IOException {
        String file = save("ssh.port = 1");
        assertEquals(1, from(Map.of("WIRECURSES_CONFIG", file)).get(Settings.SSH_PORT));
        assertEquals(
                1,
                Configuration.load(file, Map.of(), Map.of("WIRECURSES_CONFIG", "missing"))
                        .get(Settings.SSH_PORT));
    }

    @Test
    void pathsInTheFileAreRelativeToIt() throws IOException {
        String file = save("plugins = ['a.jar', '/b', '~/c']\nauth.admin_keys = 'admins'");
        Configuration configuration = Configuration.load(file, Map.of(), Map.of("WIRECURSES_DATA_DIR", "state"));
        assertEquals(Optional.of(folder.resolve("admins")), configuration.get(Settings.ADMIN_KEYS));
        assertEquals(
                List.of(folder.resolve("a.jar"), Path.of("/b"), Path.of(System.getProperty("user.home"), "c")),
                configuration.get(Settings.PLUGINS));
        assertEquals(Path.of("state"), configuration.get(Settings.DATA_DIR));
    }

    @Test
    void limitsAndListsComeFromEitherSource() throws IOException {
        Configuration configuration = Configuration.load(
                save("app = 'demo'\n[limits]\nconnections = 1_000\nidle_time = '7d'"),
                Map.of(),
                Map.of("WIRECURSES_LIMITS_ESCAPE_DELAY", "25 ms", "WIRECURSES_PROXY_TRUSTED", "10.0.0.1, fd00::/8"));
        assertEquals(1000, configuration.limits().get(Limit.CONNECTIONS));
        assertEquals(Duration.ofDays(7), configuration.limits().get(Limit.IDLE_TIME));
        assertEquals(Duration.ofMillis(25), configuration.limits().get(Limit.ESCAPE_DELAY));
        assertEquals(List.of("demo"), configuration.get(Settings.APP));
        assertEquals(List.of("10.0.0.1", "fd00::/8"), configuration.get(Settings.TRUSTED_PROXIES));
    }

    @ParameterizedTest
    @CsvSource({
        "SSH_PORT, 22, true",
        "BIND, ::1, true",
        "BIND, 127.0.0.2, true",
        "BIND, 0.0.0.0, false",
        "BIND, ::, false",
        "BIND, 192.0.2.1, false",
        "PROXY_TRUSTED, 127.0.0.1, false",
        "AUTH_AUTHORIZED_KEYS, keys, false",
        "AUTH_ADMIN_KEYS, keys, false",
        "AUTH_GUESTS, no, false"
    })
    void guestsGetInUnaskedOnlyOnAnUnconfiguredLoopback(String variable, String value, boolean admitted) {
        assertEquals(admitted, from(Map.of("WIRECURSES_" + variable, value)).admitsGuests());
    }

    @Test
    void withAFileGuestsMustBeAskedFor() throws IOException {
        assertFalse(from(save("")).admitsGuests());
        assertTrue(from(save("bind = '0.0.0.0'\nauth.guests = true")).admitsGuests());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ssh.prot = 1              | unknown key "ssh.prot"; did you mean "ssh.port"?
        SSH.Port = 1              | unknown key "SSH.Port"; did you mean "ssh.port"?
        ssh_port = 1              | unknown key "ssh_port"; did you mean "ssh.port"?
        guests = true             | unknown key "guests"; did you mean "auth.guests"?
        log.data_dir = 'x'        | unknown key "log.data_dir"; did you mean "data_dir", above the first section?
        telnet.banner = 1         | unknown key "telnet.banner"; the section [telnet] has the keys enabled, port
        [tls]                     | unknown section [tls]; the sections are admin, apps, auth,
        [ssh.port]                | ssh.port must be a port number from 0 to 65535, not a section
        ssh.port = 65536          | ssh.port must be a port number from 0 to 65535, not 65536
        ssh.port = 4294967318     | ssh.port must be a port number from 0 to 65535, not 4294967318
        ssh.port = "22"           | ssh.port must be a port number from 0 to 65535, without quotes, not "22"
        auth.guests = "false"     | auth.guests must be true or false, without quotes, not "false"
        limits.rows = 0           | limits.rows must be from 1 to 4096, not 0
        limits.rows = 2.5         | limits.rows must be a whole number, not 2.5
        limits.idle_time = 30     | limits.idle_time must be a length of time such as "250ms"
        limits.ban_time = "0s"    | limits.ban_time must be from 1 millisecond to
        grace = "999999999d"      | grace must be a day at most
        log.format = "xml"        | log.format must be one of text, json, not "xml"
        bind = "2222"             | bind must be an address such as
        data_dir = ""             | data_dir must be a path
        proxy.trusted = ["1/99"]  | proxy.trusted must be addresses or networks
        bind = 0.0.0.0            | cannot read this value; put text in "quotes"
        auth.guests = True        | cannot read this value; put text in "quotes"
        bind = “::”               | curly quotes are not TOML
        data_dir = "C:\\wire"     | Invalid escape sequence '\\w'; put text that has backslashes in 'single quotes'
        """)
    void aMistakeNamesTheFileTheLineAndTheFix(String line, String message) throws IOException {
        String file = save("# first\r\n\r\n" + line + "\n");
        String problem = problems(() -> from(file));
        assertTrue(problem.startsWith("w.toml:3: " + message), problem);
        assertEquals(1, problem.lines().count(), problem);
    }

    @Test
    void everyMistakeIsReportedInOrderEvenIfOverridden() throws IOException {
        String file = save("[telnet]\nport = -1\n[log]\nlevle = 'info'");
        assertEquals(
                """
                w.toml:2: telnet.port must be a port number from 0 to 65535, not -1
                w.toml:4: unknown key "log.levle"; did you mean "log.level"?
                WIRECURSES_AUTH_GUESTS must be true or false, not "maybe"
                --ssh-port must be a port number from 0 to 65535, not "ssh\"""",
                problems(() -> Configuration.load(
                        file,
                        Map.of(Settings.SSH_PORT, "ssh", Settings.TELNET_PORT, "23"),
                        Map.of("WIRECURSES_AUTH_GUESTS", "maybe"))));
    }

    @Test
    void theWrongFileGivesAScreenOfMistakesAtMost() throws IOException {
        String file =
                save(IntStream.range(0, 500).mapToObj(i -> "k" + i + " = 1\n").collect(Collectors.joining()));
        List<String> lines = problems(() -> from(file)).lines().toList();
        assertEquals("w.toml: giving up after 20 mistakes; is this the right file?", lines.get(20));
        assertEquals(21, lines.size());
    }

    @Test
    void aKeyGivenTwiceIsRefused() throws IOException {
        String file = save("[ssh]\nport = 1\nport = 2");
        String problem = problems(() -> from(file));
        assertTrue(problem.matches("w.toml:3: .*line 2.*keep one of the two"), problem);
    }

    @Test
    void aFileThatCannotBeReadSaysWhy() throws IOException {
        assertEquals(
                "none: cannot read the configuration: no such file or folder",
                problems(() -> from(folder.resolve("none").toString())));
        String huge = save(new byte[(1 << 20) + 1]);
        assertEquals("w.toml: cannot read the configuration: it is larger than 1 MiB", problems(() -> from(huge)));
    }

    @Test
    void anUnknownVariableIsOnlyAWarning() {
        assertEquals(
                List.of(
                        "ignoring the unknown variable WIRECURSES_GUESTS; did you mean WIRECURSES_AUTH_GUESTS?",
                        "ignoring the unknown variable WIRECURSES_SERVICE_HOST"),
                from(Map.of("WIRECURSES_GUESTS", "1", "WIRECURSES_SERVICE_HOST", "x", "PATH", "/bin"))
                        .warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void theEncodingMarkAndLineEndsMakeNoDifference(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = mark + String.join(end, "[apps.demo]", "title = '''Zoë", "", "日本'''");
                Configuration configuration = from(save(text.getBytes(Charset.forName(encoding))));
                assertEquals(Map.of("demo", Map.of("title", "Zoë\n\n日本")), configuration.appSettings(List.of("demo")));
            }
        }
    }

    @Test
    void aLegacyCodePageIsHarmlessInACommentAndRefusedInAValue() throws IOException {
        assertEquals(7, from(save("# café\nssh.port = 7".getBytes(ISO_8859_1))).get(Settings.SSH_PORT));
        String file = save("data_dir = 'café'".getBytes(ISO_8859_1));
        assertEquals(
                "w.toml:1: data_dir has a character that cannot be decoded; save the file as UTF-8",
                problems(() -> from(file)));
    }

    @Test
    void anAppGetsItsSectionAsTextWithVariablesOverIt() throws IOException {
        Configuration configuration = Configuration.load(
                save("[apps.note]\nsize = 3\ntags = ['a', 'b']\nstore.max-age = '1d'"),
                Map.of(),
                Map.of("WIRECURSES_APPS_NOTE_STORE_MAX_AGE", "2d", "WIRECURSES_APPS_NOTE_PAD_WIDE_MODE", "on"));
        assertEquals(
                Map.of(
                        "note", Map.of("size", "3", "tags", "a,b", "store.max-age", "2d"),
                        "note-pad", Map.of("wide_mode", "on")),
                configuration.appSettings(List.of("note", "note-pad")));
    }

    @Test
    void aListedSectionReachesTheAppOfItsName() throws IOException {
        Configuration configuration = from(save("[log]\nlevel = 'WARN'\nlogback = 'l.xml'"));
        assertEquals(
                Map.of("log", Map.of("level", "warn", "logback", folder + "/l.xml")),
                configuration.appSettings(List.of("log", "demo")));
    }

    @Test
    void settingsForAnAppThatIsNotInstalledAreAMistake() throws IOException {
        Configuration configuration =
                Configuration.load(save("[apps.dmeo]\nspeed = 2"), Map.of(), Map.of("WIRECURSES_APPS_X_Y", "1"));
        assertEquals("""
                w.toml:2: apps.dmeo.speed is for an unknown app, "dmeo"; did you mean "demo"?
                WIRECURSES_APPS_X_Y is for no installed app; the apps are demo, home""", problems(() -> configuration.appSettings(List.of("home", "demo"))));
    }
}
