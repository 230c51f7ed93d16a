package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.TerminalType;
import dev.wirecurses.server.Command;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.command.CommandCall;
import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.server.internal.memory.MemoryBudget;
import dev.wirecurses.server.internal.net.AppThreads;
import dev.wirecurses.server.internal.net.Connection;
import dev.wirecurses.server.internal.text.Wording;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** A running command with its thread, as the server and the admin console see it. Any thread may use it. */
public final class CommandSession implements ListedSession {
    // One logger has every caller's coming and going.
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);
    /** An interrupt closes any NIO channel in use, even one that the program shares, so it is not the first resort. */
    private static final Duration CLEAN_UP = Duration.ofSeconds(1);

    private static final int MAX_SHOWN_LENGTH = 400;

    /**
     * What to run.
     *
     * @param line the line that the words came from
     * @param originalLine the line that the caller sent
     */
    record Request(Command command, List<String> words, String line, String originalLine) {
        long footprint() {
            return Footprint.COMMAND
                    + Footprint.WORD * words.size()
                    + Character.BYTES * (2L * line.length() + originalLine.length());
        }
    }

    private final String id = Sessions.newId();
    private final Instant openedAt = Instant.now();
    private final ServerContext server;
    private final CommandLink link;
    private final Connection connection;
    private final Identity identity;
    private final Request request;
    private final TerminalType terminal;
    private final CommandCall call;
    private final CompletableFuture<Boolean> whenReturned = new CompletableFuture<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Thread thread;

    CommandSession(ServerContext server, CommandLink link, Identity identity, Request request, TerminalType terminal) {
        this.server = server;
        this.link = link;
        this.identity = identity;
        this.request = request;
        this.terminal = terminal;
        connection = link.connection();
        call = CommandCall.of(this, request.words(), request.originalLine(), link.streams(terminal), link::isCancelled);
    }

    /** Call it on the loop. The memory is held until both the command and its channel have ended. */
    void start(MemoryBudget.Lease memory) {
        server.sessions().addCommand(this);
        server.reporter().tell(listener -> listener.commandStarted(call));
        Future<?> unused = link.whenClosed().thenRun(this::channelClosed).runAfterBoth(whenReturned, () -> {
            memory.close();
            over();
        });
        endIfShutOut();
        try {
            AppThreads.start("session-" + id, this::run, made -> thread = made);
        } catch (OutOfMemoryError noThread) {
            returned(connection.report(Refusal.SERVER_FULL), SessionLink.FAILURE);
        }
    }

    private void run() {
        MDC.put(AppRunner.LOG_KEY, id);
        LOG.info(
                "Session {} opened for {} over SSH from {}, to run: {}",
                id,
                LiveSession.describe(identity),
                Wording.describe(address()),
                Wording.escaped(line()));
        String failure = null;
        int status = SessionLink.FAILURE;
        try {
            server.access().proveKey(identity);
            if (!link.isCancelled()) {
                status = call.run(request.command());
            }
        } catch (Exception | Error e) {
            if (!link.isCancelled() || !CommandCall.followsFromCancelling(e)) {
                LOG.error("Session {}: the command {} failed", id, app(), e);
                failure = "Sorry, the command has failed. The operator can look up session " + id + ".";
            }
        } finally {
            returned(failure, status);
        }
    }

    private void returned(@Nullable String failure, int status) {
        connection.execute(() -> link.finish(failure, status));
        whenReturned.complete(true);
    }

    private void channelClosed() {
        server.sessions().remove(this);
        if (!whenReturned.isDone()) {
            Future<?> timer = connection.schedule(this::interrupt, CLEAN_UP);
            Future<?> unused = whenReturned.thenRun(() -> {
                Future<?> unusedTimer = Connection.cancel(timer);
            });
        }
    }

    private void over() {
        LOG.info(
                "Session {} closed after {} s: the command {} status {}",
                id,
                Duration.between(openedAt, Instant.now()).toSeconds(),
                link.isCancelled() ? "was cancelled, with" : "ended with",
                link.status());
        server.reporter().tell(listener -> listener.commandEnded(call, link.status()));
        server.sessions().appEnded(this);
        ended.countDown();
    }

    /** The start of the command line, which may hold any character. */
    public String line() {
        String line = request.line();
        return line.length() <= MAX_SHOWN_LENGTH ? line : line.substring(0, MAX_SHOWN_LENGTH) + "...";
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public String user() {
        return identity.name();
    }

    @Override
    public boolean isGuest() {
        return identity.guest();
    }

    @Override
    public Optional<String> account() {
        return Optional.ofNullable(identity.account());
    }

    @Override
    public Set<String> roles() {
        return identity.roles();
    }

    @Override
    public Optional<SshKey> key() {
        return Optional.ofNullable(identity.key());
    }

    @Override
    public InetSocketAddress address() {
        return connection.address();
    }

    @Override
    public Protocol protocol() {
        return connection.protocol();
    }

    @Override
    public String app() {
        return call.command();
    }

    @Override
    public String term() {
        return call.hasTerminal() ? terminal.term() : "";
    }

    @Override
    public Instant openedAt() {
        return openedAt;
    }

    @Override
    public Traffic traffic() {
        return link.traffic();
    }

    @Override
    public boolean isOpen() {
        return !link.isCancelled() && !link.whenClosed().isDone();
    }

    @Override
    public boolean isDropped() {
        return false;
    }

    @Override
    public void disconnect(String lastLine) {
        if (connection.channel().eventLoop().inEventLoop()) {
            link.end(lastLine, SessionLink.FAILURE);
        } else {
            connection.execute(() -> link.end(lastLine, SessionLink.FAILURE));
        }
    }

    @Override
    public void refuse(Refusal why) {
        disconnect(connection.report(why));
    }

    @Override
    public void endIfShutOut() {
        String reason = server.access().sessions().reasonToEnd(identity);
        if (reason != null && isOpen()) {
            LOG.info("Session {} is ended: the account {} is shut out", id, user());
            disconnect(reason);
        }
    }

    @Override
    public void interrupt() {
        Thread running = thread;
        if (running != null && !running.equals(Thread.currentThread())) {
            running.interrupt();
        }
    }

    @Override
    public boolean awaitEnd(long deadline) throws InterruptedException {
        return Thread.currentThread().equals(thread) || ended.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
}
