package dev.wirecurses.spring;

import dev.wirecurses.server.CursesServer;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.SmartLifecycle;

/**
 * The bean that starts and stops the server with the context. It is in the last phase, so callers never meet a service
 * that is half started or half stopped. A context that is stopped and started again gets a new server.
 */
public final class CursesServerLifecycle implements SmartLifecycle, DisposableBean {
    private final Supplier<CursesServer> starter;
    private volatile @Nullable CursesServer server;

    CursesServerLifecycle(Supplier<CursesServer> starter) {
        this.starter = starter;
    }

    /** The server while it runs, to ask for its real port or its accounts. */
    public Optional<CursesServer> server() {
        return Optional.ofNullable(server).filter(CursesServer::isReady);
    }

    @Override
    public synchronized void start() {
        if (!isRunning()) {
            server = starter.get();
        }
    }

    @Override
    public synchronized void stop() {
        if (server != null) {
            server.close();
            server = null;
        }
    }

    @Override
    public boolean isRunning() {
        return server().isPresent();
    }

    @Override
    public void destroy() {
        stop();
    }
}
