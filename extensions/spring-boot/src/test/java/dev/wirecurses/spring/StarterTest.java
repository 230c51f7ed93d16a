package dev.wirecurses.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.AdminConsole;
import dev.wirecurses.server.AdminTab;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.CursesServer;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Tmux;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Ui;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.annotation.Order;

/** Real contexts, called with the real ssh. The build runs this on Boot 3, and on Boot 4 on the second JVM. */
@Tag("slow")
@Timeout(300)
class StarterTest {
    @TempDir
    static Path folder;

    static SshUser admin;
    static SshUser member;

    private ConfigurableApplicationContext context;

    static class Beans {
        @Bean
        @Order(2)
        AdminTab orderQueueTab() {
            return tab -> new Label("3 waiting");
        }

        @Bean
        @Order(1)
        AdminTab stock() {
            return tab -> new Label("none left");
        }

        @Bean
        @Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        AdminTab returnsTab() {
            return tab -> new Label("none");
        }

        /** Its tab takes the place of the built-in one. */
        @Bean
        App console() {
            return new AdminConsole().withTab("Health", tab -> new Label("well"));
        }

        @Bean
        App frontDeskApp() {
            return session -> new Ui(session.screen()).run(new Label("Welcome, " + session.user()));
        }

        /** Behind a proxy, as a bean of {@code @RefreshScope} is. */
        @Bean
        @Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        Command purgeCache() {
            return call -> 7;
        }

        /** A bean may depend on the lifecycle that serves it. */
        @Bean
        NamedCommand anyName(CursesServerLifecycle lifecycle) {
            return NamedCommand.of("running", "", call -> {
                call.out().println(lifecycle.isRunning());
                return 0;
            });
        }

        @Bean
        CursesServerCustomizer members() {
            return builder -> builder.authorizedKeys(member.publicKey());
        }
    }

    @BeforeAll
    static void makeKeys() throws Exception {
        admin = SshUser.create(folder);
        member = SshUser.create(folder);
    }

    @AfterEach
    void closeTheContext() {
        if (context != null) {
            context.close();
        }
    }

    @Test
    void bootIsTheVersionThatTheBuildAskedFor() {
        assertTrue(SpringBootVersion.getVersion().startsWith(System.getProperty("boot.expected", "3.")));
    }

    @Test
    void unconfiguredItListensOnLoopbackAndAdmitsNobody() throws Exception {
        start(List.of(), "--management.health.wirecurses.enabled=false");
        assertTrue(server().address(Protocol.SSH).orElseThrow().getAddress().isLoopbackAddress());
        assertEquals(Optional.empty(), server().address(Protocol.TELNET));
        SshUser.Result refused = admin.run(port(), "admin", "sessions");
        assertEquals(255, refused.status());
        assertTrue(refused.err().contains("Permission denied"), refused.err());
        assertFalse(context.containsBean("wirecursesHealthIndicator"));
    }

    @Test
    void itCanBeTurnedOff() {
        start(List.of(), "--wirecurses.enabled=false");
        assertEquals(0, context.getBeanNamesForType(CursesServerLifecycle.class).length);
    }

    @Test
    void beansAreFoundEvenWhenTheyAreLazy() throws Exception {
        start(List.of(Beans.class), adminKeys(), "--spring.main.lazy-initialization=true");
        try (Tmux console = admin.open(port())) {
            console.await(
                    "the tabs in order",
                    screen -> screen.matches("(?s).*Health.*Stock.*Order queue.*Returns.*Metrics.*"));
            console.press("7");
            console.await("3 waiting");
        }
        try (Tmux desk = member.open(port(), "front-desk")) {
            desk.await("Welcome, ops");
        }
        assertEquals(new SshUser.Result(0, "true\n", ""), member.run(port(), "running"));
        assertEquals(7, admin.run(port(), "purge-cache").status());
        SshUser.Result refused = member.run(port(), "purge-cache");
        assertTrue(refused.status() != 7 && refused.err().contains("purge-cache"), refused.toString());
        assertEquals(
                5,
                meters().get("wirecurses.logins")
                        .tags("protocol", "ssh", "method", "key")
                        .functionCounter()
                        .count());
    }

    @Test
    void aRevokedKeyIsRefusedAndOthersAreNot() throws Exception {
        start(List.of(Beans.class), adminKeys(), "--wirecurses.auth.revoked-keys=" + admin.publicKey());
        SshUser.Result refused = admin.run(port(), "running");
        assertEquals(255, refused.status());
        assertTrue(refused.err().contains("Permission denied"), refused.err());
        assertEquals(new SshUser.Result(0, "true\n", ""), member.run(port(), "running"));
    }

