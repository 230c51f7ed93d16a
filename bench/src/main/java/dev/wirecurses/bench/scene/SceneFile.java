package dev.wirecurses.bench.scene;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Scene.Put;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scene as UTF-8 text, one operation to a line.
 *
 * <pre>
 * size ROWS COLS
 * erase
 * put Y X FG BG ATTRS text to the end of the line     -1 is the default colour; ATTRS is - or letters of BRU
 * cursor Y X                                          for this frame; without it the cursor may be anywhere
 * refresh
 * </pre>
 */
final class SceneFile {
    private static final int MAX_SIDE = 2000;

    private final List<Frame> frames = new ArrayList<>();
    private final List<Put> puts = new ArrayList<>();
    private final Map<String, Ink> inks = new HashMap<>();
    private int rows;
    private int columns;
    private boolean erases;
    private @Nullable Place cursor;

    private SceneFile() {}

    static Scene read(Path file) throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": no such file", e);
        } catch (CharacterCodingException e) {
            throw new IOException(file + ": not UTF-8 text", e);
        }
        return parse(file, lines);
    }

    /** The file gives the scene its name, and errors their place. */
    static Scene parse(Path file, List<String> lines) throws IOException {
        SceneFile reader = new SceneFile();
        for (int i = 0; i < lines.size(); i++) {
            try {
                reader.take((i == 0 ? lines.get(i).replace("\ufeff", "") : lines.get(i)).split(" ", 7));
            } catch (IllegalArgumentException e) {
                throw new IOException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (reader.frames.isEmpty()) {
            throw new IOException(file + ": no frame; each ends with the line \"refresh\"");
        }
        String name = file.getFileName().toString().replaceFirst("\\.scene$", "");
        return new Scene(name, reader.rows, reader.columns, reader.frames);
    }

    static void write(Scene scene, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("size " + scene.rows() + " " + scene.columns() + "\n");
            for (Frame frame : scene.frames()) {
                out.write(frame.erases() ? "erase\n" : "");
                for (Put put : frame.puts()) {
                    Ink ink = put.ink();
                    out.write("put " + put.y() + " " + put.x() + " " + ink.foreground() + " " + ink.background() + " "
                            + (ink.attributes().isEmpty() ? "-" : ink.attributes()) + " " + put.text() + "\n");
                }
                Place place = frame.cursor();
                out.write((place == null ? "" : "cursor " + place.y() + " " + place.x() + "\n") + "refresh\n");
            }
        }
    }

    private void take(String[] words) {
        if ((rows == 0) != words[0].equals("size") && !words[0].isEmpty()) {
            throw new IllegalArgumentException("\"size ROWS COLS\" comes first, and only once");
        }
        switch (words[0]) {
            case "" -> {}
            case "size" -> {
                rows = number(words, 1, 1, MAX_SIDE);
                columns = number(words, 2, 1, MAX_SIDE);
            }
            case "erase" -> {
                erases = true;
                puts.clear();
            }
            case "put" -> puts.add(put(words));
            case "cursor" -> cursor = place(words);
            case "refresh" -> {
                frames.add(new Frame(erases, List.copyOf(puts), cursor));
                erases = false;
                puts.clear();
                cursor = null;
            }
            default -> throw new IllegalArgumentException("unknown operation \"" + words[0] + "\"");
        }
    }

    private Put put(String[] words) {
        if (words.length < 7) {
            throw new IllegalArgumentException("expected \"put Y X FG BG ATTRS text\"");
        }
        Ink ink = inks.computeIfAbsent(words[3] + " " + words[4] + " " + words[5], unseen -> ink(words));
        Place place = place(words);
        return new Put(place.y(), place.x(), ink, words[6]);
    }

    private static Ink ink(String[] words) {
        if (!words[5].matches("-|[BRU]+")) {
            throw new IllegalArgumentException("expected - or letters of BRU, not \"" + words[5] + "\"");
        }
        String attributes = "BRU".replaceAll("[^" + words[5] + "]", "");
        return new Ink(number(words, 3, -1, 255), number(words, 4, -1, 255), attributes);
    }

    private Place place(String[] words) {
        return new Place(number(words, 1, 0, rows - 1), number(words, 2, 0, columns - 1));
    }

    private static int number(String[] words, int index, int least, int most) {
        String word = index < words.length ? words[index] : "";
        try {
            int value = Integer.parseInt(word);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            // The same message serves.
        }
        throw new IllegalArgumentException(
                "expected a number from " + least + " to " + most + ", not \"" + word + "\"");
    }
}
