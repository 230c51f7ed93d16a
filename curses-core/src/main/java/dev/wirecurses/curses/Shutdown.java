package dev.wirecurses.curses;

import java.time.Duration;

/**
 * The server is stopping. An app with something to save does so now, and returns.
 *
 * @param grace how long the app has before its caller is disconnected
 */
public record Shutdown(Duration grace) implements Event {}
