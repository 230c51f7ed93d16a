package dev.wirecurses.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.curses.Screen;
import dev.wirecurses.xopen.Curses;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An app on a screen of the program's own, with no port. Ctrl+C is waiting on that screen. */
class RunOnTest {
    private static final String PASSWORD = "long enough";

    private final List<String> calls = new ArrayList<>();
    private final AtomicReference<Accounts> accounts = new AtomicReference<>();
    private final AccountStore store = AccountStore.inMemory();
    private CursesServer.Builder builder;
    private Screen screen;

    @BeforeEach
    void prepare(@TempDir Path data) {
        builder = CursesServer.builder().dataDirectory(data).accounts(store).guests(true);
        screen = Curses.newterm("xterm", OutputStream.nullOutputStream(), new ByteArrayInputStream(new byte[] {3}));
        Curses.set_term(null);
    }

    @AfterEach
    void closeScreen() {
        Curses.delscreen(screen);
    }

    private NamedApp app(String name, App body) {
        return new NamedApp() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void start(AppContext context) {
                calls.add("start " + name);
                accounts.set(context.accounts());
            }

            @Override
            public void run(Session session) throws Exception {
                calls.add("run " + name);
                body.run(session);
            }

            @Override
            public void stop() {
                calls.add("stop " + name);
            }
        };
    }

    @Test
    void appsStartOnceAsTheyAreOpenedAndCtrlCEndsThem() throws Exception {
        builder.app(app("other", session -> {}))
                .app(app("unused", session -> {}))
                .app(app("menu", session -> {
                    assertSame(screen.window(), Curses.stdscr());
                    session.open("other");
                    session.open("other");
                    Curses.getch();
                    calls.add("went on");
                }))
                .runOn(screen, "menu");
        assertEquals(
                List.of("start menu", "run menu", "start other", "run other", "run other", "stop other", "stop menu"),
                calls);
    }

    @Test
    void whatTheAppThrowsIsPassedOnOnceItIsStopped() {
        builder.app(app("broken", session -> {
            throw new IOException("on purpose");
        }));
        assertThrows(IOException.class, () -> builder.runOn(screen, ""));
        assertEquals(List.of("start broken", "run broken", "stop broken"), calls);
    }

    @Test
    void theUserIsAGuestWhoCanSignUpAndLogIn() throws Exception {
        builder.app(app("club", session -> {
            assertTrue(session.isGuest());
            if (store.all().isEmpty()) {
                accounts.get().signUp(session, "ada", PASSWORD);
            } else {
                assertThrows(AccountException.class, () -> accounts.get().logIn(session, "ada", "wrong"));
                accounts.get().logIn(session, "ada", PASSWORD);
            }
            calls.add(session.account().orElseThrow() + " " + session.roles());
        }));
        builder.runOn(screen, "club");
        builder.runOn(screen, "club");
        assertEquals(2, calls.stream().filter("ada [club]"::equals).count());
    }

    @Test
    void aNameOnThisSystemIsNotAnAccount() throws Exception {
        String login = System.getProperty("user.name");
        builder.app(session -> calls.add(session.user() + " " + session.account()));
        builder.runOn(screen, "");
        store.add(Account.named(login));
        builder.runOn(screen, "");
        assertEquals(List.of(login + " " + Optional.empty(), "guest " + Optional.empty()), calls);
    }

    @Test
    void theUserHasTheRoleOfTheAppTheyNamedAndNoOther() throws Exception {
        builder.app(app("books", session -> {}).requiring("accountant"))
                .app(app("desk", session -> {
                            assertEquals(Set.of("staff"), session.roles());
                            assertFalse(session.isGuest());
                            assertThrows(IllegalArgumentException.class, () -> session.open("books"));
                        })
                        .requiring("staff"))
                .runOn(screen, "desk");
        assertTrue(calls.contains("run desk"));
    }

    @Test
    void theConsoleAndAMissingAppAreRefused() {
        builder.app(new AdminConsole());
        assertEquals(
                "the app admin is for a running server's admins; open it over SSH, with an admin key",
                assertThrows(ServerException.class, () -> builder.runOn(screen, "admin"))
                        .getMessage());
        assertEquals(
                "there is no app named \"nope\"",
                assertThrows(ServerException.class, () -> builder.runOn(screen, "nope"))
                        .getMessage());
    }
}
