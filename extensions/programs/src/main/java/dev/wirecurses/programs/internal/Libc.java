package dev.wirecurses.programs.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The C library's calls and constants, by their own names. The numbers are those of Linux's generic ABI. */
public final class Libc {
    static final int O_RDWR = 2;
    static final int O_NOCTTY = 0x100;
    static final int O_NONBLOCK = 0x800;
    static final int O_CLOEXEC = 0x80000;
    static final int EINTR = 4;
    static final int SIGHUP = 1;
    static final int SIGKILL = 9;
    static final int SIGCONT = 18;
    static final int WNOHANG = 1;

    /** More than any C library's {@code termios}, {@code sigset_t}, {@code siginfo_t} or spawn structures. */
    static final int STRUCT_BYTES = 512;

    private static final Set<String> PROCESSORS = Set.of("x86-64", "x86", "aarch64", "arm", "armel", "riscv64");

    private static @Nullable Calls loaded;

    private Libc() {}

    interface Calls extends Library {
        int posix_openpt(int flags);

        int unlockpt(int fd);

        int ptsname_r(int fd, byte[] name, NativeLong length);

        int open(String path, int flags);

        int close(int fd);

        NativeLong read(int fd, byte[] buffer, NativeLong length);

        NativeLong write(int fd, byte[] buffer, NativeLong length);

        int poll(Pointer fds, NativeLong count, int millis);

        int eventfd(int initial, int flags);

        int ioctl(int fd, NativeLong request, short[] size);

        int tcgetattr(int fd, Pointer termios);

        int tcsetattr(int fd, int when, Pointer termios);

        int tcflush(int fd, int queue);

        int posix_spawn(
                int[] pid, String path, Pointer actions, Pointer attributes, Pointer arguments, Pointer environment);

        int posix_spawn_file_actions_init(Pointer actions);

        int posix_spawn_file_actions_destroy(Pointer actions);

        int posix_spawn_file_actions_addopen(Pointer actions, int fd, String path, int flags, int mode);

        int posix_spawn_file_actions_adddup2(Pointer actions, int from, int to);

        int posix_spawn_file_actions_addclose(Pointer actions, int fd);

        int posix_spawn_file_actions_addclosefrom_np(Pointer actions, int lowest);

        int posix_spawn_file_actions_addchdir_np(Pointer actions, String path);

        int posix_spawnattr_init(Pointer attributes);

        int posix_spawnattr_destroy(Pointer attributes);

        int posix_spawnattr_setflags(Pointer attributes, short flags);

        int posix_spawnattr_setsigmask(Pointer attributes, Pointer signals);

        int posix_spawnattr_setsigdefault(Pointer attributes, Pointer signals);

        int setpriority(int which, int who, int priority);

        int getpriority(int which, int who);

        int getsid(int pid);

        int getpgid(int pid);

        int kill(int pid, int signal);

        int waitid(int kind, int id, Pointer information, int options);

        int waitpid(int pid, @Nullable Pointer status, int options);

        String strerror(int error);
    }

    /**
     * Loads the library, if that has not been done.
     *
     * @throws IOException if programs cannot be run on this system
     */
    public static void require() throws IOException {
        Calls unused = calls();
    }

    static synchronized Calls calls() throws IOException {
        if (loaded == null) {
            loaded = load();
        }
        return loaded;
    }

    private static Calls load() throws IOException {
        if (!Platform.isLinux() || !PROCESSORS.contains(Platform.ARCH)) {
            throw new IOException("programs run only on Linux, on x86, ARM or RISC-V");
        }
        try {
            if (!has("posix_spawn_file_actions_addchdir_np")) {
                throw new IOException("programs need glibc 2.29 or musl 1.1.24, or later");
            }
            return Native.load(Platform.C_LIBRARY_NAME, Calls.class, Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));
        } catch (LinkageError e) {
            throw new IOException(
                    "JNA cannot load its native library (" + e.getMessage() + "); name a folder that is writable and"
                            + " not mounted noexec with -Djna.tmpdir=FOLDER",
                    e);
        }
    }

    static boolean has(String function) {
        NativeLibrary library = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
        try {
            return library.getFunction(function) != null;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        }
    }

    /** Returns the result of a call that sets {@code errno}, or throws. */
    static int checked(int result, String doing) throws IOException {
        if (result < 0) {
            succeed(Native.getLastError(), doing);
        }
        return result;
    }

    /** Throws unless a call that returns its error has returned none. */
    static void succeed(int error, String doing) throws IOException {
        if (error != 0) {
            throw new IOException("cannot " + doing + ": " + calls().strerror(error));
        }
    }
}