    @Test
    void withoutAdminKeysCallersGetTheFirstAppBean() {
        start(List.of(Beans.class));
        try (Tmux desk = member.open(port())) {
            desk.await("Welcome, ops");
        }
    }

    @Test
    void aContextStopsStartsAgainAndClosesTwiceAndLeavesNoThread() throws Exception {
        start(List.of(), adminKeys());
        int first = port();
        try (Tmux console = admin.open(first)) {
            console.await("Health");
            console.press("5");
            awaitRow(console, "wirecurses +UP +ssh=127.0.0.1:" + first + ", sessions=1");
            context.stop();
            console.awaitExit();
            assertEquals("0", console.variable("alternate_on"));
        }
        assertThrows(IOException.class, () -> new Socket(InetAddress.getLoopbackAddress(), first).close());
        Object indicator = context.getBean("wirecursesHealthIndicator");
        var health = indicator.getClass().getInterfaces()[0].getMethod("health");
        assertTrue(health.invoke(indicator).toString().startsWith("OUT_OF_SERVICE"));

        context.start();
        assertTrue(health.invoke(indicator).toString().startsWith("UP"));
        try (Tmux console = admin.open(port())) {
            console.await("Metrics");
            console.type("6/wirecurses.sessions\r");
            awaitRow(console, "wirecurses.sessions +2 +protocol=ssh");
        }
        context.close();
        context.close();
        Await.until(
                "the server's threads to end",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().matches("(wirecurses|sshd).*")));
    }

    @Test
    void aMeterThatHangsDoesNotHangTheConsole() {
        start(List.of(), adminKeys());
        CompletableFuture<Number> answer = new CompletableFuture<>();
        Gauge.builder("a.slow.one", answer::join).tag("text", "\033[2Jhere").register(meters());
        try (Tmux console = admin.open(port())) {
            console.await("Metrics");
            console.press("6");
            console.await("slow to answer");
            answer.complete(42);
            awaitRow(console, "a.slow.one +42 +text=.*\\[2Jhere");
        } finally {
            answer.complete(0);
        }
    }

    @Test
    void withNeitherActuatorNorMicrometerThereIsStillAConsole() throws Exception {
        try (ServiceProcess service = startAlone(adminKeys());
                Tmux console = admin.open(service.sshPort())) {
            String screen = console.await("4 Log");
            assertFalse(screen.contains("Health") || screen.contains("Metrics"), screen);
        }
    }

    @Test
    void aPortInUseFailsTheStartInPlainWords() throws Exception {
        PrintStream standardOutput = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            System.setOut(new PrintStream(output, true, UTF_8));
            assertThrows(
                    RuntimeException.class, () -> start(List.of(), "--wirecurses.ssh.port=" + taken.getLocalPort()));
            String log = output.toString(UTF_8);
            assertTrue(
                    log.contains("The wirecurses console cannot start: cannot listen for SSH on 127.0.0.1:"
                            + taken.getLocalPort()),
                    log);
            assertFalse(log.contains("\tat "), log);
        } finally {
            System.setOut(standardOutput);
        }
    }

    private static ServiceProcess startAlone(String property) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        !entry.matches(".*(actuator|boot-health|micrometer-(core|metrics|jakarta))[^/]*\\.jar"))
                .filter(entry -> !entry.contains("spring-boot-micrometer"))
                .collect(Collectors.joining(File.pathSeparator));
        return ServiceProcess.start(
                folder, ServiceProcess.THIS_JAVA, "-cp", classPath, PlainService.class.getName(), property);
    }

    private void start(List<Class<?>> beans, String... properties) {
        SpringApplication application = new SpringApplication(PlainService.class);
        application.addPrimarySources(beans);
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(Map.of("wirecurses.ssh.port", "0"));
        List<String> arguments = new ArrayList<>(List.of(
                "--wirecurses.data_dir=" + folder.resolve("data"),
                "--spring.main.banner-mode=off",
                "--logging.level.root=error"));
        arguments.addAll(List.of(properties));
        context = application.run(arguments.toArray(String[]::new));
    }

    static void awaitRow(Tmux terminal, String regex) {
        terminal.await(regex, screen -> screen.lines().anyMatch(row -> row.matches(".*" + regex + ".*")));
    }

    private static String adminKeys() {
        return "--wirecurses.auth.admin-keys=" + admin.publicKey();
    }

    private CursesServer server() {
        return context.getBean(CursesServerLifecycle.class).server().orElseThrow();
    }

    private int port() {
        return server().address(Protocol.SSH).orElseThrow().getPort();
    }

    private MeterRegistry meters() {
        return context.getBean(MeterRegistry.class);
    }
}
