package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Script.Result;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a line runs, and what a script gets back, with the real ssh. */
class CommandsTest {
    private static final Command ARGUMENTS = call -> {
        call.out().println(call.command() + " " + call.arguments() + " for " + call.user());
        call.err().println("terminal=" + call.hasTerminal());
        return 3;
    };

    @RegisterExtension
    final TestServer test = new TestServer();

    private Result ssh(String line, String... options) throws Exception {
        return test.closing(new Script(test.port(Protocol.SSH), "ada", line, options))
                .finish();
    }

    @Test
    void aCommandHasArgumentsTwoStreamsAndAStatus() throws Exception {
        test.start(test.builder().command("show", ARGUMENTS));
        assertEquals(
                new Result(3, "show [a b, , $(id);*] for ada\n", "terminal=false\n"), ssh("show 'a b' \"\" $(id);*"));
        assertEquals(new Result(3, "show [] for ada\r\nterminal=true\r\n", ""), ssh("show", "-tt"));
        test.awaitLog("for ada (guest) over SSH from 127.0.0.1");
        test.awaitLog("the command ended with status 3");
    }

    @Test
    void anAppHasAScreenAndCommands() throws Exception {
        NamedApp orders = NamedApp.of("orders", "", ECHO)
                .withCommand(NamedCommand.of("list", "List them", ARGUMENTS))
                .withCommand(NamedCommand.of("purge", "", ARGUMENTS).requiring("staff"));
        test.start(App.resumable(orders));
        assertEquals("orders list [-n] for ada\n", ssh("orders list -n").out());
        assertEquals(
                new Result(0, "NAME  DESCRIPTION\nlist  List them\nhelp  [--json]: list these commands\n", ""),
                ssh("orders help"));
        assertEquals(
                new Result(2, "", "orders has no command named \"purge\" open to you. Try: list, help\n"),
                ssh("orders purge"));
        assertEquals(
                new Result(
                        2,
                        "",
                        "orders needs a command, or a terminal for its screen: connect with ssh -t. Try: list, help\n"),
                ssh("orders"));
        test.ssh("ada").logIn().open("orders", "xterm", 80, 24).awaitText("user=ada");
        test.ssh("ada").logIn().open("'orders'", "xterm", 80, 24).awaitText("user=ada");
    }

    @Test
    void helpListsTheCommandsThatAreOpenToTheCaller() throws Exception {
        test.start(test.builder()
                .command(NamedCommand.of("show", "Show the arguments", ARGUMENTS))
                .app(NamedApp.of("help", "", ECHO).requiring("staff"))
                .command(NamedCommand.of("secret", "", ARGUMENTS).requiring("staff")));
        assertEquals(new Result(0, "NAME  DESCRIPTION\nshow  Show the arguments\n", ""), ssh("help"));
        assertEquals(0, ssh("help", "-tt").status());
        assertEquals(new Result(2, "", "Usage: help [--json]\n"), ssh("help --jsno"));
        assertEquals(new Result(1, "", "Name a command after the host. Try: show\n"), ssh(""));
    }

    @Test
    void aRefusalArrivesThoughTheCommandHasClosedItsStreams() throws Exception {
        test.start(test.builder().command("check", call -> {
            call.out().close();
            call.err().close();
            throw new CommandException("No such order.", 4);
        }));
        assertEquals(new Result(4, "", "No such order.\n"), ssh("check"));
        assertEquals(new Result(4, "No such order.\r\n", ""), ssh("check", "-tt"));
    }

    @Test
    void withNoTerminalEveryRefusalIsOnStandardErrorWithNoCarriageReturn() throws Exception {
        test.start(test.builder()
                .app("echo", ECHO)
                .command(NamedCommand.of("secret", "", ARGUMENTS).requiring("staff")));
        String needsTerminal = "This server needs a terminal: connect with ssh -t.\n";
        assertEquals(new Result(1, "", needsTerminal), ssh("echo hello"));
        assertEquals(new Result(1, "", needsTerminal), ssh("resume"));
        for (String name : new String[] {"status", "secret", "help"}) {
            assertEquals(
                    new Result(1, "", "There is no command named \"" + name + "\" open to you. " + needsTerminal),
                    ssh(name));
        }
    }

    @Test
    void aLineThatCannotBeReadIsRefusedWithItsCause() throws Exception {
        test.start(test.builder().command("show", ARGUMENTS));
        assertEquals(
                new Result(2, "", "The command line has a quote (') at character 8 that is never closed.\n"),
                ssh("show it's"));
        assertEquals(
                new Result(
                        2,
                        "",
                        "The command line has 100005 bytes, and the limit is 32768. Send long data on standard input.\n"),
                ssh("show " + "x".repeat(100_000)));
        assertEquals(new Result(1, "", "There is no command named \"shw\" open to you. Try: show\n"), ssh("shw"));
    }

    @Test
    void aFailureIsNamedInTheLogAndNeverLooksLikeSuccessOrSshsOwn() throws Exception {
        test.start(test.builder()
                .command("fail", call -> {
                    call.out().print("so far");
                    throw new IOException("the disk is on fire");
                })
                .command("refuse", call -> {
                    throw new CommandException("No such order.", 4);
                })
                .command("exit", call -> Integer.parseInt(call.arguments().get(0))));
        Result failed = ssh("fail");
        var logged = test.awaitLog("the command fail failed");
        assertEquals("the disk is on fire", logged.getThrowableProxy().getMessage());
        String id = logged.getMDCPropertyMap().get("session");
        assertEquals(
                new Result(
                        1, "so far", "Sorry, the command has failed. The operator can look up session " + id + ".\n"),
                failed);
        assertEquals(new Result(4, "", "No such order.\n"), ssh("refuse"));
        assertEquals(1, ssh("exit 255").status());
        assertEquals(1, ssh("exit 256").status());
    }

    @Test
    void namesThatClashKeepTheServerFromStarting() {
        CursesServer.Builder twice = test.builder().command("a", ARGUMENTS).command("a", ARGUMENTS);
        assertTrue(assertThrows(ServerException.class, twice::start)
                .getMessage()
                .contains("two commands are named \"a\""));
        CursesServer.Builder spaced = test.builder().command("A b", ARGUMENTS);
        assertTrue(
                assertThrows(ServerException.class, spaced::start).getMessage().contains("cannot name a command"));
    }
}
