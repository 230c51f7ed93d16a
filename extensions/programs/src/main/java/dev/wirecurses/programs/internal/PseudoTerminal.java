package dev.wirecurses.programs.internal;

import static dev.wirecurses.programs.internal.Libc.O_CLOEXEC;
import static dev.wirecurses.programs.internal.Libc.O_NOCTTY;
import static dev.wirecurses.programs.internal.Libc.O_NONBLOCK;
import static dev.wirecurses.programs.internal.Libc.O_RDWR;
import static dev.wirecurses.programs.internal.Libc.checked;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/**
 * Our end of a pseudo-terminal. Only {@link #await} blocks. One thread reads, writes, waits and closes; any may call the
 * rest, which do nothing after a close, when the descriptors' numbers may be someone else's.
 */
final class PseudoTerminal {
    private static final NativeLong TIOCSWINSZ = new NativeLong(0x5414);
    private static final int TCIFLUSH = 0;
    private static final short POLLIN = 1;
    private static final short POLLOUT = 4;
    private static final int POLLFD_BYTES = 8;

    // Offsets in struct termios, and its flags.
    private static final int INPUT_FLAGS = 0;
    private static final int LOCAL_FLAGS = 12;
    private static final int VINTR = 17;
    private static final int VERASE = 19;
    private static final int IUTF8 = 0x4000;
    private static final int ISIG = 1;
    private static final int NOFLSH = 0x80;

    private static final byte[] ONE_EVENT = {1, 0, 0, 0, 0, 0, 0, 0};

    private final Libc.Calls libc;
    private final Memory polled = new Memory(2 * POLLFD_BYTES);
    private final byte[] events = new byte[Long.BYTES];
    private int master = -1;
    private int wakeUp = -1;
    private String name = "";

    /** Held so that ours never reads as closed: a program may close its own and open {@code /dev/tty} later. */
    private int slave = -1;

    PseudoTerminal() throws IOException {
        libc = Libc.calls();
    }

    /** Without {@code utf8} it is a DOS terminal, whose characters are single bytes and whose Backspace is Ctrl+H. */
    synchronized void open(int rows, int columns, boolean utf8) throws IOException {
        try {
            openBothEnds();
            configure(utf8);
            resize(rows, columns);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private void openBothEnds() throws IOException {
        master = checked(libc.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC), "open a pseudo-terminal");
        checked(libc.unlockpt(master), "unlock a pseudo-terminal");
        byte[] path = new byte[64];
        Libc.succeed(libc.ptsname_r(master, path, new NativeLong(path.length)), "name a pseudo-terminal");
        name = Native.toString(path, "UTF-8");
        slave = checked(libc.open(name, O_RDWR | O_NOCTTY | O_CLOEXEC), "open " + name);
        wakeUp = checked(libc.eventfd(0, O_NONBLOCK | O_CLOEXEC), "make an eventfd");
    }

    private void configure(boolean utf8) throws IOException {
        try (Memory termios = new Memory(Libc.STRUCT_BYTES)) {
            checked(libc.tcgetattr(slave, termios), "read the settings of " + name);
            if (utf8) {
                termios.setInt(INPUT_FLAGS, termios.getInt(INPUT_FLAGS) | IUTF8);
            } else {
                termios.setByte(VERASE, (byte) '\b');
            }
            checked(libc.tcsetattr(slave, 0, termios), "set up " + name);
        }
    }

    /** The path of the program's end. */
    String name() {
        return name;
    }

    /** Returns how many bytes of the program's output were waiting, which may be none. */
    int read(byte[] buffer) {
        return Math.max(
                0, libc.read(master, buffer, new NativeLong(buffer.length)).intValue());
    }

    /** Returns how many of the bytes there was room for, which may be none. */
    int write(byte[] bytes) {
        return Math.max(
                0, libc.write(master, bytes, new NativeLong(bytes.length)).intValue());
    }

    /** Waits for output, for room for input, for {@link #wake} or for a time, and now and then for none of them. */
    void await(boolean output, boolean room, long nanos) {
        polled.setInt(0, wakeUp);
        polled.setShort(4, POLLIN);
        polled.setInt(POLLFD_BYTES, master);
        polled.setShort(POLLFD_BYTES + 4, (short) ((output ? POLLIN : 0) | (room ? POLLOUT : 0)));
        long millis = TimeUnit.NANOSECONDS.toMillis(Math.max(0, nanos)) + 1;
        libc.poll(polled, new NativeLong(2), (int) Math.min(Integer.MAX_VALUE, millis));
        if (polled.getShort(6) != 0) {
            libc.read(wakeUp, events, new NativeLong(events.length));
        }
    }

    synchronized void wake() {
        if (wakeUp >= 0) {
            libc.write(wakeUp, ONE_EVENT, new NativeLong(ONE_EVENT.length));
        }
    }

    /** The kernel tells the program, with SIGWINCH. */
    synchronized void resize(int rows, int columns) {
        if (master >= 0) {
            libc.ioctl(master, TIOCSWINSZ, new short[] {(short) rows, (short) columns, 0, 0});
        }
    }

    /** Whether these bytes are the key that interrupts the program and discards its input, as its terminal is set just now. */
    synchronized boolean isInterrupt(byte[] key) {
        if (key.length != 1 || key[0] <= 0 || key[0] >= ' ' || slave < 0) {
            return false;
        }
        try (Memory termios = new Memory(Libc.STRUCT_BYTES)) {
            return libc.tcgetattr(slave, termios) == 0
                    && (termios.getInt(LOCAL_FLAGS) & (ISIG | NOFLSH)) == ISIG
                    && termios.getByte(VINTR) == key[0];
        }
    }

    /** Discards what the program has been sent and has not read. */
    synchronized void discardInput() {
        if (slave >= 0) {
            libc.tcflush(slave, TCIFLUSH);
        }
    }

    /** Hangs the terminal up: from now on the program reads the end of its input, and cannot write. */
    synchronized void close() {
        for (int fd : new int[] {slave, master, wakeUp}) {
            if (fd >= 0) {
                libc.close(fd);
            }
        }
        slave = -1;
        master = -1;
        wakeUp = -1;
    }
}
