package dev.wirecurses.apps.command;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The script that makes a start cache while the server runs, where the launcher has found none. It ends when its
 * standard input does, so it cannot outlive this process even if that is killed.
 */
final class CacheMaker {
    private static final Logger LOG = LoggerFactory.getLogger(CacheMaker.class);

    private static final String SCRIPT = "wirecurses.cacheMaker";
    /** How many seconds a server that has stopped waits for it. */
    private static final String WAIT = "wirecurses.cacheMakerWait";

    private static final Duration TO_END = Duration.ofSeconds(1);

    private final Process script;

    private CacheMaker(Process script) {
        this.script = script;
    }

    static Optional<CacheMaker> startIfAsked() {
        return Optional.ofNullable(System.getProperty(SCRIPT)).flatMap(CacheMaker::start);
    }

    static Optional<CacheMaker> start(String script) {
        try {
            return Optional.of(new CacheMaker(new ProcessBuilder(script, "--until-eof")
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()));
        } catch (IOException e) {
            LOG.debug("No start cache is made", e);
            return Optional.empty();
        }
    }

    /** Gives it a little longer, or a server that only ever runs briefly would never have a cache. Then ends it. */
    void finish() {
        finish(Integer.getInteger(WAIT, 0), StopSignals::handle);
    }

    void finish(int seconds, Consumer<Runnable> atSignal) {
        try {
            if (seconds > 0 && script.isAlive()) {
                atSignal.accept(this::abandon);
                LOG.info("Stopped. Finishing a cache for quicker starts, {} s at most; Ctrl+C skips it", seconds);
                script.waitFor(seconds, TimeUnit.SECONDS);
            }
            abandon();
            script.waitFor(TO_END.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void abandon() {
        try {
            script.getOutputStream().close();
        } catch (IOException e) {
            LOG.debug("The start cache's script has gone", e);
        }
    }
}
