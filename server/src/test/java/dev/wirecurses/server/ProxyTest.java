package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PROXY protocol. The addresses in these headers are only text: every socket is on loopback. */
class ProxyTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private CursesServer.Builder behindProxy() {
        return test.builder().app(ECHO).trustProxy("127.0.0.0/8");
    }

    private SocketClient from(String family, String source, String destination) throws IOException {
        SocketClient client = test.raw(Protocol.TELNET);
        client.send("PROXY " + family + " " + source + " " + destination + " 40000 23\r\n\377\374\030x");
        return client;
    }

    @ParameterizedTest
    @CsvSource({"SSH,send-proxy", "SSH,send-proxy-v2", "TELNET,send-proxy", "TELNET,send-proxy-v2"})
    void theRealHaproxyPassesOnTheTrueAddress(Protocol protocol, String version, @TempDir Path directory)
            throws Exception {
        test.start(test.builder().app(ECHO).trustProxy("127.0.0.2"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path config =
                Files.writeString(directory.resolve("haproxy.cfg"), """
                global
                    maxconn 16
                listen front
                    mode tcp
                    timeout connect 30s
                    timeout client 30s
                    timeout server 30s
                    bind 127.0.0.1:%d
                    server node 127.0.0.1:%d source 127.0.0.2 %s
                """.formatted(port, test.port(protocol), version));
        Process haproxy = new ProcessBuilder(
                        Prerequisites.command("haproxy").toString(), "-W", "-db", "-f", config.toString())
                .redirectErrorStream(true)
                .start();
        test.closing(haproxy::destroy);
        assertNotNull(new Scanner(haproxy.getInputStream(), UTF_8).findWithinHorizon("Loading success|New worker", 0));
        test.call(protocol, port, "xterm", 80, 24).awaitText("keys=;");
        assertEquals("127.0.0.1", test.awaitSession(0).address().getAddress().getHostAddress());
    }

    @Test
    void limitsCountTheCallersBehindTheProxyAndIpv6BySlash64() throws Exception {
        test.start(behindProxy().limits(Limits.DEFAULT.with(Limit.CONNECTIONS_PER_ADDRESS, 1)));
        from("TCP4", "192.0.2.1", "192.0.2.9").awaitText("keys=x;");
        assertEquals(
                new InetSocketAddress(InetAddress.getByName("192.0.2.1"), 40_000),
                test.awaitSession(0).address());
        from("TCP6", "2001:db8:0:1::1", "2001:db8::9").awaitText("keys=x;");
        from("TCP6", "2001:db8:0:2::1", "2001:db8::9").awaitText("keys=x;");
        from("TCP6", "2001:db8:0:1::2", "2001:db8::9").awaitText("Too many connections");
        from("TCP4", "192.0.2.1", "192.0.2.9").awaitText("Too many connections");
    }

    @ParameterizedTest
    @CsvSource({
        "TCP4 192.0.2.1 192.0.2.9 0 23, 192.0.2.1",
        "TCP4 192.0.2.1 192.0.2.9 0 0, 192.0.2.1",
        "TCP6 2001:db8::1 2001:db8::9 0 23, 2001:db8::1",
        "TCP6 ::ffff:192.0.2.1 ::ffff:192.0.2.9 1 0, 192.0.2.1",
        "UNKNOWN, 127.0.0.1",
        "UNKNOWN 192.0.2.1 192.0.2.9 1 2, 127.0.0.1"
    })
    void everyFormOfTheLineIsAcceptedHoweverItIsCut(String fields, String caller) throws Exception {
        test.start(behindProxy());
        SocketClient client = test.raw(Protocol.TELNET);
        for (char next : ("PROXY " + fields + "\r\n\377\374\030x").toCharArray()) {
            client.send("" + next);
        }
        client.awaitText("keys=x;");
        assertEquals(
                InetAddress.getByName(caller), test.awaitSession(0).address().getAddress());
    }

    @Test
    void theRealSshGetsInBehindALineWithPortZero() throws Exception {
        test.start(behindProxy());
        byte[] line = "PROXY TCP4 192.0.2.1 192.0.2.9 0 22\r\n".getBytes(UTF_8);
        Relay relay = test.closing(new Relay(test.port(Protocol.SSH), line));
        assertEquals(0, OpenSsh.run(relay.port(), "-tt", "127.0.0.1").status());
        assertEquals(0, test.awaitSession(0).address().getPort());
    }

    @Test
    void aHealthCheckKeepsTheProxysOwnAddress() throws Exception {
        test.start(behindProxy());
        test.raw(Protocol.TELNET).sendHex("0D 0A 0D 0A 00 0D 0A 51 55 49 54 0A 20 00 00 00 FF FC 18");
        assertTrue(test.awaitSession(0).address().getAddress().isLoopbackAddress());
    }

    @Test
    void aHeaderFromAnyoneElseIsNotBelieved() throws Exception {
        test.start(test.builder().app(ECHO).trustProxy("10.0.0.0/8"));
        from("TCP4", "192.0.2.1", "192.0.2.9").awaitText("keys=P R O X Y");
        assertTrue(test.awaitSession(0).address().getAddress().isLoopbackAddress());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "just some typing\r\n",
                "PROXY TCP4 example.test 192.0.2.9 1 2\r\n",
                "PROXY TCP4 192.0.2.1 192.0.2.9 65536 2\r\n",
                "PROXY TCP4 192.0.2.1 192.0.2.9 1\r\n"
            })
    void aProxyThatSendsNoValidHeaderIsRefused(String sent) throws Exception {
        test.start(behindProxy());
        SocketClient client = test.raw(Protocol.TELNET);
        client.send(sent);
        client.awaitEnd();
        test.awaitRefusal(Refusal.PROXY_HEADER);
        assertEquals("", client.received());
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "10.0.0.0/33", "10.0.0.0/", ""})
    void aProxyIsNamedByAddress(String network) {
        assertThrows(
                IllegalArgumentException.class, () -> CursesServer.builder().trustProxy(network));
    }
}
