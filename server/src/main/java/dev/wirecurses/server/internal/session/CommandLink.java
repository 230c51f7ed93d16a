package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.internal.command.StandardStreams;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.buffer.ByteBuf;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The loop's side of one command, between its channel and its streams. The exit status follows the last byte of output.
 * Unless a method says otherwise, call it on the loop.
 */
final class CommandLink implements ChannelEndpoint {
    /** How long the output of a cancelled command may take, before its status is sent without the rest. */
    private static final Duration LAST_OUTPUT = Duration.ofMillis(500);

    private static final int OWN_BYTES = 2048;
    private static final int NO_STATUS = -1;

    private final ServerContext server;
    private final Connection connection;
    private final CommandChannel channel;
    private final Traffic traffic;
    private final InputPipe input;
    private final OutputPipe output;
    private final CompletableFuture<Boolean> whenClosed = new CompletableFuture<>();
    private @Nullable Future<?> idleTimer;
    private @Nullable Future<?> stallTimer;
    private @Nullable Future<?> endTimer;
    private @Nullable String lastLine;
    private volatile int status = NO_STATUS;
    private volatile boolean cancelled;
    private boolean writing;
    private boolean closing;

    CommandLink(ServerContext server, Connection connection, CommandChannel channel, Traffic traffic) {
        this.server = server;
        this.connection = connection;
        this.channel = channel;
        this.traffic = traffic;
        input = new InputPipe(() -> connection.execute(this::credit), () -> connection.execute(channel::declineInput));
        output = new OutputPipe(() -> connection.execute(this::send));
    }

    /** Takes the channel over, with the input that came before the command was known. */
    void open(ByteBuf typedAhead) {
        connection.sessionOpened();
        watchIdleness();
        take(typedAhead);
        channel.handOver(this);
    }

    /** Any thread. */
    StandardStreams streams(TerminalType terminal) {
        return channel.hasTerminal()
                ? StandardStreams.onTerminal(input, output.stream(false), terminal.charset())
                : StandardStreams.plain(input, output.stream(false), output.stream(true));
    }

    Connection connection() {
        return connection;
    }

    Traffic traffic() {
        return traffic;
    }

    /** Any thread. */
    boolean isCancelled() {
        return cancelled;
    }

    /** The status that the caller gets, or would if they were still there. Any thread. */
    int status() {
        return status;
    }

    /** Completes on the loop, once the status has been sent or the caller has gone. */
    CompletableFuture<Boolean> whenClosed() {
        return whenClosed;
    }

    @Override
    public void input(ByteBuf bytes) {
        traffic.received(bytes.readableBytes());
        take(bytes);
    }

    /** A terminal's interrupt keys act as they arrive, even if the command is not reading. */
    private void take(ByteBuf bytes) {
        if (channel.hasTerminal() && ControlKey.INTERRUPT.isIn(bytes)) {
            end("^C", Signal.INT.status());
        } else if (channel.hasTerminal() && ControlKey.QUIT.isIn(bytes)) {
            end("^\\", Signal.QUIT.status());
        }
        input.offer(bytes);
    }

    @Override
    public void inputEnded() {
        input.end();
    }

    private void credit() {
        channel.inputTaken(input.collectTaken());
    }

    @Override
    public long heldBytes() {
        return OWN_BYTES;
    }

    /** A script may have no input to give, so output counts too. */
    private void watchIdleness() {
        Duration left = server.limits().get(Limit.IDLE_TIME).minus(traffic.idleTime());
        if (left.isNegative() || left.isZero()) {
            end(connection.report(Refusal.IDLE), SessionLink.FAILURE);
        } else {
            idleTimer = connection.schedule(this::watchIdleness, left);
        }
    }

    /** The command has returned. Its output may take as long as the caller keeps reading. */
    void finish(@Nullable String failure, int exitStatus) {
        if (status == NO_STATUS) {
            status = exitStatus;
            lastLine = failure;
            input.cancel();
            output.close();
            send();
        }
    }

    /** Cancels the command. Its own status no longer counts, even if it has returned, since output may be lost. */
    @Override
    public void end(@Nullable String line, int exitStatus) {
        if (!cancelled && !closing) {
            cancel(exitStatus);
            lastLine = line;
            endTimer = connection.schedule(this::close, LAST_OUTPUT);
            send();
        }
    }

    private void cancel(int exitStatus) {
        status = exitStatus;
        cancelled = true;
        input.cancel();
        output.close();
    }

    private void send() {
        if (writing || closing) {
            return;
        }
        OutputPipe.Chunk chunk = output.poll();
        String line = lastLine;
        if (chunk != null) {
            traffic.commandOutput(chunk.bytes().readableBytes());
            write(chunk.bytes(), chunk.isError());
        } else if (line != null) {
            lastLine = null;
            write(channel.hasTerminal() ? Wording.line(line) : Wording.plainLine(line), !channel.hasTerminal());
        } else if (status != NO_STATUS) {
            close();
        }
    }

    private void write(ByteBuf bytes, boolean isError) {
        writing = true;
        if (isError) {
            channel.writeError(bytes, this::written);
        } else {
            channel.write(bytes, this::written);
        }
        if (writing && !closing) {
            stallTimer = connection.schedule(
                    () -> end(connection.report(Refusal.STALLED), SessionLink.FAILURE),
                    server.limits().get(Limit.STALL_TIME));
        }
    }

    /** The next chunk is a task of its own, so that the loop's other callers get their turn. */
    private void written() {
        writing = false;
        stallTimer = Connection.cancel(stallTimer);
        connection.execute(this::send);
    }

    private void close() {
        if (!closing) {
            closing = true;
            channel.close(status);
        }
    }

    @Override
    public void closed() {
        if (whenClosed.isDone()) {
            return;
        }
        if (!closing && !cancelled) {
            cancel(Signal.HUP.status());
        }
        closing = true;
        // An SSH client can keep its closed channel, and so this link, for as long as it likes.
        output.discard();
        idleTimer = Connection.cancel(idleTimer);
        stallTimer = Connection.cancel(stallTimer);
        endTimer = Connection.cancel(endTimer);
        connection.sessionClosed();
        whenClosed.complete(true);
    }
}
