package dev.wirecurses.server.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Command;
import dev.wirecurses.server.CommandException;
import dev.wirecurses.server.internal.command.CommandCall;
import dev.wirecurses.server.internal.command.CommandCatalog;
import dev.wirecurses.server.internal.command.CommandLine;
import dev.wirecurses.server.internal.command.StandardStreams;
import dev.wirecurses.server.internal.session.Signal;
import java.util.List;

/** A command that a {@link TestCaller} is about to run. Unless told otherwise, it has no terminal and no input. */
public final class TestCommand {
    /** What the caller got. */
    public static final class Result {
        private final int status;
        private final byte[] out;
        private final String err;

        private Result(int status, byte[] out, String err) {
            this.status = status;
            this.out = out;
            this.err = err;
        }

        /** The exit status. It is 129 if the caller left and 130 after Ctrl+C, as in the server's log. */
        public int status() {
            return status;
        }

        /** Standard output, as UTF-8. */
        public String out() {
            return new String(out, UTF_8);
        }

        /** Standard output, byte for byte. */
        public byte[] outBytes() {
            return out.clone();
        }

        /** Standard error, as UTF-8. */
        public String err() {
            return err;
        }

        @Override
        public String toString() {
            return "status " + status + ", out \"" + out() + "\", err \"" + err + '"';
        }
    }

    private final TestCaller caller;
    private final CommandCatalog catalog;
    private final String name;
    private final String line;
    private byte[] input = {};
    private boolean onTerminal;
    private long patienceBytes = Long.MAX_VALUE;

    TestCommand(TestCaller caller, CommandCatalog catalog, String name, String arguments) {
        this.caller = caller;
        this.catalog = catalog;
        this.name = name;
        line = arguments.isEmpty() ? name : name + " " + arguments;
    }

    /** Gives it this text as standard input. */
    public TestCommand input(String text) {
        return input(text.getBytes(UTF_8));
    }

    /** Gives it these bytes as standard input. */
    public TestCommand input(byte[] bytes) {
        input = bytes.clone();
        return this;
    }

    /**
     * Runs it as {@code ssh -t} would. The input is then edited and echoed as keys, and errors join the output. A Ctrl+C
     * in the input cancels the command when it has read that far.
     */
    public TestCommand onTerminal() {
        onTerminal = true;
        return this;
    }

    /** Has the caller leave once so many bytes of standard output have come, which cancels the command. */
    public TestCommand leaveAfter(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("a number of bytes cannot be negative");
        }
        patienceBytes = bytes;
        return this;
    }

    /**
     * Runs the command on this thread. Roles are checked as on a server.
     *
     * @throws AssertionError if the command throws anything but a {@link CommandException}, with that as its cause
     */
    public Result run() {
        MemoryStreams memory = new MemoryStreams(input, onTerminal, patienceBytes);
        int status = 0;
        try {
            status = run(memory.streams(), memory);
        } catch (Exception e) {
            if (!memory.isCancelled() || !CommandCall.followsFromCancelling(e)) {
                throw new AssertionError("the command threw " + e, e);
            }
        }
        return new Result(memory.signal().map(Signal::status).orElse(status), memory.out(), memory.err());
    }

    private int run(StandardStreams streams, MemoryStreams memory) throws Exception {
        List<String> words;
        try {
            words = CommandLine.split(CommandLine.decode(line.getBytes(UTF_8)));
        } catch (CommandException mistake) {
            streams.err().print(mistake.getMessage() + "\n");
            return mistake.status();
        }
        Command found = catalog.find(name, caller.roles);
        return CommandCall.of(new TestSession(caller, null), words, line, streams, memory::isCancelled)
                .run(
                        found != null
                                ? found
                                : call -> {
                                    throw new CommandException(CommandCatalog.missing(name));
                                });
    }
}
