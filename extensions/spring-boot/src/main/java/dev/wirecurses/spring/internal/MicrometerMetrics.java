package dev.wirecurses.spring.internal;

import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The server's meters and the metrics tab, where the host has Micrometer. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(MeterRegistry.class)
public final class MicrometerMetrics {
    MicrometerMetrics() {}

    @Bean
    ServerMeters wirecursesMeters(ObjectProvider<MeterRegistry> registry) {
        return new ServerMeters(registry);
    }

    @Bean
    Report wirecursesMetricsReport(ObjectProvider<MeterRegistry> registry) {
        return new MetricsReport(registry);
    }
}
