package dev.wirecurses.apps.command;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Makes SIGTERM and SIGINT an ordinary way to end. Left to the JVM, they run every shutdown hook at once, so that a
 * plugin's database pool may close under callers who are still leaving, and then exit with a status that systemd and
 * Docker report as a failure.
 */
final class StopSignals {
    private StopSignals() {}

    /** Runs {@code stop}, on a thread of its own, at either signal and at any others that are named. By reflection, as javac warns of any direct use. */
    static void handle(Runnable stop, String... others) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(stop);
            Object handler =
                    MethodHandleProxies.asInterfaceInstance(handlerType, MethodHandles.dropArguments(run, 0, signal));
            for (String name :
                    Stream.concat(Stream.of("TERM", "INT"), Stream.of(others)).toList()) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(StopSignals.class).debug("signals are left to the server's shutdown hook", e);
        }
    }
}
