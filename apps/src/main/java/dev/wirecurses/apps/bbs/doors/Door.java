package dev.wirecurses.apps.bbs.doors;

import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.programs.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A program that is marked as a door. */
public record Door(ProgramSection section) {
    public String name() {
        return section.name();
    }

    public String description() {
        return section.description();
    }

    public Duration timeLimit() {
        return section.program().timeLimit();
    }

    boolean isOpenTo(Set<String> roles) {
        return section.role().map(roles::contains).orElse(true);
    }

    /** Why a run could not be given its folder, found by trying. */
    public Optional<String> obstacle() {
        try {
            NodeFolder.create(0, Map.of(), section.group()).delete();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The program for one run. Nothing that a caller has chosen goes into its arguments. */
    Program on(int node, Path folder) {
        Program program =
                section.hasDirectory() ? section.program() : section.program().withDirectory(folder);
        String number = Integer.toString(node);
        return program.withCommand(program.command().stream()
                        .map(word -> word.replace("{node}", number).replace("{folder}", folder.toString()))
                        .toList())
                .withVariable("WIRECURSES_NODE", number)
                .withVariable("WIRECURSES_NODE_FOLDER", folder.toString());
    }
}
