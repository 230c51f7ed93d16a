package dev.wirecurses.apps.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RuntimeMetricsTest {
    private static List<String> names(Consumer<PrometheusRegistry> metrics) {
        PrometheusRegistry registry = new PrometheusRegistry();
        metrics.accept(registry);
        return registry.scrape().stream()
                .map(metric -> metric.getMetadata().getName())
                .toList();
    }

    @Test
    void areThoseThatPrometheusWouldRegister() {
        assertEquals(names(JvmMetrics.builder()::register), names(registry -> {
            RuntimeMetrics.registerCounting(registry);
            RuntimeMetrics.registerPolled(registry);
        }));
    }
}
