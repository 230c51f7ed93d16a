package dev.wirecurses.programs.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Finds a program's file, and names the usual reasons why the kernel would refuse to run it. */
public final class Executables {
    /** The kernel reads no more of a script's first line. */
    private static final int FIRST_LINE = 256;

    private Executables() {}

    /**
     * Looks a name up on a PATH, unless it has a slash.
     *
     * @throws IOException with the cause and the way out
     */
    public static Path find(String program, String path, Path directory) throws IOException {
        if (!Files.isDirectory(directory) || !Files.isExecutable(directory)) {
            throw new IOException("its folder, " + directory + ", is missing or cannot be entered");
        }
        try {
            Path file = program.contains("/") ? directory.resolve(program) : search(program, path, directory);
            if (!canRun(file)) {
                throw new IOException(file
                        + (Files.exists(file)
                                ? " is not a file that this user may run; see its mode, and whether its disk is noexec"
                                : " does not exist" + adviceOnSpaces(program)));
            }
            checkScript(file, directory);
            return file;
        } catch (InvalidPathException e) {
            throw new IOException("its path cannot be named in this locale; try LANG=C.UTF-8", e);
        }
    }

    private static Path search(String program, String path, Path directory) throws IOException {
        for (String folder : path.split(":", -1)) {
            Path file = directory.resolve(folder).resolve(program);
            if (canRun(file)) {
                return file;
            }
        }
        String advice = adviceOnSpaces(program);
        throw new IOException("there is no \"" + program + "\" in " + path
                + (advice.isEmpty() ? "; install it, or give its full path" : advice));
    }

    private static String adviceOnSpaces(String program) {
        return program.contains(" ") ? "; no shell splits a command, so make each argument an item of its own" : "";
    }

    private static boolean canRun(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** For a missing interpreter the kernel says "No such file", which seems to be about the script. */
    private static void checkScript(Path file, Path directory) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(FIRST_LINE), ISO_8859_1);
        } catch (AccessDeniedException runnableButNotReadable) {
            return;
        }
        if (!start.startsWith("#!")) {
            // Any other binary may be one that binfmt_misc knows.
            if (start.indexOf(0) < 0) {
                throw new IOException(file + " does not begin with #! and an interpreter, with no byte-order mark");
            }
            return;
        }
        String interpreter = start.substring(2).replaceFirst("^[ \t]+", "").split("[ \t\n]", 2)[0];
        if (start.split("\n", 2)[0].endsWith("\r")) {
            throw new IOException(file + " has Windows line ends; save it with LF alone");
        }
        if (interpreter.matches("[!-~]*") && !canRun(directory.resolve(interpreter))) {
            throw new IOException(file + " needs the interpreter \"" + interpreter + "\", which is missing");
        }
    }
}
