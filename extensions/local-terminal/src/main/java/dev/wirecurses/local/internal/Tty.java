package dev.wirecurses.local.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Size;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.OSUtils;
import org.jspecify.annotations.Nullable;

/**
 * The terminal device and its driver's settings. It uses a provider's {@code Pty} rather than JLine's {@code Terminal},
 * which has a reader, signal handlers and a shutdown hook of its own that would compete with ours.
 */
final class Tty {
    private final Pty pty;
    private final OutputStream output;
    /** The shell's settings, while ours are in force. */
    private @Nullable Attributes saved;

    private Tty(Pty pty) throws IOException {
        this.pty = pty;
        output = pty.getSlaveOutput();
    }

    /** The terminal that is both standard input and standard output. */
    @SuppressWarnings("SystemConsoleNull") // a console is not taken as proof of a terminal
    static Optional<Tty> find() {
        // Having no console is proof enough and loads nothing. On Java 22 to 24, having one proves nothing.
        if (OSUtils.IS_WINDOWS || System.console() == null) {
            return Optional.empty();
        }
        try {
            Pty pty = findPty();
            return pty == null ? Optional.empty() : Optional.of(new Tty(pty));
        } catch (IOException notATerminal) {
            return Optional.empty();
        }
    }

    /**
     * The provider that runs stty comes first. The native one leaves the driver's "line" setting at a random value, and
     * newer JVMs warn on the terminal when it loads, so it is only for systems that have no stty.
     */
    private static @Nullable Pty findPty() throws IOException {
        ExecTerminalProvider exec = new ExecTerminalProvider();
        if (seesTerminal(exec)) {
            return exec.current(SystemStream.Output);
        }
        if (canRunStty()) {
            return null;
        }
        try {
            JniTerminalProvider jni = new JniTerminalProvider();
            return seesTerminal(jni) ? jni.current(SystemStream.Output) : null;
        } catch (RuntimeException | LinkageError noLibrary) {
            return null;
        }
    }

    private static boolean canRunStty() {
        try {
            new ProcessBuilder(OSUtils.STTY_COMMAND).start().onExit().join();
            return true;
        } catch (IOException missing) {
            return false;
        }
    }

    private static boolean seesTerminal(TerminalProvider provider) {
        return provider.isSystemStream(SystemStream.Input) && provider.isSystemStream(SystemStream.Output);
    }

    /** Makes the driver pass every byte through both ways, as a network does. The first call saves its settings. */
    synchronized void makeRaw() throws IOException {
        if (saved == null) {
            saved = pty.getAttr();
        }
        pty.setAttr(rawFrom(saved));
    }

    private static Attributes rawFrom(Attributes shells) {
        Attributes raw = new Attributes(shells);
        raw.setInputFlags(
                EnumSet.of(
                        InputFlag.BRKINT,
                        InputFlag.ICRNL,
                        InputFlag.IGNCR,
                        InputFlag.INLCR,
                        InputFlag.ISTRIP,
                        InputFlag.IXON,
                        InputFlag.PARMRK),
                false);
        raw.setOutputFlag(OutputFlag.OPOST, false);
        raw.setLocalFlags(
                EnumSet.of(LocalFlag.ECHO, LocalFlag.ECHONL, LocalFlag.ICANON, LocalFlag.IEXTEN, LocalFlag.ISIG),
                false);
        raw.setControlChar(ControlChar.VMIN, 1);
        raw.setControlChar(ControlChar.VTIME, 0);
        return raw;
    }

    /** Puts the saved settings back. The next {@link #makeRaw} saves them anew, since the user may run stty meanwhile. */
    synchronized void restore() {
        Attributes shells = saved;
        saved = null;
        if (shells != null) {
            try {
                // A shell that took the terminal during a SIGSTOP may have set it for itself, or for another job.
                if (!JobControl.isInBackground() || hasFlagsOf(rawFrom(shells))) {
                    pty.setAttr(shells);
                }
            } catch (IOException hungUp) {
                // A terminal that has gone has no settings to restore.
            }
        }
    }

    private boolean hasFlagsOf(Attributes expected) throws IOException {
        Attributes now = pty.getAttr();
        return now.getInputFlags().equals(expected.getInputFlags())
                && now.getOutputFlags().equals(expected.getOutputFlags())
                && now.getLocalFlags().equals(expected.getLocalFlags());
    }

    /** The size, with 0 for what the driver does not know, as on a serial line. */
    Size size() {
        try {
            return pty.getSize();
        } catch (IOException e) {
            return Size.of(0, 0);
        }
    }

    OutputStream output() {
        return output;
    }
}
