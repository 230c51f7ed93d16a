package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.internal.HostedApp;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** Where recordings go, how large each may be, and how large they may be together. */
record RecordingSettings(Path directory, long maxBytes, long totalBytes) {
    static final String TOTAL = "recording_total_mib";
    private static final String DIRECTORY = "recording_dir";
    private static final String BYTES = "recording_bytes";
    private static final long DEFAULT_BYTES = 64 << 20;
    private static final long LEAST_BYTES = 1024;
    private static final long DEFAULT_TOTAL_BYTES = 1 << 30;

    /** @throws IllegalArgumentException naming the setting that is wrong */
    static RecordingSettings of(HostedApp app) {
        Map<String, String> given = app.settings();
        for (String key : given.keySet()) {
            if (!Set.of(DIRECTORY, BYTES, TOTAL).contains(key)) {
                throw new IllegalArgumentException("unknown setting \"" + key + "\"; its settings are " + DIRECTORY
                        + ", " + BYTES + " and " + TOTAL);
            }
        }
        String each = given.get(BYTES);
        long maxBytes = each == null ? DEFAULT_BYTES : number(BYTES, each, LEAST_BYTES);
        String total = given.get(TOTAL);
        // A total that nobody set must not cut short the one large recording that somebody did allow.
        long totalBytes = total == null
                ? Math.max(DEFAULT_TOTAL_BYTES, maxBytes)
                : Math.min(number(TOTAL, total, 1), Long.MAX_VALUE >> 20) << 20;
        String directory = given.get(DIRECTORY);
        return new RecordingSettings(
                directory == null ? app.serverSettings().dataDirectory().resolve("recordings") : Path.of(directory),
                maxBytes,
                totalBytes);
    }

    private static long number(String key, String value, long least) {
        String digits = value.strip();
        if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) < least) {
            throw new IllegalArgumentException(
                    key + " must be a whole number from " + least + " up, not \"" + digits + "\"");
        }
        return Long.parseLong(digits);
    }
}
