package dev.wirecurses.apps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.command.Wirecurses;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** How a command ended, and what it printed. */
public record Outcome(int status, String out, String err) {
    /** Runs {@code wirecurses} in this JVM, which is far quicker than the jar, with this standard input. */
    public static Outcome ofCommand(Map<String, String> variables, String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Wirecurses.commandLine(variables, new ByteArrayInputStream(input.getBytes(UTF_8)))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a program to its end, with this standard input. */
    public static Outcome of(ProcessBuilder program, String input) throws IOException {
        Path err = Files.createTempFile("stderr", "");
        Process process = program.redirectError(err.toFile()).start();
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            // A program that wrongly carries on must not hang the test in a read that no interrupt ends.
            CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(process::destroyForcibly);
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Outcome(process.onExit().join().exitValue(), out, Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(err);
        }
    }

    /** Asserts success, and returns the output. */
    public String succeeded() {
        assertEquals(0, status, this::toString);
        return out;
    }

    /** Asserts this status, no output, and one line of error that contains some text. */
    public void assertRefused(int expectedStatus, String text) {
        assertEquals(expectedStatus, status, this::toString);
        assertEquals("", out, this::toString);
        assertEquals(1, err.lines().count(), this::toString);
        assertTrue(err.contains(text), this::toString);
    }
}
