package dev.wirecurses.spring;

import dev.wirecurses.server.CursesServer;
import dev.wirecurses.spring.internal.Boot3Health;
import dev.wirecurses.spring.internal.Boot4Health;
import dev.wirecurses.spring.internal.EnabledCondition;
import dev.wirecurses.spring.internal.MicrometerMetrics;
import dev.wirecurses.spring.internal.ServerAssembler;
import dev.wirecurses.spring.internal.ServerStatus;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;

/** Adds the server to a Spring Boot application, unless {@code wirecurses.enabled} is false. */
@AutoConfiguration
@Conditional(EnabledCondition.class)
@Import({Boot3Health.class, Boot4Health.class, MicrometerMetrics.class})
public final class WirecursesAutoConfiguration {
    WirecursesAutoConfiguration() {}

    @Bean
    ServerStatus wirecursesStatus() {
        return new ServerStatus();
    }

    /** Beans are looked up at the start, so any of them may depend on this one. */
    @Bean
    CursesServerLifecycle wirecursesLifecycle(ApplicationContext context, ServerStatus status) {
        return new CursesServerLifecycle(() -> {
            CursesServer.Builder builder = ServerAssembler.assemble(context);
            context.getBeanProvider(CursesServerCustomizer.class)
                    .orderedStream()
                    .forEach(customizer -> customizer.customize(builder));
            CursesServer server = builder.start();
            status.follow(server);
            return server;
        });
    }
}
