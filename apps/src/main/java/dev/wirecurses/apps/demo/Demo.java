package dev.wirecurses.apps.demo;

import dev.wirecurses.server.NamedApp;
import dev.wirecurses.server.Session;

/** A tour of what a screen can do. */
public final class Demo implements NamedApp {
    /** For {@link java.util.ServiceLoader}. */
    public Demo() {}

    @Override
    public String name() {
        return "demo";
    }

    @Override
    public String description() {
        return "A tour: colours, scripts, animation, widgets and a game";
    }

    @Override
    public boolean isResumable() {
        return true;
    }

    @Override
    public void run(Session session) {
        new Tour(session.screen(), session::isDropped).run();
    }
}
