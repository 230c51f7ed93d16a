package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.testing.Prerequisites;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the real ssh, shut off from the user's own configuration, keys and agent. */
final class OpenSsh {
    record Result(int status, String output) {}

    private OpenSsh() {}

    static List<String> command(int port, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Prerequisites.command("ssh").toString(), "-F", "/dev/null", "-p", "" + port));
        command.addAll(List.of(arguments).subList(0, arguments.length - 1));
        for (String option : List.of(
                "StrictHostKeyChecking=no",
                "UserKnownHostsFile=/dev/null",
                "LogLevel=ERROR",
                "IdentityAgent=none",
                "IdentityFile=none",
                "IdentitiesOnly=yes",
                "KexAlgorithms=curve25519-sha256",
                "NumberOfPasswordPrompts=1")) {
            command.addAll(List.of("-o", option));
        }
        command.addAll(List.of(arguments[arguments.length - 1].split(" ")));
        return command;
    }

    /** The last argument is the destination, and the app's name after a space if there is one. */
    static ProcessBuilder process(int port, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(command(port, arguments)).redirectErrorStream(true);
        // An askpass that fails keeps ssh from asking on the terminal of whoever runs the tests.
        builder.environment().putAll(Map.of("TERM", "vt100", "SSH_ASKPASS", "false", "SSH_ASKPASS_REQUIRE", "force"));
        return builder;
    }

    /** Types q and waits for the end. */
    static Result run(int port, String... arguments) throws IOException, InterruptedException {
        Process ssh = process(port, arguments).start();
        try (OutputStream keys = ssh.getOutputStream()) {
            // The answer to a terminal's last probe, which an ending session would otherwise wait for.
            keys.write("\033[?1;2cq".getBytes(US_ASCII));
        } catch (IOException alreadyRefused) {
            // The output says why.
        }
        String output = new String(ssh.getInputStream().readAllBytes(), ISO_8859_1);
        return new Result(ssh.waitFor(), output);
    }

    /** Makes a key with the real ssh-keygen, and returns its private file. */
    static Path keygen(Path directory, String type) throws IOException, InterruptedException {
        Path key = Files.createTempDirectory(directory, type).resolve("id");
        List<String> arguments = new ArrayList<>(List.of("-t", type, "-N", "", "-f", key.toString()));
        arguments.addAll(type.equals("rsa") ? List.of("-b", "2048") : List.of());
        keygen(arguments);
        return key;
    }

    static void keygen(List<String> arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Prerequisites.command("ssh-keygen").toString(), "-q"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertEquals(0, process.waitFor(), output);
    }

    static String publicLine(Path key) throws IOException {
        return Files.readString(key.resolveSibling("id.pub"));
    }
}
