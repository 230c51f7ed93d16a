package dev.wirecurses.bench.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Output for a terminal of 80 by 24, of the kinds that programs write in bulk. */
final class OutputSamples {
    private static final int LINES = 4000;
    private static final Path RECORDINGS =
            Path.of(System.getProperty("project.root", "."), "curses-core/src/test/resources/dev/wirecurses/emulator");

    private final Random random = new Random(1);

    Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> samples = new LinkedHashMap<>();
        samples.put("plain text", lines(() -> words(this::word)));
        samples.put("short lines", lines(() -> "y"));
        samples.put(
                "256 colours",
                lines(() -> words(() -> "\033[1;38;5;" + random.nextInt(256) + "m" + word() + "\033[m")));
        samples.put("true colour", lines(() -> words(() -> trueColor() + word())));
        samples.put("CJK and accents", lines(() -> words(() -> random.nextBoolean() ? "日本語" : "cafe\u0301")));
        samples.put("cursor moves", repeated(() -> words(() -> position() + word() + "\033[K")));
        for (String program : List.of("vim", "htop", "tmux")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(RECORDINGS.resolve(program + ".gz")))) {
                samples.put(program, beforeResize(in.readAllBytes()));
            }
        }
        return samples;
    }

    private static byte[] beforeResize(byte[] recording) {
        return Arrays.copyOf(recording, new String(recording, ISO_8859_1).indexOf("\033[8;30;100t"));
    }

    private String word() {
        return "abcdefghijklmnop".substring(random.nextInt(8)).substring(0, 2 + random.nextInt(6));
    }

    private String words(Supplier<String> word) {
        return Stream.generate(word).limit(3 + random.nextInt(8)).collect(Collectors.joining(" "));
    }

    private String trueColor() {
        return "\033[38;2;" + random.nextInt(256) + ";" + random.nextInt(256) + ";" + random.nextInt(256) + "m";
    }

    private String position() {
        return "\033[" + (1 + random.nextInt(24)) + ";" + (1 + random.nextInt(70)) + "H";
    }

    private static byte[] lines(Supplier<String> line) {
        return repeated(() -> line.get() + "\r\n");
    }

    private static byte[] repeated(Supplier<String> piece) {
        return Stream.generate(piece).limit(LINES).collect(Collectors.joining()).getBytes(UTF_8);
    }
}
