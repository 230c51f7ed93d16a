package dev.wirecurses.programs.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * All that a process starts with.
 *
 * @param arguments beginning with the name that the program knows itself by
 * @param utf8 false for a DOS terminal
 */
public record Launch(
        Path executable,
        List<String> arguments,
        Map<String, String> environment,
        Path directory,
        int rows,
        int columns,
        boolean utf8,
        Duration timeLimit) {}
