package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.DisconnectedException;
import dev.wirecurses.server.Caller;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.Invocation;
import dev.wirecurses.server.SshKey;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** What a command is given. */
public record CommandCall(
        Caller caller,
        String command,
        List<String> arguments,
        String originalLine,
        StandardStreams streams,
        BooleanSupplier cancelled)
        implements Invocation {
    private static final int HIGHEST_STATUS = 254;
    private static final int MAX_CAUSES = 16;

    /** The call of the command that the first of these words names. */
    public static CommandCall of(
            Caller caller,
            List<String> words,
            String originalLine,
            StandardStreams streams,
            BooleanSupplier cancelled) {
        return new CommandCall(caller, words.get(0), words.subList(1, words.size()), originalLine, streams, cancelled);
    }

    /** The call that a group passes on. */
    static CommandCall ofFirstArgument(Invocation outer) {
        List<String> words = outer.arguments();
        return new CommandCall(
                outer instanceof CommandCall own ? own.caller : outer,
                outer.command() + " " + words.get(0),
                words.subList(1, words.size()),
                outer.originalLine(),
                new StandardStreams(outer.in(), outer.out(), outer.err(), outer.err(), outer.hasTerminal()),
                outer::isCancelled);
    }

    /** Runs a command, and returns the status for its caller. A {@link CommandException} is dealt with here. */
    public int run(Command chosen) throws Exception {
        try {
            int status = chosen.run(this);
            return status < 0 || status > HIGHEST_STATUS ? 1 : status;
        } catch (CommandException refusal) {
            streams.errorBytes().write((refusal.getMessage() + "\n").getBytes(UTF_8));
            return refusal.status();
        }
    }

    /** Whether this is how a cancelled command ends, and no fault. Libraries wrap what a stream or a wait throws. */
    public static boolean followsFromCancelling(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof DisconnectedException
                    || cause instanceof InterruptedException
                    || cause instanceof InterruptedIOException
                    || cause instanceof ClosedByInterruptException) {
                return true;
            }
        }
        return false;
    }

    @Override
    public InputStream in() {
        return streams.in();
    }

    @Override
    public PrintStream out() {
        return streams.out();
    }

    @Override
    public PrintStream err() {
        return streams.err();
    }

    @Override
    public boolean hasTerminal() {
        return streams.isTerminal();
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public String id() {
        return caller.id();
    }

    @Override
    public String user() {
        return caller.user();
    }

    @Override
    public boolean isGuest() {
        return caller.isGuest();
    }

    @Override
    public Optional<String> account() {
        return caller.account();
    }

    @Override
    public Set<String> roles() {
        return caller.roles();
    }

    @Override
    public InetSocketAddress address() {
        return caller.address();
    }

    @Override
    public Optional<SshKey> key() {
        return caller.key();
    }
}
