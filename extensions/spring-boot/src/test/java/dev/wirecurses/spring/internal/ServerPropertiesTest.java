package dev.wirecurses.spring.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wirecurses.server.AdminConsole;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.ServerException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ServerPropertiesTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Pattern SETTING = Pattern.compile("(#: |#)?([a-z_]+) = (.*)");
    private static final String COMMAND_ONLY = "plugins|limits\\.programs(_per_caller)?|(monitor|log|bbs)\\..*";

    @Test
    void everyKeyOfTheConfigurationFileIsAPropertyWithMetadata() throws IOException {
        TreeSet<String> expected = new TreeSet<>(fileDefaults().keySet());
        expected.add("wirecurses.enabled");
        assertEquals(expected, new TreeSet<>(apply(Map.of()).names()), "add the key to ServerProperties");
        expected.addAll(List.of("wirecurses.apps", "management.health.wirecurses.enabled"));
        assertEquals(expected, metadata().keySet(), "add the key to spring-configuration-metadata.json");
    }

    @Test
    void theMetadataHasTheDefaultsOfTheFileButForTelnet() throws IOException {
        Map<String, JsonObject> metadata = metadata();
        Map<String, String> defaults = fileDefaults();
        defaults.put("wirecurses.telnet.enabled", "false");
        Map<String, Object> all = new TreeMap<>();
        defaults.forEach((name, value) -> {
            assertFalse(metadata.get(name).get("description").getAsString().isBlank());
            if (value != null) {
                assertEquals(value, metadata.get(name).get("defaultValue").getAsString(), name);
                all.put(name.replace('-', '_'), value);
            }
        });
        apply(all).finish();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ssh.port              | 65536       | ssh.port must be a port number from 0 to 65535, not "65536"
            ssh.port              | ${PORT}     | ssh.port must be a port number from 0 to 65535, not "${PORT}"
            auth.guests           | maybe       | auth.guests must be true or false, not "maybe"
            enabled               | nope        | enabled must be true or false, not "nope"
            bind                  | 2222        | bind must be an address such as 127.0.0.1
            grace                 | 2d          | grace must be a day at most
            limits.idle_time      | 600         | limits.idle-time must be a length of time with its unit
            limits.rows           | 0           | limits.rows must be from 1 to 4096, not "0"
            limits.rows           | 99999999999 | limits.rows must be from 1 to 4096
            auth.adminKeys        | classpath:k | auth.admin-keys must be a path outside the class path
            proxy.trusted[0]      | nonsense    | proxy.trusted must be addresses or networks
            app                   | nope        | app must be among [admin], not "nope"
            ssh.enabled           | false       | ssh.enabled is false, and so is wirecurses.telnet.enabled
            ssh.prot              | 22          | did you mean wirecurses.ssh.port?
            admin-keys            | keys        | did you mean wirecurses.auth.admin-keys?
            limits.idel-time      | 1h          | did you mean wirecurses.limits.idle-time?
            auth.admin-keys[0]    | keys        | wirecurses.auth.admin-keys takes one value
            monitor.port          | 1           | only the wirecurses command has that setting
            apps.nope.title       | x           | no app has that name
            apps.admin.title      | x           | the console's settings are under wirecurses.admin
            ssh                   | 22          | unknown property wirecurses.ssh
            """)
    void aMistakeIsNamed(String key, String value, String expected) {
        String message = mistakes(Map.of("wirecurses." + key, value));
        assertTrue(message.contains(expected), message);
        assertEquals(1, message.lines().count(), message);
    }

    @Test
    void allMistakesAreReportedTogetherWithTheirPlaces() {
        String message = mistakes(Map.of("wirecurses.ssh.port", "x", "wirecurses.bnid", "x"));
        assertEquals(
                2,
                message.lines()
                        .filter(line -> line.contains("property source \"given\""))
                        .count(),
                message);
    }

    @Test
    void anEmptyValueOrHeadingCountsAsUnset() {
        apply(Map.of("wirecurses.auth.admin-keys", "", "wirecurses.limits", "", "wirecurses.proxy.trusted", ""))
                .finish();
    }

    @Test
    void variablesHaveTheCommandsNamesAndUnknownOnesDoNotStopTheStart() {
        PropertyReader reader = reader(new SystemEnvironmentPropertySource(
                "systemEnvironment",
                Map.of(
                        "WIRECURSES_AUTH_ADMIN_KEYS", "keys",
                        "WIRECURSES_LIMITS_CONNECTIONS_PER_ADDRESS", "7",
                        "WIRECURSES_APPS_ORDERS_TITLE", "Orders",
                        "WIRECURSES_PORT", "tcp://10.0.0.1:22")));
        assertEquals(Optional.of("keys"), reader.value("auth.admin_keys", text -> text));
        assertEquals(Optional.of("7"), reader.value("limits.connections_per_address", text -> text));
        assertEquals(Optional.empty(), reader.value("limits.connections", text -> text));
        assertEquals(Map.of("orders", Map.of("title", "Orders")), reader.sections("apps", List.of("orders")));
        reader.finish();
    }

    @Test
    void anAppsSettingsLookAsTheyDoFromTheFile() {
        Map<String, Object> given = new LinkedHashMap<>();
        given.put("wirecurses.apps.my_app.page_size", 20);
        given.put("wirecurses.apps.my_app.colors.title", "red");
        given.put("wirecurses.apps.my_app.names[0]", "b");
        given.put("wirecurses.apps.my_app.names[1]", "a");
        PropertyReader reader = reader(new MapPropertySource("given", given));
        assertEquals(
                Map.of("page_size", "20", "colors.title", "red", "names", "b,a"),
                reader.sections("apps", List.of("my_app")).get("my_app"));
        reader.finish();
    }

    @Test
    void aVariableSetsAnAppsKeyAsItDoesForTheCommand() {
        PropertyReader reader = reader(
                new SystemEnvironmentPropertySource(
                        "systemEnvironment",
                        Map.of(
                                "WIRECURSES_APPS_FRONT_DESK_PAGE_SIZE", "7",
                                "WIRECURSES_APPS_FRONT_DESK_MAX_AGE", "2d",
                                "WIRECURSES_APPS_FRONT_NAMES", "c")),
                new MapPropertySource(
                        "file",
                        Map.of(
                                "wirecurses.apps.front-desk.page-size", "3",
                                "wirecurses.apps.front.names[0]", "a",
                                "wirecurses.apps.front.names[1]", "b")));
        assertEquals(
                Map.of("front", Map.of("names", "c"), "front-desk", Map.of("page-size", "7", "max_age", "2d")),
                reader.sections("apps", List.of("front", "front-desk")));
        reader.finish();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "'false ', false", "off, false", "NO, false", "true, true", "'', true", "nope, true"})
    void theStarterIsTurnedOffByAnyWordForOff(String value, boolean on) {
        assertEquals(
                on,
                EnabledCondition.holds(
                        environment(new MapPropertySource("given", Map.of("wirecurses.enabled", value)))));
    }

    @Test
    void aBootTestTakesAFreePortUnlessItNamesOneItself() {
        String mark = "org.springframework.boot.test.context.SpringBootTestContextBootstrapper";
        PropertySource<?> file = new MapPropertySource("file", Map.of("wirecurses.ssh.port", "2200"));
        PropertySource<?> test = new MapPropertySource("test", Map.of(mark, "true", "wirecurses.telnet.port", "2300"));
        assertTrue(reader(test, file).isLeftOpenByATest("ssh.port"));
        assertFalse(reader(test, file).isLeftOpenByATest("telnet.port"));
        assertFalse(reader(file).isLeftOpenByATest("ssh.port"));
        assertFalse(reader(file).isLeftOpenByATest("telnet.port"));
    }

    @Test
    void pathsMayBeWrittenInBootsWayOrTheShells() {
        assertEquals(Path.of("/etc/keys"), ValueParsers.path("file:///etc/keys"));
        assertEquals(Path.of("keys"), ValueParsers.path("file:keys"));
        assertEquals(Path.of(System.getProperty("user.home"), "keys"), ValueParsers.path("~/keys"));
    }

    private static String mistakes(Map<String, Object> given) {
        return assertThrows(ServerException.class, apply(given)::finish).getMessage();
    }

    private static PropertyReader apply(Map<String, Object> given) {
        PropertyReader reader = reader(new MapPropertySource("given", given));
        new ServerProperties(reader, CursesServer.builder()).apply(List.<NamedApp>of(new AdminConsole()));
        return reader;
    }

    private static PropertyReader reader(PropertySource<?>... strongestFirst) {
        return new PropertyReader(environment(strongestFirst));
    }

    private static ConfigurableEnvironment environment(PropertySource<?>... strongestFirst) {
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        List.of(strongestFirst).forEach(environment.getPropertySources()::addLast);
        ConfigurationPropertySources.attach(environment);
        return environment;
    }

    /** The file's keys as properties, less those of the command alone. An example's value is null. */
    private static Map<String, String> fileDefaults() throws IOException {
        Map<String, String> defaults = new TreeMap<>();
        String section = "";
        for (String line : Files.readAllLines(ROOT.resolve("config/wirecurses.toml"))) {
            Matcher setting = SETTING.matcher(line);
            if (line.matches("\\[.*]")) {
                section = line.substring(1, line.length() - 1) + ".";
            } else if (setting.matches() && !(section + setting.group(2)).matches(COMMAND_ONLY)) {
                defaults.put(
                        "wirecurses." + (section + setting.group(2)).replace('_', '-'),
                        "#: ".equals(setting.group(1)) ? null : setting.group(3).replace("\"", ""));
            }
        }
        return defaults;
    }

    private static Map<String, JsonObject> metadata() throws IOException {
        Path file =
                ROOT.resolve("extensions/spring-boot/src/main/resources/META-INF/spring-configuration-metadata.json");
        Map<String, JsonObject> byName = new TreeMap<>();
        JsonParser.parseString(Files.readString(file))
                .getAsJsonObject()
                .getAsJsonArray("properties")
                .forEach(entry ->
                        byName.put(entry.getAsJsonObject().get("name").getAsString(), entry.getAsJsonObject()));
        return byName;
    }
}
