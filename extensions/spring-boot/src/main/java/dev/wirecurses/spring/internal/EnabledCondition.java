package dev.wirecurses.spring.internal;

import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Holds unless {@code wirecurses.enabled} is off. Boot's own condition takes all but the exact word "false" for true,
 * even "off" and "false" with a space after it.
 */
public final class EnabledCondition implements Condition {
    EnabledCondition() {}

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        return holds(context.getEnvironment());
    }

    /** A value that is neither on nor off is reported at the start, with the other mistakes. */
    static boolean holds(Environment environment) {
        return new PropertyReader(environment)
                .value("enabled", ValueParsers::onOrOff)
                .orElse(true);
    }
}
