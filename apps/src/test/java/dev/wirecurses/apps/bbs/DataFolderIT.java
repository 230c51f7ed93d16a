package dev.wirecurses.apps.bbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Outcome;
import dev.wirecurses.apps.PackagedServer;
import dev.wirecurses.apps.bbs.store.Backend;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar on folders that are shared, read-only, full or noexec. The mounts are real, and private to each command. */
class DataFolderIT {
    private static final String NOEXEC = "mount --bind %1$s %1$s && mount -o remount,bind,noexec %1$s && ";

    @TempDir
    Path folder;

    @BeforeEach
    void makeBoard() throws IOException {
        Files.createDirectory(folder.resolve("spare"));
        try (Store store = Store.sqlite(folder.resolve("data/bbs.db"))) {
            store.members().enrol("ada");
        }
    }

    private Outcome run(String... arguments) throws IOException {
        return Outcome.of(PackagedServer.command(folder, arguments), "");
    }

    private Outcome runAfter(String mounts, ProcessBuilder command) throws IOException {
        String unshare = Prerequisites.command("unshare").toString();
        Prerequisites.require(
                Outcome.of(new ProcessBuilder(unshare, "-rm", "true"), "").status() == 0, "Mount namespace support");
        command.command().addAll(0, List.of(unshare, "-rm", "/bin/sh", "-c", mounts + "exec \"$@\"", "sh"));
        return Outcome.of(command, "");
    }

    private ProcessBuilder membersWith(String... properties) {
        ProcessBuilder command = PackagedServer.command(folder, "bbs", "members");
        command.command().addAll(1, List.of(properties));
        return command;
    }

    @Test
    void aSecondServerIsRefusedUntilTheFirstIsKilled() throws IOException {
        try (PackagedServer first = PackagedServer.start(folder)) {
            run("serve", "--ssh-port", "0", "--telnet-port", "0").assertRefused(1, "another server is using");
            run("bbs", "backup", "copy.db").succeeded();
            PackagedServer.start(folder, "--app", "demo").close();
            first.telnet().await("A bulletin board");
        }
        PackagedServer.start(folder).close();
    }

    @Test
    void sqliteLoadsFromWhicheverFolderAllowsIt() throws IOException {
        String temporary = "-Djava.io.tmpdir=spare";
        String both = NOEXEC.formatted("spare") + NOEXEC.formatted("data");
        Outcome listed = new Outcome(0, "ada\n", "");
        assertEquals(listed, runAfter(NOEXEC.formatted("spare"), membersWith(temporary)));
        assertEquals(listed, runAfter(both, membersWith(temporary, "-Duser.home=" + folder)));
        runAfter(both, membersWith("-Dorg.sqlite.tmpdir=spare")).assertRefused(1, "is not mounted noexec");
    }

    @Test
    void checkNamesAReadOnlyDataFolder() throws IOException {
        String readOnly = "mount --bind data data && mount -o remount,bind,ro data && ";
        String cause = folder.toRealPath().resolve("data") + " cannot be written (Read-only file system)";
        runAfter(readOnly, PackagedServer.command(folder, "check", "--app", "demo"))
                .assertRefused(1, cause);

        PackagedServer.start(folder).close();
        runAfter(readOnly, PackagedServer.command(folder, "check")).assertRefused(1, cause);
        Outcome withoutBoard = runAfter(readOnly, PackagedServer.command(folder, "check", "--app", "demo"));
        assertTrue(withoutBoard.succeeded().endsWith("ok, with warnings\n"), withoutBoard::toString);
        assertTrue(withoutBoard.err().contains(cause), withoutBoard::toString);
    }

    @Test
    void aDatabaseOnAFullDiskCanBeReadAndBackedUp() throws IOException {
        String full =
                "mount -t tmpfs -o size=1m none spare && cp data/bbs.db spare && { cat /dev/zero >spare/x; true; } 2>&- && ";
        assertEquals(
                "ada\n",
                runAfter(full, PackagedServer.command(folder, "bbs", "members", "--data-dir", "spare"))
                        .succeeded());
        runAfter(full, PackagedServer.command(folder, "bbs", "backup", "copy.db", "--data-dir", "spare"))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"backup, SQLITE, 40000", "export, SQLITE, 0", "backup, POSTGRESQL, 40000"})
    void aFullDiskIsBlamedAndTheDatabaseIsNot(String verb, Backend backend, int room) throws IOException {
        ProcessBuilder command = PackagedServer.command(folder, "bbs", verb, "spare/copy");
        if (backend == Backend.POSTGRESQL) {
            command.environment().put("WIRECURSES_BBS_DATABASE", Backend.newUrl());
        }
        String full = "mount -t tmpfs -o size=64k none spare && head -c " + (65_536 - room) + " /dev/zero >spare/x && ";
        runAfter(full, command).assertRefused(1, "spare/copy: its disk ");
    }
}
