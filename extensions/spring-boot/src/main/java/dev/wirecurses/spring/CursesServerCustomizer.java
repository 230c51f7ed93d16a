package dev.wirecurses.spring;

import dev.wirecurses.server.CursesServer;

/** A bean that sets what no property can, such as the event loops. */
@FunctionalInterface
public interface CursesServerCustomizer {
    /** Called before each start, when the properties and the other beans have been applied. */
    void customize(CursesServer.Builder builder);
}
