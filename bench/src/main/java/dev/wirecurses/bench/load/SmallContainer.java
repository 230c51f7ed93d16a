package dev.wirecurses.bench.load;

import dev.wirecurses.server.Protocol;
import dev.wirecurses.testing.Vterm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Callers in the BBS, on a server that the image's own script has started with the JVM told that memory is short. */
final class SmallContainer {
    private static final int AT_ONCE = 20;
    private static final int ONE_MEMBER_IN = 20;
    private static final int ROUNDS = 3;
    private static final String MENU = "Last callers";

    private SmallContainer() {}

    static long peakResidentBytes(Path root, Path folder, int mebibytes, int callers) throws IOException {
        Path launcher = install(root, folder);
        Map<String, String> variables = new HashMap<>();
        variables.put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        // The JVM chooses this collector itself in a container of under 2 GiB, but not for MaxRAM.
        variables.put(
                "JAVA_OPTS",
                "-XX:MaxRAM=" + mebibytes + "m -XX:+UseSerialGC "
                        + Objects.requireNonNullElse(System.getenv("SERVER_OPTS"), ""));
        variables.put("WIRECURSES_APP", "bbs");
        variables.put("WIRECURSES_AUTH_GUESTS", "true");
        // Under 384 MiB, the memory budget alone would admit fewer.
        variables.put("WIRECURSES_LIMITS_CONNECTIONS", String.valueOf(callers));
        // Loading libvterm takes so long that the first caller's screen could come before it has a terminal.
        new Vterm(24, 80).close();
        List<Resident> crowd = new ArrayList<>();
        try (LaunchedServer server = new LaunchedServer(launcher, folder, variables);
                Dialer dialer = new Dialer()) {
            try {
                while (crowd.size() < callers) {
                    admit(dialer, server.sshPort(), crowd, Math.min(callers, crowd.size() + AT_ONCE));
                }
                for (int round = 0; round < ROUNDS; round++) {
                    everyone(crowd, "b", "General");
                    everyone(crowd, "\r", "Modem");
                    everyone(crowd, "\r", "still warm");
                    everyone(crowd, "qqq", MENU);
                }
                return server.peakResidentBytes();
            } catch (IOException e) {
                throw new IOException(e.getMessage() + "; the server's log ends:\n" + server.endOfLog(), e);
            } finally {
                crowd.forEach(Resident::close);
            }
        }
    }

    /** Lays the folder out as the Dockerfile lays out the image, and returns the command. */
    private static Path install(Path root, Path folder) throws IOException {
        Path opt = folder.resolve("opt");
        Files.createDirectories(opt.resolve("start-cache"));
        Files.createDirectories(folder.resolve("data"));
        Files.copy(root.resolve("apps/target/wirecurses.jar"), opt.resolve("wirecurses.jar"));
        Files.copy(root.resolve("bin/start-cache.sh"), opt.resolve("start-cache.sh"));
        StartCommand.shell(
                folder,
                ". ./opt/start-cache.sh && make_start_cache \"$1/bin/java\" \"$2/wirecurses.jar\" \"$2/start-cache\"",
                System.getProperty("java.home"),
                opt.toString());
        Path launcher = Files.writeString(
                folder.resolve("wirecurses"),
                Files.readString(root.resolve("docker/wirecurses"))
                        .replace(" /opt/", " " + opt + "/")
                        .replace("=/data", "=" + folder + "/data"));
        launcher.toFile().setExecutable(true);
        return launcher;
    }

    private static void admit(Dialer dialer, int port, List<Resident> crowd, int total) throws IOException {
        int first = crowd.size();
        while (crowd.size() < total) {
            crowd.add(new Resident(dialer.dial(Protocol.SSH, port, new Origin(crowd.size() + 1, 80, 24, Mix.FRAME))));
        }
        for (int number = first; number < total; number++) {
            Resident caller = crowd.get(number);
            expect(caller, "", "Welcome, caller");
            if (number % ONE_MEMBER_IN == 0) {
                expect(caller, "nmember" + number + "\r" + "a bench's password\r".repeat(2), MENU);
                expect(caller, "b\rn", "^X send");
                expect(caller, "Modem " + number + "\rIt was still warm, " + number + " days on.\u0018", "Posted as");
                expect(caller, "qqq", MENU);
            } else {
                expect(caller, "g", MENU);
            }
        }
    }

    private static void everyone(List<Resident> crowd, String keys, String text) throws IOException {
        for (Resident caller : crowd) {
            expect(caller, keys, "");
        }
        for (Resident caller : crowd) {
            expect(caller, "", text);
        }
    }

    private static void expect(Resident caller, String keys, String text) throws IOException {
        if (!caller.sees(keys, text)) {
            throw new IOException("a caller did not get as far as \"" + text + "\"");
        }
    }
}
