package dev.wirecurses.spring.internal;

import dev.wirecurses.spring.internal.HealthReport.Node;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.actuate.endpoint.CompositeHealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.actuate.endpoint.IndicatedHealthDescriptor;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The health indicator and the health tab, where the host has Boot 4's health module. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(HealthIndicator.class)
public final class Boot4Health {
    Boot4Health() {}

    @Bean
    @ConditionalOnEnabledHealthIndicator("wirecurses")
    @ConditionalOnMissingBean(name = "wirecursesHealthIndicator")
    HealthIndicator wirecursesHealthIndicator(ServerStatus status) {
        return () -> Health.status(status.code()).withDetails(status.details()).build();
    }

    /** The module works without Actuator, but then has no endpoint to read. */
    @Bean
    @ConditionalOnClass(name = "org.springframework.boot.actuate.endpoint.annotation.Endpoint")
    Report wirecursesHealthReport(ObjectProvider<HealthEndpoint> endpoint) {
        return new HealthReport<>(endpoint, found -> node(found.health()));
    }

    private static Node node(HealthDescriptor health) {
        Map<String, Node> parts = new HashMap<>();
        if (health instanceof CompositeHealthDescriptor group && group.getComponents() != null) {
            group.getComponents().forEach((name, part) -> parts.put(name, node(part)));
        }
        Map<String, Object> details = health instanceof IndicatedHealthDescriptor one ? one.getDetails() : Map.of();
        return new Node(health.getStatus().getCode(), details, parts);
    }
}
