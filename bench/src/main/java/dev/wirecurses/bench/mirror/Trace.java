package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The records that the preloaded library wrote, in order. Each is an array that starts with its type. */
final class Trace implements Closeable {
    private static final JsonArray BROKEN = JsonParser.parseString("[broken]").getAsJsonArray();

    private final BufferedReader lines;
    private final Deque<JsonArray> ahead = new ArrayDeque<>();

    Trace(Path file) throws IOException {
        lines = Files.newBufferedReader(file);
    }

    /** The type of the next record; "broken" where the program died. */
    String nextType() {
        return peek().get(0).getAsString();
    }

    JsonArray peek() {
        if (ahead.isEmpty()) {
            try {
                String line = lines.readLine();
                ahead.add(
                        line == null || ((!line.endsWith("]") || !lines.ready()) && !line.matches("\\[\"end\",\\d+]"))
                                ? BROKEN
                                : JsonParser.parseString(line).getAsJsonArray());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return ahead.element();
    }

    JsonArray take() {
        peek();
        return ahead.remove();
    }

    /** The bytes of a string, which the trace holds one to a character. */
    static byte[] bytes(JsonElement string) {
        return string.getAsString().getBytes(ISO_8859_1);
    }

    /** The code points in an array, from an index on. */
    static String codePoints(JsonArray array, int from) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < array.size(); i++) {
            int codePoint = array.get(i).getAsInt();
            text.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : 0xfffd);
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
