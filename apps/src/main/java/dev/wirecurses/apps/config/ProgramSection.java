package dev.wirecurses.apps.config;

import dev.wirecurses.programs.Program;
import java.util.Optional;

/**
 * One {@code [programs.NAME]} section, checked.
 *
 * @param subject how a message about it begins: {@code wirecurses.toml:7: programs.top}
 * @param role nothing if it is public
 * @param hasDirectory whether the operator has chosen its working folder
 * @param group the group of the system's that may use a door's folder
 */
public record ProgramSection(
        String subject,
        Program program,
        String description,
        Optional<String> role,
        boolean door,
        boolean hasDirectory,
        Optional<String> group) {
    public String name() {
        return program.name();
    }
}
