package dev.wirecurses.server.internal.admin;

import dev.wirecurses.server.internal.HostedApp;
import java.nio.file.Path;
import java.util.Map;

/** Where recordings go, and how large each may be. */
record RecordingSettings(Path directory, long maxBytes) {
    private static final String DIRECTORY = "recording_dir";
    private static final String BYTES = "recording_bytes";
    private static final long DEFAULT_BYTES = 64 << 20;
    private static final long LEAST_BYTES = 1024;

    /** @throws IllegalArgumentException naming the setting that is wrong */
    static RecordingSettings of(HostedApp app) {
        Map<String, String> given = app.settings();
        for (String key : given.keySet()) {
            if (!key.equals(DIRECTORY) && !key.equals(BYTES)) {
                throw new IllegalArgumentException(
                        "unknown setting \"" + key + "\"; its settings are " + DIRECTORY + " and " + BYTES);
            }
        }
        String bytes = given.getOrDefault(BYTES, String.valueOf(DEFAULT_BYTES)).strip();
        if (!bytes.matches("[0-9]{1,18}") || Long.parseLong(bytes) < LEAST_BYTES) {
            throw new IllegalArgumentException(
                    BYTES + " must be a whole number from " + LEAST_BYTES + " up, not \"" + bytes + "\"");
        }
        String directory = given.get(DIRECTORY);
        return new RecordingSettings(
                directory == null ? app.serverSettings().dataDirectory().resolve("recordings") : Path.of(directory),
                Long.parseLong(bytes));
    }
}
