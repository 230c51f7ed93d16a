package dev.wirecurses.programs.internal;

import static dev.wirecurses.programs.internal.Libc.succeed;

import com.sun.jna.Memory;
import com.sun.jna.StringArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Starts a process with {@code posix_spawn}. Unlike {@code fork}, that does not copy the page tables of the server's
 * heap, which would stop every thread for a while at each start.
 */
final class Spawner {
    private static final short POSIX_SPAWN_SETSIGDEF = 0x04;
    private static final short POSIX_SPAWN_SETSIGMASK = 0x08;
    private static final short POSIX_SPAWN_SETSID = 0x80;
    private static final int PRIO_PROCESS = 0;
    private static final int PRIO_PGRP = 1;
    private static final int NICER_BY = 10;
    private static final int FIRST_OTHER_FD = 3;
    private static final int EBADF = 9;

    private Spawner() {}

    /**
     * Returns the process's id. It leads a new session, whose controlling terminal is its standard streams. It has no
     * other descriptor, and no signal that is blocked or ignored, however the server was started.
     */
    static int spawn(Launch launch, String terminal) throws IOException {
        return spawn(launch, terminal, Libc.has("posix_spawn_file_actions_addclosefrom_np"));
    }

    static int spawn(Launch launch, String terminal, boolean hasCloseFrom) throws IOException {
        Libc.Calls libc = Libc.calls();
        try (Memory actions = new Memory(Libc.STRUCT_BYTES);
                Memory attributes = new Memory(Libc.STRUCT_BYTES);
                StringArray arguments = strings(launch.arguments().stream());
                StringArray environment = strings(launch.environment().entrySet().stream()
                        .map(variable -> variable.getKey() + "=" + variable.getValue()))) {
            prepared(libc.posix_spawn_file_actions_init(actions));
            prepared(libc.posix_spawnattr_init(attributes));
            try {
                arrangeFiles(libc, actions, terminal, hasCloseFrom);
                prepared(libc.posix_spawn_file_actions_addchdir_np(
                        actions, launch.directory().toString()));
                arrangeSignals(libc, attributes);
                int[] pid = new int[1];
                String path = launch.executable().toString();
                succeed(libc.posix_spawn(pid, path, actions, attributes, arguments, environment), "start " + path);
                libc.setpriority(PRIO_PGRP, pid[0], libc.getpriority(PRIO_PROCESS, 0) + NICER_BY);
                return pid[0];
            } finally {
                libc.posix_spawn_file_actions_destroy(actions);
                libc.posix_spawnattr_destroy(attributes);
            }
        }
    }

    private static StringArray strings(Stream<String> strings) {
        return new StringArray(strings.toArray(String[]::new), "UTF-8");
    }

    private static void arrangeFiles(Libc.Calls libc, Memory actions, String terminal, boolean hasCloseFrom)
            throws IOException {
        // The first terminal that a session's leader opens becomes its controlling terminal.
        prepared(libc.posix_spawn_file_actions_addopen(actions, 0, terminal, Libc.O_RDWR, 0));
        prepared(libc.posix_spawn_file_actions_adddup2(actions, 0, 1));
        prepared(libc.posix_spawn_file_actions_adddup2(actions, 0, 2));
        if (hasCloseFrom) {
            prepared(libc.posix_spawn_file_actions_addclosefrom_np(actions, FIRST_OTHER_FD));
            return;
        }
        // Those that are not open too, since other threads go on opening sockets.
        int end = 2 * descriptorTableSize() + 1024;
        for (int fd = FIRST_OTHER_FD; fd < end; fd++) {
            int error = libc.posix_spawn_file_actions_addclose(actions, fd);
            if (error == EBADF) {
                return;
            }
            prepared(error);
        }
    }

    private static int descriptorTableSize() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("FDSize:"))
                .map(line -> Integer.parseInt(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow(() -> new IOException("/proc/self/status has no FDSize"));
    }

    private static void arrangeSignals(Libc.Calls libc, Memory attributes) throws IOException {
        try (Memory signals = new Memory(Libc.STRUCT_BYTES)) {
            signals.clear();
            prepared(libc.posix_spawnattr_setsigmask(attributes, signals));
            // Not sigfillset, which leaves out two that glibc would then have the program ignore.
            signals.setLong(0, -1L);
            prepared(libc.posix_spawnattr_setsigdefault(attributes, signals));
        }
        prepared(libc.posix_spawnattr_setflags(
                attributes, (short) (POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF)));
    }

    private static void prepared(int error) throws IOException {
        succeed(error, "prepare a process");
    }
}
