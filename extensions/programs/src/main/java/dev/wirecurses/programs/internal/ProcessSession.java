package dev.wirecurses.programs.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A program and all that it has started, in Unix's sense of a session: its own process group, and any that a shell has
 * made for jobs. The leader is reaped last, so that until then no stranger can be given its number and be signalled.
 */
final class ProcessSession {
    private static final int P_PID = 1;
    private static final int WSTOPPED = 2;
    private static final int WEXITED = 4;
    private static final int WNOWAIT = 0x1000000;
    private static final int CLD_EXITED = 1;
    private static final int CLD_STOPPED = 5;
    private static final int SI_CODE = 8;
    private static final int SI_STATUS = Native.POINTER_SIZE == 8 ? 24 : 20;

    /** What a shell adds to the number of the signal that ended a process. */
    private static final int SIGNALLED = 128;

    /** So that a program that stops again at once costs little. */
    private static final long BEFORE_CONTINUING = TimeUnit.MILLISECONDS.toNanos(100);

    static final int KILLED = SIGNALLED + Libc.SIGKILL;

    private final Libc.Calls libc;
    private final int leader;

    ProcessSession(int leader) throws IOException {
        this.libc = Libc.calls();
        this.leader = leader;
    }

    int leader() {
        return leader;
    }

    /** Waits for the leader to end, and returns its status as a shell would give it. */
    int awaitLeader() {
        try (Memory information = new Memory(Libc.STRUCT_BYTES)) {
            while (true) {
                if (libc.waitid(P_PID, leader, information, WEXITED | WSTOPPED | WNOWAIT) != 0) {
                    if (Native.getLastError() != Libc.EINTR) {
                        // Whoever started the server had it ignore SIGCHLD, so the kernel keeps no status.
                        return 0;
                    }
                } else if (information.getInt(SI_CODE) == CLD_STOPPED) {
                    continueLeader(information);
                } else {
                    return information.getInt(SI_STATUS) + (information.getInt(SI_CODE) == CLD_EXITED ? 0 : SIGNALLED);
                }
            }
        }
    }

    /** A program that suspends itself, as nano does, has no shell to bring it back, and no key would reach it. */
    private void continueLeader(Memory information) {
        // Takes the report, which would otherwise come for ever from a process that the server may not signal.
        libc.waitid(P_PID, leader, information, WSTOPPED | Libc.WNOHANG);
        LockSupport.parkNanos(BEFORE_CONTINUING);
        libc.kill(-leader, Libc.SIGCONT);
    }

    void reapLeader() {
        libc.waitpid(leader, null, Libc.WNOHANG);
    }

    /** Signals whole groups, which a process that is forking cannot slip out of. */
    void signal(int... signals) {
        Set<Integer> groups = liveGroups();
        groups.add(leader);
        for (int signal : signals) {
            groups.forEach(group -> libc.kill(-group, signal));
        }
    }

    boolean isEmpty() {
        return liveGroups().isEmpty();
    }

    /** This also reaps the session's orphans, which become the server's children where it is process 1. */
    private Set<Integer> liveGroups() {
        Set<Integer> groups = new HashSet<>();
        String[] names = new File("/proc").list((folder, name) -> Character.isDigit(name.charAt(0)));
        for (String name : names == null ? new String[0] : names) {
            int pid = Integer.parseInt(name);
            if (libc.getsid(pid) != leader) {
                continue;
            }
            if (isAlive(name)) {
                int group = libc.getpgid(pid);
                // It may have gone meanwhile, and kill() takes 0 and -1 to mean far more than one group.
                if (group > 1) {
                    groups.add(group);
                }
            } else if (pid != leader) {
                libc.waitpid(pid, null, Libc.WNOHANG);
            }
        }
        return groups;
    }

    private static boolean isAlive(String pid) {
        try {
            String stat = Files.readString(Path.of("/proc", pid, "stat"), ISO_8859_1);
            // The name comes before these, and may have spaces and brackets of its own.
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            boolean hasOtherThreads = !fields[17].equals("1") && !fields[17].equals("0");
            return hasOtherThreads || !(fields[0].equals("Z") || fields[0].equals("X"));
        } catch (IOException | IndexOutOfBoundsException gone) {
            return false;
        }
    }
}
