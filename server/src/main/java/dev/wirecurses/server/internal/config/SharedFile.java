package dev.wirecurses.server.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wirecurses.server.internal.text.TextFile;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A small text file in the data folder that servers and commands share. Writers take turns by a lock on a file beside
 * it. Readers need none, since it is only ever replaced whole. Every method blocks.
 */
public final class SharedFile {
    /** Makes the new text from the old. */
    public interface Edit {
        String apply(String text) throws IOException;
    }

    private static final long MAX_BYTES = 64 << 20;
    /** File systems round time stamps, so a file this young may change again and keep its stamp. */
    private static final long SETTLING_MILLIS = 2000;
    /** A file lock belongs to the whole process, so threads take turns here first. */
    private static final Lock WRITING = new ReentrantLock();

    private record Contents(List<Object> stamp, String text) {}

    private final Path path;
    private volatile Contents settled = new Contents(List.of(), "");

    public SharedFile(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    public Path path() {
        return path;
    }

    /** The text, which is empty if there is no file. While the file stays the same, this costs one look at its stamp. */
    public String read() throws IOException {
        try {
            return readExisting();
        } catch (NoSuchFileException e) {
            return "";
        } catch (IOException e) {
            throw new IOException("cannot read " + path + ": " + Wording.reason(e), e);
        }
    }

    /** As {@link #read}, for a file that must be there, and with the system's own exceptions. */
    public String readExisting() throws IOException {
        List<Object> stamp = settledStamp();
        Contents last = settled;
        if (!stamp.isEmpty() && stamp.equals(last.stamp())) {
            return last.text();
        }
        String text = TextFile.decode(readBytes());
        settled = new Contents(stamp, text);
        return text;
    }

    /** Something that stays equal while the file stays the same. It is empty while the file is too young to tell. */
    public List<Object> settledStamp() throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        boolean old = System.currentTimeMillis() - file.lastModifiedTime().toMillis() > SETTLING_MILLIS;
        return old ? Arrays.asList(file.lastModifiedTime(), file.size(), file.fileKey()) : List.of();
    }

    public byte[] readBytes() throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("this is a folder");
        }
        if (Files.size(path) > MAX_BYTES) {
            throw new IOException("the file is larger than 64 MiB");
        }
        return Files.readAllBytes(path);
    }

    /** Changes the file, making it and its folder if need be. After a power cut it has all of the old text or the new. */
    public void edit(Edit edit) throws IOException {
        WRITING.lock();
        try (FileChannel turn = openLock()) {
            turn.lock();
            byte[] bytes = edit.apply(read()).getBytes(UTF_8);
            try {
                replace(bytes);
            } catch (IOException e) {
                throw cannotWrite(e);
            }
        } finally {
            WRITING.unlock();
        }
    }

    private FileChannel openLock() throws IOException {
        try {
            Path folder = requireNonNull(path.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, DataDirectory.permissions(folder, "rwx------"));
            }
            return create(path.resolveSibling("edits.lock"));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private IOException cannotWrite(IOException cause) {
        return new IOException("cannot write " + path + ": " + Wording.reason(cause), cause);
    }

    private void replace(byte[] bytes) throws IOException {
        Path draft = path.resolveSibling(path.getFileName() + ".new");
        Files.deleteIfExists(draft);
        try {
            try (FileChannel channel = create(draft)) {
                Channels.newOutputStream(channel).write(bytes);
                channel.force(true);
            }
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static FileChannel create(Path file) throws IOException {
        Set<OpenOption> options =
                Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        FileChannel channel = FileChannel.open(file, options, DataDirectory.permissions(file, "rw-------"));
        try {
            giveToFolderOwner(file);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** What root writes into a service's folder must stay readable to that service. */
    private static void giveToFolderOwner(Path file) throws IOException {
        UserPrincipal owner = Files.getOwner(requireNonNull(file.getParent()));
        FileOwnerAttributeView view =
                Files.getFileAttributeView(file, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if ("root".equals(System.getProperty("user.name")) && !view.getOwner().equals(owner)) {
            view.setOwner(owner);
        }
    }
}
