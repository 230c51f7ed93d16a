package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Compiles the preloaded library, and runs programs under it on the system's ncurses. */
final class Recorder implements AutoCloseable {
    static final String TERM = "xterm-256color";

    private static final List<String> SOURCES = List.of("calls.c", "variadic.c", "screen.c", "terminal.c");
    private static final List<String> LIBRARIES = List.of("formw", "menuw", "panelw", "ncursesw", "tinfo");
    private static final Pattern EXPORTED_FUNCTION = Pattern.compile(" T ([a-zA-Z]\\w*)");
    private static final int PATIENCE_SECONDS = 120;

    private final Path folder = Files.createTempDirectory("mirror");
    private final Path library = folder.resolve("mirror.so");

    Recorder() throws IOException {
        try {
            compile();
        } catch (IOException e) {
            close();
            throw new IOException(
                    "cannot build the preloaded library (Debian: apt-get install gcc libncurses-dev): "
                            + e.getMessage(),
                    e);
        }
    }

    private void compile() throws IOException {
        Files.writeString(folder.resolve("mirror.h"), Resources.text("mirror.h"));
        for (String source : SOURCES) {
            Files.writeString(folder.resolve(source), Resources.text(source));
        }
        Files.writeString(folder.resolve("wrappers.c"), wrappers());
        List<String> command =
                new ArrayList<>(List.of("cc", "-shared", "-fPIC", "-pthread", "-o", library.toString(), "wrappers.c"));
        command.addAll(SOURCES);
        command.add("-Wl,--no-as-needed");
        LIBRARIES.forEach(name -> command.add("-l" + name));
        run(new ProcessBuilder(command).directory(folder.toFile()));
    }

    /** Every function of the libraries is wrapped, so that a call to one that the table lacks is seen too. */
    private String wrappers() throws IOException {
        Set<String> names = new TreeSet<>();
        for (String name : LIBRARIES) {
            String file = run(new ProcessBuilder("cc", "-print-file-name=lib" + name + ".so.6"))
                    .strip();
            EXPORTED_FUNCTION
                    .matcher(run(new ProcessBuilder("nm", "-D", file)))
                    .results()
                    .forEach(found -> names.add(found.group(1)));
        }
        StringBuilder source = new StringBuilder("#include \"mirror.h\"\n");
        for (String name : names) {
            Signature signature =
                    Signature.TABLE.getOrDefault(name, new Signature(name, Signature.Kind.VOID, List.of()));
            if (!signature.parameters().contains(Signature.Kind.REST)) {
                source.append("WRAP(").append(name).append(", K_").append(signature.result());
                signature.parameters().forEach(kind -> source.append(", K_").append(kind));
                source.append(", K_END)\n");
            }
        }
        return source.toString();
    }

    /** Runs a program in a folder of its own, and returns the file that holds its trace. */
    Path record(Run run) throws IOException {
        Path home = Files.createTempDirectory(folder, "run");
        Path trace = home.resolve(".trace");
        for (String sample : List.of("plain.txt", "wide.txt", "cards.txt", "fields.txt")) {
            Files.writeString(home.resolve(sample), Resources.text(sample));
        }
        List<String> command = new ArrayList<>(run.command());
        if (Files.isExecutable(Run.EXAMPLES.resolve(run.program()))) {
            command.set(0, Run.EXAMPLES.resolve(run.program()).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "TERM",
                        TERM,
                        "LC_ALL",
                        "C.UTF-8",
                        "TZ",
                        "UTC",
                        "HOME",
                        home.toString(),
                        "LD_PRELOAD",
                        library.toString(),
                        "MIRROR_TERMINAL",
                        run.needsTerminal() ? "1" : "0",
                        "MIRROR_TRACE",
                        trace.toString(),
                        "MIRROR_KEYS",
                        Files.write(home.resolve(".keys"), run.steps()).toString()));
        int status = await(builder);
        if (!Files.exists(trace)) {
            throw new IOException(run.program() + " did not load the preloaded library; its status was " + status);
        }
        return trace;
    }

    private String run(ProcessBuilder builder) throws IOException {
        if (await(builder) != 0) {
            throw new IOException(builder.command().get(0) + " failed: " + lastOutput());
        }
        return lastOutput();
    }

    /** What the last command wrote, apart from what it wrote to its terminal. */
    String lastOutput() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output")), UTF_8);
    }

    private int await(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException(
                        builder.command().get(0) + " neither read a key nor ended within " + PATIENCE_SECONDS + " s");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while " + builder.command().get(0) + " ran", e);
        } finally {
            process.destroyForcibly();
        }
    }

    @Override
    public void close() throws IOException {
        Folders.delete(folder);
    }
}
