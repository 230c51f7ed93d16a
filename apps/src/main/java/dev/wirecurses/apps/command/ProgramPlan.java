package dev.wirecurses.apps.command;

import dev.wirecurses.apps.bbs.BbsSettings;
import dev.wirecurses.apps.bbs.doors.Door;
import dev.wirecurses.apps.bbs.doors.Doors;
import dev.wirecurses.apps.config.Configuration;
import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.NativeLibraries;
import dev.wirecurses.apps.config.ProgramSection;
import dev.wirecurses.apps.config.Settings;
import dev.wirecurses.programs.ProgramRunner;
import dev.wirecurses.server.NamedApp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The apps and doors that the {@code [programs.NAME]} sections describe. They share one set of limits. */
final class ProgramPlan {
    private final Configuration configuration;
    private final ProgramRunner runner;

    ProgramPlan(Configuration configuration) {
        this.configuration = configuration;
        runner = new ProgramRunner(
                configuration.get(Settings.PROGRAMS), configuration.get(Settings.PROGRAMS_PER_CALLER));
    }

    /** The installed apps, and after them an app for each program that is not a door. */
    Map<String, NamedApp> addedTo(Map<String, NamedApp> installed) {
        Map<String, NamedApp> apps = new LinkedHashMap<>(installed);
        for (ProgramSection section : configuration.programs()) {
            if (installed.containsKey(section.name())) {
                throw new ConfigurationException(
                        section.subject() + " has the name of an installed app; give the program another");
            }
            if (!section.door()) {
                NamedApp app = NamedApp.of(section.name(), section.description(), runner.app(section.program()));
                apps.put(section.name(), section.role().map(app::requiring).orElse(app));
            } else if (configuration.get(Settings.APP).contains(section.name())) {
                throw doorIsNoApp(section);
            }
        }
        return apps;
    }

    static ConfigurationException doorIsNoApp(ProgramSection door) {
        return new ConfigurationException(door.subject() + " is a door, not an app; callers open it from the app bbs");
    }

    Doors doors() {
        return new Doors(
                runner,
                configuration.programs().stream()
                        .filter(ProgramSection::door)
                        .map(Door::new)
                        .toList());
    }

    /** Why programs that are served cannot be started, one line each. It also readies the native library. */
    List<String> obstacles(List<String> servedApps) {
        List<ProgramSection> served = configuration.programs().stream()
                .filter(section -> isServed(section, servedApps))
                .toList();
        if (served.isEmpty()) {
            return List.of();
        }
        Optional<String> noFolder = NativeLibraries.chooseFolder("jna.tmpdir", configuration.get(Settings.DATA_DIR));
        if (noFolder.isPresent()) {
            return List.of("no program can be started: " + noFolder.get());
        }
        List<String> obstacles = new ArrayList<>();
        for (ProgramSection section : served) {
            section.program()
                    .obstacle()
                    .or(() -> section.door() ? new Door(section).obstacle() : Optional.empty())
                    .ifPresent(cause -> obstacles.add(section.subject() + " cannot be started: " + cause));
        }
        return obstacles;
    }

    List<String> warnings(List<String> servedApps) {
        List<String> warnings = new ArrayList<>();
        for (ProgramSection section : configuration.programs()) {
            if (!isServed(section, servedApps)) {
                warnings.add(section.subject() + " is not served; add \"" + appOf(section) + "\" to app");
            } else if (section.role().isEmpty()) {
                warnings.add(openTo(section, "is public"));
            } else if (section.role().get().equals(BbsSettings.APP) && configuration.admitsGuests()) {
                warnings.add(openTo(section, "is open to anyone who signs up in the BBS"));
            }
        }
        return warnings;
    }

    private static String openTo(ProgramSection section, String whom) {
        return section.subject() + " " + whom + ", and is started with the server's rights; if it has a shell escape or"
                + " opens files, callers can take the host keys and accounts. See docs/programs.md";
    }

    private static boolean isServed(ProgramSection section, List<String> servedApps) {
        return servedApps.contains(appOf(section));
    }

    private static String appOf(ProgramSection section) {
        return section.door() ? BbsSettings.APP : section.name();
    }
}
