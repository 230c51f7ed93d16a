package dev.wirecurses.apps.monitor;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import dev.wirecurses.server.Session;
import io.prometheus.metrics.core.datapoints.CounterDataPoint;
import io.prometheus.metrics.core.datapoints.DistributionDataPoint;
import io.prometheus.metrics.core.datapoints.GaugeDataPoint;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.Unit;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Counts what the server does. Every label comes from an enum, so no caller can add a series, and every series is made
 * here at zero, so that the first event shows as an increase and a frame costs no hashing of labels.
 */
final class Metrics implements ServerListener {
    private static final String PROTOCOL = "protocol";

    private final Map<Protocol, GaugeDataPoint> openSessions;
    private final Gauge droppedSessions;
    private final Map<Protocol, CounterDataPoint> sessions;
    private final Map<Protocol, CounterDataPoint> resumes;
    private final Map<Protocol, Map<Login, CounterDataPoint>> logins;
    private final Map<Protocol, Map<Refusal, CounterDataPoint>> refusals;
    private final Map<Protocol, CounterDataPoint> bytesReceived;
    private final Map<Protocol, CounterDataPoint> bytesSent;
    private final Map<Protocol, CounterDataPoint> framesSent;
    private final Map<Protocol, CounterDataPoint> framesSkipped;
    private final Map<Protocol, DistributionDataPoint> frameTime;
    private volatile long memoryBudget;
    private volatile LongSupplier memoryUsed = () -> 0;

    Metrics(PrometheusRegistry registry) {
        Gauge open = Gauge.builder()
                .name("wirecurses_open_sessions")
                .help("Callers who have a screen now.")
                .labelNames(PROTOCOL)
                .withoutExemplars()
                .register(registry);
        openSessions = each(Protocol.values(), open::labelValues);
        sessions = counters(registry, "sessions", "Sessions opened or resumed.");
        resumes = counters(registry, "resumes", "Sessions that a caller came back to.");
        droppedSessions = Gauge.builder()
                .name("wirecurses_dropped_sessions")
                .help("Sessions that are kept for callers whose line has dropped.")
                .withoutExemplars()
                .register(registry);
        droppedSessions.set(0);
        logins = counters(registry, "logins", "Callers let in.", "method", Login.values());
        refusals =
                counters(registry, "refusals", "Things turned down and callers cut off.", "reason", Refusal.values());
        bytesReceived = counters(
                registry, "received_bytes", "Input of screens and commands, without the protocol's own bytes.");
        bytesSent =
                counters(registry, "sent_bytes", "Output of screens and commands, without the protocol's own bytes.");
        framesSent = counters(registry, "frames_sent", "Frames sent.");
        framesSkipped = counters(registry, "frames_skipped", "Refreshes that a later one overtook.");
        Histogram time = Histogram.builder()
                .name("wirecurses_frame_seconds")
                .help("Time to work out and encode one frame.")
                .labelNames(PROTOCOL)
                .classicOnly()
                .classicUpperBounds(1e-5, 2.5e-5, 5e-5, 1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 1e-2, 1e-1)
                .withoutExemplars()
                .register(registry);
        frameTime = each(Protocol.values(), time::labelValues);
        gauge(registry, "memory_budget_bytes", "Memory that all callers together may hold.", () -> memoryBudget);
        gauge(registry, "memory_used_bytes", "Memory held by callers or set aside for them.", this::memoryUsed);
    }

    private long memoryUsed() {
        return memoryUsed.getAsLong();
    }

    private static void gauge(PrometheusRegistry registry, String name, String help, LongSupplier value) {
        GaugeWithCallback.builder()
                .name("wirecurses_" + name)
                .help(help)
                .callback(gauge -> gauge.call((double) value.getAsLong()))
                .register(registry);
    }

    private static Map<Protocol, CounterDataPoint> counters(PrometheusRegistry registry, String name, String help) {
        return each(Protocol.values(), counter(registry, name, help, PROTOCOL)::labelValues);
    }

    private static <E extends Enum<E>> Map<Protocol, Map<E, CounterDataPoint>> counters(
            PrometheusRegistry registry, String name, String help, String label, E[] values) {
        Counter counter = counter(registry, name, help, PROTOCOL, label);
        return each(Protocol.values(), protocol -> each(values, value -> counter.labelValues(protocol, value)));
    }

    private static Counter counter(PrometheusRegistry registry, String name, String help, String... labels) {
        return Counter.builder()
                .name("wirecurses_" + name + "_total")
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    private static <E extends Enum<E>, T> Map<E, T> each(E[] values, Function<String, T> forLabel) {
        Map<E, T> series = new EnumMap<>(values[0].getDeclaringClass());
        for (E value : values) {
            series.put(value, forLabel.apply(value.name().toLowerCase(Locale.ROOT)));
        }
        return series;
    }

    private static <E, T> T at(Map<E, T> series, E value) {
        return requireNonNull(series.get(value));
    }

    @Override
    public void memoryBudgeted(long bytes, LongSupplier used) {
        memoryBudget = bytes;
        memoryUsed = used;
    }

    @Override
    public void loggedIn(Protocol protocol, Login how) {
        at(at(logins, protocol), how).inc();
    }

    @Override
    public void sessionOpened(Session session) {
        at(sessions, session.protocol()).inc();
        at(openSessions, session.protocol()).inc();
    }

    @Override
    public void sessionClosed(Session session) {
        at(openSessions, session.protocol()).dec();
    }

    @Override
    public void sessionResumed(Session session) {
        at(resumes, session.protocol()).inc();
    }

    @Override
    public void droppedSessions(int count) {
        droppedSessions.set(count);
    }

    @Override
    public void refused(Protocol protocol, Refusal why) {
        at(at(refusals, protocol), why).inc();
    }

    @Override
    public void bytesReceived(Protocol protocol, int bytes) {
        at(bytesReceived, protocol).inc(bytes);
    }

    @Override
    public void frameSent(Protocol protocol, int bytes, long renderNanos) {
        at(framesSent, protocol).inc();
        at(bytesSent, protocol).inc(bytes);
        at(frameTime, protocol).observe(Unit.nanosToSeconds(renderNanos));
    }

    @Override
    public void commandOutput(int bytes) {
        at(bytesSent, Protocol.SSH).inc(bytes);
    }

    @Override
    public void frameSkipped(Protocol protocol) {
        at(framesSkipped, protocol).inc();
    }
}
