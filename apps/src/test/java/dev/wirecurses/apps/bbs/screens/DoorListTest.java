package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.apps.bbs.doors.Door;
import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.bbs.store.Sanction;
import dev.wirecurses.apps.bbs.store.SignUps;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Term;
import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.programs.Program;
import dev.wirecurses.programs.ProgramRunner;
import dev.wirecurses.testing.Await;
import dev.wirecurses.testkit.TestScreen;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DoorListTest {
    private static final String GAME = "echo calls $(sed -n '16p;17p;45p' DOOR.SYS | tr -d '\\r'); cat";

    @TempDir
    Path folder;

    private final ProgramRunner runner = new ProgramRunner(1, 1);
    private Stage stage;

    @BeforeEach
    void open() throws IOException {
        Program game = Program.of("game", List.of("sh", "-c", GAME));
        Door door = new Door(new ProgramSection("", game, "", Optional.empty(), true, false, Optional.empty()));
        stage = new Stage(Store.sqlite(folder.resolve("bbs.db")), Map.of(), new Doors(runner, List.of(door)));
    }

    @AfterEach
    void close() {
        stage.close();
    }

    private TestScreen play() {
        return stage.call("ada").type("o\n").awaitText("calls");
    }

    @Test
    void theLastCallIsTheOneBeforeThis() throws SQLException {
        long earlier = LocalDateTime.parse("2001-02-03T04:05")
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("bbs.db"));
                Statement statement = database.createStatement()) {
            statement.execute("UPDATE members SET calls = 6, last_call = " + earlier);
        }
        play().awaitText("calls 7 02/03/01 04:05");
    }

    @Test
    void approvalOpensTheMembersDoorsInTheSameCall() {
        Program game = Program.of("game", List.of("sh", "-c", GAME));
        Door door = new Door(new ProgramSection("", game, "", Optional.of("bbs"), true, false, Optional.empty()));
        try (Stage shut =
                new Stage(Store.sqlite(folder.resolve("shut.db")), Map.of(), new Doors(runner, List.of(door)))) {
            shut.store.signUps().setMode("sue", SignUps.Mode.APPROVAL);
            TestScreen cy = shut.dial("xterm", "").type("ncy\na password\na password\n\n\n");
            cy.awaitText("Waiting for approval")
                    .type("\n")
                    .assertShows("Main menu")
                    .assertHides("Doors");
            shut.store.signUps().approve("sue", "cy");
            cy.awaitText("Doors").type("o\n").awaitText("calls");
        }
    }

    @Test
    void aBanEndsTheDoor() {
        TestScreen ada = play();
        stage.store.sanctions().impose("sue", "ada", Sanction.Kind.BAN, Term.FOR_EVER, "cheating", false);
        ada.awaitText("cheating");
        Await.until("the door's end", () -> runner.copiesOf("game") == 0);
    }
}
