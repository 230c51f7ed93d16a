package dev.wirecurses.server.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.server.App;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.NamedCommand;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TestCallerTest {
    private static final Command CAT = call -> {
        call.in().transferTo(call.out());
        call.err().print(call.user() + " " + call.command() + " " + call.arguments() + " " + call.originalLine());
        return 3;
    };

    private static final NamedApp ORDERS = NamedApp.of("orders", "", session -> {
                session.screen().window().put(0, 0, session.account().orElseThrow() + " " + session.roles());
                session.screen().readKey();
            })
            .withCommand(NamedCommand.of("import", "", CAT))
            .requiring("staff");

    private final TestCaller ada = TestCaller.named("ada").withRoles("staff");
    private final TestCaller guest = TestCaller.guest("eve");

    @Test
    void anAppGetsASessionWithANameAndRoles() {
        try (TestScreen screen = ada.open(ORDERS, 2, 20)) {
            screen.assertRows("ada [staff]");
        }
        assertThrows(IllegalArgumentException.class, () -> guest.open(ORDERS, 2, 20));
        assertThrows(IllegalStateException.class, () -> guest.withRoles("staff"));
    }

    @Test
    void aMenuListsAndOpensOnlyWhatTheRolesAllow() {
        App menu = session -> {
            session.screen().window().put(1, 0, session.apps().size() + " apps");
            session.screen().readKey();
            session.open("orders");
        };
        try (TestScreen screen = ada.withApps(ORDERS).open(menu, 2, 20)) {
            screen.type("x").assertRows("ada [staff]", "1 apps");
        }
        try (TestScreen screen = guest.withApps(ORDERS).open(menu, 2, 20)) {
            screen.assertShows("0 apps");
            assertThrows(AssertionError.class, () -> screen.type("x"));
        }
    }

    @Test
    void aCommandRunsAsOnAServer() {
        byte[] binary = {0, -1, '\r', '\n'};
        TestCommand.Result result =
                ada.command(ORDERS, "import 'a b'").input(binary).run();
        assertEquals(3, result.status());
        assertArrayEquals(binary, result.outBytes());
        assertEquals("ada orders import [a b] orders import 'a b'", result.err());
        assertEquals(
                "status 1, out \"\", err \"There is no command named \"orders\" open to you.\n\"",
                guest.command(ORDERS, "import").run().toString());
        assertEquals(2, ada.command(ORDERS, "import 'a").run().status());
        assertEquals(
                "hi\r\nhi\r\neve command [] command",
                guest.command(CAT, "").onTerminal().input("hi\r").run().out());
    }

    @Test
    void aGroupMayHoldAnother() {
        NamedCommand db =
                NamedCommand.group("db", "", NamedCommand.group("user", "", NamedCommand.of("add", "Add one", CAT)));
        assertEquals(
                "ada db user add [x] db user add x",
                ada.command(db, "user add x").run().err());
        assertEquals(
                "{\"name\":\"add\",\"description\":\"Add one\"},",
                ada.command(db, "user --help --json")
                        .run()
                        .out()
                        .lines()
                        .toList()
                        .get(1));
    }

    @Test
    void aCallerCanLeave() {
        Command endless = call -> {
            while (true) {
                call.out().print("y\n");
            }
        };
        TestCommand.Result result = ada.command(endless, "").leaveAfter(3).run();
        assertEquals("y\ny", result.out());
        assertEquals(129, result.status());
    }

    @Test
    void everyStreamThrowsOnceTheCallerHasLeft() {
        Command reading = call -> {
            call.out().print("go");
            assertThrows(DisconnectedException.class, () -> call.in().readAllBytes());
            assertThrows(DisconnectedException.class, () -> call.err().print("late"));
            return 0;
        };
        assertEquals(
                "status 129, out \"go\", err \"\"",
                ada.command(reading, "").input("42").leaveAfter(2).run().toString());
    }

    @Test
    void controlCCancelsOnlyOnATerminal() {
        TestCommand cat = ada.command(CAT, "").input("a\r\u0003b\r");
        assertEquals("a\r\u0003b\r", cat.run().out());
        TestCommand.Result typed = cat.onTerminal().run();
        assertEquals(130, typed.status());
        assertEquals("a\r\na\r\n", typed.out());
    }

    @Test
    void aKeysHolderMayHaveRolesAndNoAccount() {
        Command who = call -> {
            call.out().print(call.user() + " " + call.isGuest() + " " + call.account() + " " + call.roles());
            return 0;
        };
        assertEquals(
                "ada false Optional.empty [admin]",
                ada.withoutAccount().withRoles("admin").command(who, "").run().out());
    }

    @Test
    void aCommandThatThrowsFailsTheTest() {
        IOException fault = new IOException("the disk is on fire");
        TestCommand failing = ada.command(
                call -> {
                    throw fault;
                },
                "");
        assertSame(fault, assertThrows(AssertionError.class, failing::run).getCause());
    }
}
