package dev.wirecurses.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Counts what the server does, under the names that the wirecurses command gives Prometheus. The registry only reads
 * the counts, so none of the host's code runs on an event loop.
 */
final class ServerMeters implements ServerListener, SmartInitializingSingleton {
    private static final String BYTES = "bytes";

    private final ObjectProvider<MeterRegistry> registries;
    private final Map<Protocol, Counts> counts = each(Protocol.class, Counts::new);
    private volatile int dropped;
    private volatile long memoryBudget;
    private volatile LongSupplier memoryUsed = () -> 0;

    private static final class Counts {
        final LongAdder open = new LongAdder();
        final LongAdder sessions = new LongAdder();
        final LongAdder resumes = new LongAdder();
        final LongAdder received = new LongAdder();
        final LongAdder sent = new LongAdder();
        final LongAdder frames = new LongAdder();
        final LongAdder frameNanos = new LongAdder();
        final LongAdder skipped = new LongAdder();
        final Map<Login, LongAdder> logins = each(Login.class, LongAdder::new);
        final Map<Refusal, LongAdder> refusals = each(Refusal.class, LongAdder::new);
    }

    /** Registers meters that have the same tags. */
    private record Series(MeterRegistry registry, Tags tags) {
        Series and(String tag, Enum<?> value) {
            return new Series(registry, tags.and(tag, value.name().toLowerCase(Locale.ROOT)));
        }

        void counter(String name, @Nullable String unit, String description, LongAdder count) {
            FunctionCounter.builder("wirecurses." + name, count, LongAdder::doubleValue)
                    .baseUnit(unit)
                    .description(description)
                    .tags(tags)
                    .register(registry);
        }

        void gauge(String name, @Nullable String unit, String description, Supplier<Number> value) {
            Gauge.builder("wirecurses." + name, value)
                    .baseUnit(unit)
                    .description(description)
                    .tags(tags)
                    .register(registry);
        }
    }

    ServerMeters(ObjectProvider<MeterRegistry> registries) {
        this.registries = registries;
    }

    /** Not a {@code MeterBinder}, since only Actuator looks for those, and a host may have a registry without it. */
    @Override
    public void afterSingletonsInstantiated() {
        registries.ifUnique(registry -> {
            Series all = new Series(registry, Tags.empty());
            all.gauge("dropped.sessions", null, "Sessions kept for callers whose line has dropped", () -> dropped);
            all.gauge("memory.budget", BYTES, "Memory that all callers together may hold", () -> memoryBudget);
            all.gauge("memory.used", BYTES, "Memory held by callers or set aside", () -> memoryUsed.getAsLong());
            counts.forEach((protocol, of) -> register(all.and("protocol", protocol), of));
        });
    }

    private static void register(Series series, Counts of) {
        series.gauge("open.sessions", null, "Callers who are connected now", of.open::sum);
        series.counter("sessions", null, "Sessions opened or resumed", of.sessions);
        series.counter("resumes", null, "Sessions that a caller came back to", of.resumes);
        series.counter("received", BYTES, "Input of screens and commands", of.received);
        series.counter("sent", BYTES, "Output of screens and commands", of.sent);
        series.counter("frames.sent", null, "Frames sent", of.frames);
        series.counter("frames.skipped", null, "Refreshes that a later one overtook", of.skipped);
        of.logins.forEach((how, count) -> series.and("method", how).counter("logins", null, "Callers let in", count));
        of.refusals.forEach((why, count) ->
                series.and("reason", why).counter("refusals", null, "Things turned down and callers cut off", count));
        FunctionTimer.builder(
                        "wirecurses.frame",
                        of,
                        timed -> timed.frames.sum(),
                        timed -> timed.frameNanos.doubleValue(),
                        TimeUnit.NANOSECONDS)
                .description("Time to work out and encode a frame")
                .tags(series.tags())
                .register(series.registry());
    }

    private static <E extends Enum<E>, T> Map<E, T> each(Class<E> keys, Supplier<T> maker) {
        Map<E, T> map = new EnumMap<>(keys);
        for (E key : keys.getEnumConstants()) {
            map.put(key, maker.get());
        }
        return map;
    }

    private Counts of(Protocol protocol) {
        return requireNonNull(counts.get(protocol));
    }

    @Override
    public void sessionOpened(Session session) {
        of(session.protocol()).sessions.increment();
        of(session.protocol()).open.increment();
    }

    @Override
    public void sessionResumed(Session session) {
        of(session.protocol()).resumes.increment();
    }

    @Override
    public void sessionClosed(Session session) {
        of(session.protocol()).open.decrement();
    }

    @Override
    public void droppedSessions(int count) {
        dropped = count;
    }

    @Override
    public void memoryBudgeted(long bytes, LongSupplier used) {
        memoryBudget = bytes;
        memoryUsed = used;
    }

    @Override
    public void loggedIn(Protocol protocol, Login how) {
        requireNonNull(of(protocol).logins.get(how)).increment();
    }

    @Override
    public void refused(Protocol protocol, Refusal why) {
        requireNonNull(of(protocol).refusals.get(why)).increment();
    }

    @Override
    public void bytesReceived(Protocol protocol, int bytes) {
        of(protocol).received.add(bytes);
    }

    @Override
    public void frameSent(Protocol protocol, int bytes, long renderNanos) {
        Counts counted = of(protocol);
        counted.frames.increment();
        counted.sent.add(bytes);
        counted.frameNanos.add(renderNanos);
    }

    @Override
    public void commandOutput(int bytes) {
        of(Protocol.SSH).sent.add(bytes);
    }

    @Override
    public void frameSkipped(Protocol protocol) {
        of(protocol).skipped.increment();
    }
}
