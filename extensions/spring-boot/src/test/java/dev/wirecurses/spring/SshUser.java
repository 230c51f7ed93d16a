package dev.wirecurses.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Someone with a key and the real ssh, which remembers the server's host key and refuses any other afterwards. */
record SshUser(Path folder) {
    record Result(int status, String out, String err) {}

    static SshUser create(Path parent) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(parent, "user");
        String keygen = Prerequisites.command("ssh-keygen").toString();
        ProcessBuilder make = new ProcessBuilder(keygen, "-q", "-t", "ed25519", "-N", "", "-f", folder + "/id");
        assertEquals(0, make.start().waitFor());
        Files.writeString(folder.resolve("config"), """
                IdentityFile "FOLDER/id"
                UserKnownHostsFile "FOLDER/known_hosts"
                IdentitiesOnly yes
                IdentityAgent none
                HostKeyAlias service
                StrictHostKeyChecking accept-new
                BatchMode yes
                LogLevel ERROR
                """.replace("FOLDER", folder.toString()));
        return new SshUser(folder);
    }

    Path publicKey() {
        return folder.resolve("id.pub");
    }

    Tmux open(int port, String... app) {
        return Tmux.start(30, 110, ssh(port, "-t", app).toArray(String[]::new));
    }

    Result run(int port, String... command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process ssh = new ProcessBuilder(ssh(port, "-n", command))
                .redirectError(errors.toFile())
                .start();
        String out = new String(ssh.getInputStream().readAllBytes(), UTF_8);
        return new Result(ssh.waitFor(), out, Files.readString(errors));
    }

    private List<String> ssh(int port, String option, String... words) {
        List<String> line = new ArrayList<>(List.of(Prerequisites.command("ssh").toString(), option));
        line.addAll(List.of("-F", folder + "/config", "-p", "" + port, "ops@127.0.0.1"));
        line.addAll(List.of(words));
        return line;
    }
}
