package dev.wirecurses.spring.internal;

import dev.wirecurses.spring.internal.HealthReport.Node;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.health.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.actuate.health.CompositeHealth;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthComponent;
import org.springframework.boot.actuate.health.HealthEndpoint;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The health indicator and the health tab, where the host has Boot 3's Actuator. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({HealthEndpoint.class, ConditionalOnEnabledHealthIndicator.class})
public final class Boot3Health {
    Boot3Health() {}

    @Bean
    @ConditionalOnEnabledHealthIndicator("wirecurses")
    @ConditionalOnMissingBean(name = "wirecursesHealthIndicator")
    HealthIndicator wirecursesHealthIndicator(ServerStatus status) {
        return () -> Health.status(status.code()).withDetails(status.details()).build();
    }

    @Bean
    Report wirecursesHealthReport(ObjectProvider<HealthEndpoint> endpoint) {
        return new HealthReport<>(endpoint, found -> node(found.health()));
    }

    private static Node node(HealthComponent health) {
        Map<String, Node> parts = new HashMap<>();
        if (health instanceof CompositeHealth group && group.getComponents() != null) {
            group.getComponents().forEach((name, part) -> parts.put(name, node(part)));
        }
        return new Node(
                health.getStatus().getCode(), health instanceof Health one ? one.getDetails() : Map.of(), parts);
    }
}
