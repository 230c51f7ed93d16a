package dev.wirecurses.server.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.host.Snapshot;
import dev.wirecurses.internal.host.Transcriber;
import dev.wirecurses.server.internal.config.DataDirectory;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;

/**
 * One screen's pictures as an asciicast v2 file: a line of JSON for the header and for each event. Every frame is
 * written at once and whole, so the file plays while it grows and after a crash. For one thread at a time.
 */
final class CastFile implements AutoCloseable {
    /** Room for the last event, however late it comes. */
    private static final int END_BYTES =
            event(Long.MAX_VALUE, "o", Transcriber.END).length();

    private final OutputStream out;
    private final Path file;
    private final long maxBytes;
    private final RecordingQuota quota;
    private final long startedAt = System.nanoTime();
    private final Transcriber transcriber = new Transcriber();
    private String size;
    private volatile long bytes;

    /** Makes the file, which only the server's user may read, and writes the header for a screen like this one. */
    CastFile(Path file, long maxBytes, RecordingQuota quota, String title, Snapshot screen) throws IOException {
        this.file = file;
        this.maxBytes = maxBytes;
        this.quota = quota;
        size = sizeOf(screen);
        out = new FileOutputStream(Files.createFile(file, DataDirectory.permissions(file, "rw-------"))
                .toFile());
        try {
            write(
                    "{\"version\": 2, \"width\": " + screen.columns() + ", \"height\": " + screen.rows()
                            + ", \"timestamp\": " + Instant.now().getEpochSecond() + ", \"title\": " + quote(title)
                            + ", \"env\": {\"TERM\": " + quote(Transcriber.TERM) + "}}\n",
                    END_BYTES);
        } catch (IOException e) {
            quota.finished(file);
            out.close();
            throw e;
        }
    }

    /**
     * Adds what has changed. Returns false, and adds nothing, if that would pass the limit: then close the file.
     *
     * @throws RecordingQuota.FullException if it would pass the total instead
     */
    boolean add(Snapshot screen) throws IOException {
        long now = System.nanoTime() - startedAt;
        String resize = sizeOf(screen).equals(size) ? "" : event(now, "r", sizeOf(screen));
        size = sizeOf(screen);
        String frame = transcriber.frame(screen);
        return frame.isEmpty() || write(resize + event(now, "o", frame), END_BYTES);
    }

    /** Any thread. */
    long bytes() {
        return bytes;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            write(event(System.nanoTime() - startedAt, "o", Transcriber.END), 0);
        } finally {
            quota.finished(file);
        }
    }

    /** The last event has no spare, and goes into the room that the others set aside. */
    private boolean write(String lines, int spare) throws IOException {
        byte[] encoded = lines.getBytes(UTF_8);
        long total = bytes + encoded.length;
        if (total + spare > maxBytes) {
            return false;
        }
        if (spare > 0) {
            quota.reserve(file, total + spare);
        }
        out.write(encoded);
        bytes = total;
        return true;
    }

    private static String sizeOf(Snapshot screen) {
        return screen.columns() + "x" + screen.rows();
    }

    private static String event(long nanos, String type, String data) {
        return "[" + BigDecimal.valueOf(nanos / 1000, 6) + ", \"" + type + "\", " + quote(data) + "]\n";
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (Character.isISOControl(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }
}
