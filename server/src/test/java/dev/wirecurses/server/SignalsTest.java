package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Await;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks, signals and Synch, which travel beside the keys, with the real clients where they can send them. */
class SignalsTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private Tmux telnet(String... variables) {
        List<String> command = new ArrayList<>(List.of("env", "TERM=xterm"));
        command.addAll(List.of(variables));
        command.addAll(
                List.of(Prerequisites.command("telnet").toString(), "127.0.0.1", "" + test.port(Protocol.TELNET)));
        Tmux terminal = test.closing(Tmux.start(24, 80, command.toArray(String[]::new)));
        terminal.await("keys=");
        return terminal;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void synchMakesNoKeyAndLosesNoneAndABreakIsCtrlC(boolean onNio) throws Exception {
        List<String> keys = new CopyOnWriteArrayList<>();
        CursesServer.Builder builder = test.builder().app(session -> {
            session.screen().window().put(0, 0, "keys=");
            while (true) {
                keys.add(session.screen().readKey().toString());
            }
        });
        if (onNio) {
            EventLoopGroup loops = new NioEventLoopGroup(1);
            test.closing(() -> loops.shutdownGracefully(0, 1, TimeUnit.SECONDS).await());
            builder.eventLoops(loops);
        }
        test.start(builder);
        Tmux telnet = telnet();
        List<String> expected = new ArrayList<>();
        for (String command : List.of("synch", "brk", "susp")) {
            telnet.type("\u001d");
            telnet.await("the prompt", screen -> screen.strip().endsWith("telnet>"));
            telnet.type("send " + command + "\r");
            // A key typed before telnet has left its prompt's modes would wait there for an Enter.
            Await.until("character mode", () -> isRaw(telnet));
            telnet.type("x");
            expected.addAll(
                    command.equals("synch") ? List.of("x") : List.of(command.equals("brk") ? "CTRL+C" : "CTRL+Z", "x"));
            Await.until("the keys", () -> keys.size() >= expected.size());
            assertEquals(expected, keys);
        }
    }

    private static boolean isRaw(Tmux terminal) {
        try {
            Process stty = new ProcessBuilder("stty", "-F", terminal.variable("pane_tty")).start();
            return new String(stty.getInputStream().readAllBytes(), US_ASCII).contains("-icanon");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aBreakFromTheRealSshIsCtrlC() throws Exception {
        test.start(TestServer.ECHO);
        Tmux ssh = test.closing(Tmux.start(
                24,
                80,
                OpenSsh.command(test.port(Protocol.SSH), "ada@127.0.0.1").toArray(String[]::new)));
        ssh.await("keys=");
        ssh.type("\r");
        ssh.await("keys=ENTER;");
        ssh.type("~B");
        ssh.await("CTRL+C;");
    }

    @Test
    void sshSignalsAndTelnetCommandsGiveTheSameKeys() throws Exception {
        test.start(TestServer.ECHO);
        SshCaller.Shell ssh = test.ssh("ada").open();
        for (String signal : List.of("INT", "KILL", "TSTP", "QUIT")) {
            ssh.request("signal", signal);
        }
        Client telnet = test.call(Protocol.TELNET);
        telnet.send("\377\364\377\355\377\356");
        ssh.awaitText("keys=CTRL+C CTRL+Z CTRL+\\;");
        telnet.awaitText("keys=CTRL+C CTRL+Z CTRL+\\;");
    }

    @ParameterizedTest
    @CsvSource({
        "COLORTERM=truecolor, colors=16777216",
        "NO_COLOR=1, colors=0",
        "LC_ALL=de_DE.ISO-8859-1, charset=ISO-8859-1"
    })
    void theRealTelnetPassesTheVariablesThatDescribeATerminal(String variable, String expected, @TempDir Path home)
            throws Exception {
        test.start(TestServer.ECHO);
        Files.writeString(
                home.resolve(".telnetrc"), "127.0.0.1\n environ export " + variable.replaceFirst("=.*", "") + "\n");
        telnet("HOME=" + home, variable).await(expected);
    }
}
