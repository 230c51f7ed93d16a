package dev.wirecurses.spring;

import static dev.wirecurses.spring.StarterTest.awaitRow;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/console.md to the letter in a new service, on each version of Boot. */
@Timeout(value = 10, unit = TimeUnit.MINUTES) // the first build downloads Spring
class ConsoleGuideIT {
    private static final String JAR = "target/shop-1.jar";

    @TempDir
    Path folder;

    @Test
    void onBoot3() throws Exception {
        followTheGuide(System.getProperty("boot3.version"), "4.1", ServiceProcess.THIS_JAVA);
    }

    @Test
    void onBoot4() throws Exception {
        followTheGuide(System.getProperty("boot4.version"), "4.2", System.getProperty("boot4.java"));
    }

    @Test
    void theExampleIsShort() throws IOException {
        assertTrue(block("java").lines().filter(line -> !line.isBlank()).count() <= 60);
    }

    private void followTheGuide(String boot, String netty, String java) throws Exception {
        Path project = build(boot);
        try (JarFile jar = new JarFile(project.resolve(JAR).toFile())) {
            assertEquals(boot, jar.getManifest().getMainAttributes().getValue("Spring-Boot-Version"));
            assertTrue(jar.stream().anyMatch(entry -> entry.getName().contains("/netty-transport-" + netty + ".")));
        }
        SshUser admin = SshUser.create(folder);
        Files.copy(admin.publicKey(), project.resolve("admin_keys"));

        try (ServiceProcess service = ServiceProcess.start(project, java, "-jar", JAR);
                Tmux console = admin.open(service.sshPort())) {
            int port = service.sshPort();
            useTheTab(console);
            assertEquals(new SshUser.Result(0, "email 0 paused\ninvoices 45 running\n", ""), admin.run(port, "queues"));
            assertEquals(255, SshUser.create(folder).run(port, "queues").status());
            try (Socket scan = new Socket(InetAddress.getLoopbackAddress(), port)) {
                scan.getOutputStream().write("SSH-2.0-scan\r\nthis is no packet of any kind".getBytes(UTF_8));
                scan.getInputStream().readAllBytes();
            }
            lookAtTheService(console, service);
            assertTrue(Files.isDirectory(project.resolve("data")), "the folder of the host keys");

            service.process().destroy();
            console.awaitExit();
            assertEquals("0", console.variable("alternate_on"));
            service.process().waitFor();
            assertEquals(
                    List.of(),
                    service.log()
                            .lines()
                            .filter(line -> line.matches(".* (WARN|ERROR) .*"))
                            .toList());
        }
    }

    private static void useTheTab(Tmux console) {
        console.await("5 Queues");
        console.press("5");
        awaitRow(console, "email +120 +running");
        console.press("m", "Enter");
        console.await("throttled");
        console.press("Down", "Down", "Enter", "Enter");
        awaitRow(console, "email +120 +paused");
        console.press("d");
        console.await(
                "the progress", screen -> screen.contains("Draining email") || screen.matches("(?s).*email +0 .*"));
        awaitRow(console, "email +0 +paused");
        console.await("the dialog to close", screen -> !screen.contains("Draining email"));
    }

    private static void lookAtTheService(Tmux console, ServiceProcess service) throws IOException {
        console.press("4");
        console.await("ops set email to paused");
        console.press("6");
        awaitRow(console, "diskSpace +(UP|DOWN) +total=");
        awaitRow(console, "wirecurses +UP +ssh=127.0.0.1:" + service.sshPort());
        console.type("7/wirecurses.open\r");
        awaitRow(console, "wirecurses.open.sessions +1 +protocol=ssh");

        int http = service.awaitNumber("Netty started on port (\\d+)\\s");
        URI health = URI.create("http://127.0.0.1:" + http + "/actuator/health/wirecurses");
        try (InputStream body = health.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            String json = new String(body.readAllBytes(), UTF_8);
            assertTrue(json.contains("\"status\":\"UP\"") && json.contains("\"sessions\":1"), json);
        }
    }

    private Path build(String boot) throws Exception {
        Path project = folder.resolve("shop");
        String pom;
        try (InputStream template = ConsoleGuideIT.class.getResourceAsStream("/service-pom.xml")) {
            pom = new String(template.readAllBytes(), UTF_8);
        }
        write(project.resolve("pom.xml"), pom.replace("BOOT_VERSION", boot).replace("GUIDE_DEPENDENCY", block("xml")));
        write(project.resolve("src/main/resources/application.properties"), block("properties") + """
                server.address=127.0.0.1
                server.port=0
                management.endpoint.health.show-details=always
                """);
        write(project.resolve("src/main/java/shop/Shop.java"), block("java"));
        try (ServiceBuild maven = new ServiceBuild(folder)) {
            maven.run(project);
        }
        return project;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String block(String language) throws IOException {
        String guide = Files.readString(ServiceBuild.ROOT.resolve("docs/console.md"));
        return guide.split("```" + language + "\n", -1)[1].split("```", -1)[0];
    }
}
