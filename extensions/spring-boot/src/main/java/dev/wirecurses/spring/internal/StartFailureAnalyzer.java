package dev.wirecurses.spring.internal;

import dev.wirecurses.server.ServerException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.annotation.Order;

/** Has Boot print why the server cannot start, in place of a stack trace. */
@Order(0) // before Boot's own, which would explain a cause and lose the property's name
final class StartFailureAnalyzer extends AbstractFailureAnalyzer<ServerException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, ServerException cause) {
        return new FailureAnalysis(
                "The wirecurses console cannot start: " + cause.getMessage(),
                "Correct the wirecurses.* properties or the beans. To run without the console, set"
                        + " wirecurses.enabled=false. To take any free port, set wirecurses.ssh.port=0.",
                cause);
    }
}
