package dev.wirecurses.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A certificate authority, run by the real ssh-keygen. */
final class Authority {
    final Path key;
    private final Path folder;

    Authority(Path folder, String type) throws IOException, InterruptedException {
        this.folder = folder;
        key = OpenSsh.keygen(folder, type);
    }

    String publicLine() throws IOException {
        return OpenSsh.publicLine(key).strip();
    }

    /** Returns the certificate's file. The arguments are ssh-keygen's, with spaces between. */
    Path sign(String publicLine, String arguments) throws IOException, InterruptedException {
        Path subject =
                Files.writeString(Files.createTempDirectory(folder, "signed").resolve("id.pub"), publicLine);
        List<String> command = new ArrayList<>(List.of("-s", key.toString(), "-I", "ada-laptop"));
        command.addAll(List.of(arguments.strip().split(" +")));
        command.add(subject.toString());
        OpenSsh.keygen(command);
        return subject.resolveSibling("id-cert.pub");
    }

    /** Writes a revocation list from lines in the form that ssh-keygen(1) describes. */
    void revoke(Path list, List<String> lines) throws IOException, InterruptedException {
        Path wanted = Files.write(folder.resolve("to-revoke"), lines);
        OpenSsh.keygen(List.of("-k", "-f", list.toString(), "-s", key + ".pub", wanted.toString()));
    }
}
