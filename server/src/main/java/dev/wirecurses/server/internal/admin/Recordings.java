package dev.wirecurses.server.internal.admin;

import dev.wirecurses.internal.host.WatchAttachment;
import dev.wirecurses.server.internal.config.DataDirectory;
import dev.wirecurses.server.internal.net.Threads;
import dev.wirecurses.server.internal.session.LiveSession;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The recordings that are being made. They are drawn from snapshots on a thread of their own, so a slow disk costs a
 * recording some frames and the caller nothing. They go on after the admin has left. Thread-safe.
 */
final class Recordings implements AutoCloseable {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final RecordingSettings settings;
    private final Path directory;
    private final RecordingQuota quota;
    private final Audit audit;
    private final Consumer<LiveSession> onStartOrEnd;
    private final Map<LiveSession, Recording> running = new ConcurrentHashMap<>();
    private final ScheduledExecutorService writer = Threads.timer("recordings");

    Recordings(RecordingSettings settings, Audit audit, Consumer<LiveSession> onStartOrEnd) {
        this.settings = settings;
        directory = settings.directory().toAbsolutePath().normalize();
        quota = new RecordingQuota(directory, settings);
        this.audit = audit;
        this.onStartOrEnd = onStartOrEnd;
    }

    RecordingSettings settings() {
        return settings;
    }

    Optional<Recording> of(LiveSession session) {
        return Optional.ofNullable(running.get(session));
    }

    /** Starts to record a session, unless another admin just has. */
    synchronized Recording start(LiveSession session) throws IOException {
        Recording recording = running.get(session);
        if (recording == null) {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory, DataDirectory.permissions(directory, "rwx------"));
            }
            quota.checkRoom();
            recording = new Recording(
                    session, directory.resolve(STAMP.format(Instant.now()) + "-" + session.id() + ".cast"));
            running.put(session, recording);
            onStartOrEnd.accept(session);
            recording.follow();
        }
        return recording;
    }

    @Override
    public synchronized void close() {
        running.values().forEach(recording -> recording.stop("the server stopped"));
        writer.shutdownNow();
    }

    private void later(Duration delay, Runnable task) {
        Future<?> unused = writer.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** One session, and the file that it goes to. */
    final class Recording {
        private final LiveSession session;
        private final Path path;
        private final CastFile file;
        private final Throttle frames = new Throttle(Throttle.FRAME, Recordings.this::later, this::addFrame);
        private final WatchAttachment attachment;
        private boolean following;

        private Recording(LiveSession session, Path path) throws IOException {
            this.session = session;
            this.path = path;
            attachment = session.hosted().attachWatcher(frames::request);
            try {
                file = new CastFile(path, settings.maxBytes(), quota, Audit.describe(session), attachment.snapshot());
            } catch (IOException | RuntimeException e) {
                attachment.close();
                throw e;
            }
        }

        Path path() {
            return path;
        }

        long bytes() {
            return file.bytes();
        }

        private synchronized void follow() {
            following = true;
            frames.request();
        }

        private void addFrame() {
            advance(session.isOpen() ? null : "the caller left");
        }

        /** Adds the screen as it is now, and closes the file. */
        void stop(String reason) {
            advance(reason);
        }

        private synchronized void advance(@Nullable String reasonToEnd) {
            if (!following) {
                return;
            }
            String reason;
            try {
                reason = file.add(attachment.snapshot()) ? reasonToEnd : "it reached the size limit";
            } catch (RecordingQuota.FullException e) {
                reason = e.getMessage();
            } catch (IOException e) {
                reason = "it could not be written: " + Wording.reason(e);
            }
            if (reason != null) {
                end(reason);
            }
        }

        private void end(String reason) {
            following = false;
            attachment.close();
            String trouble = "";
            try {
                file.close();
            } catch (IOException e) {
                trouble = "; its end is missing: " + Wording.reason(e);
            }
            running.remove(session);
            onStartOrEnd.accept(session);
            audit.record("The recording " + path + " ended at " + bytes() + " bytes, because " + reason + trouble);
        }
    }
}
