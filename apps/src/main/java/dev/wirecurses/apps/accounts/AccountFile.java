package dev.wirecurses.apps.accounts;

import static java.util.Objects.requireNonNull;

import dev.wirecurses.apps.config.ConfigurationException;
import dev.wirecurses.apps.config.SavedText;
import dev.wirecurses.server.Account;
import dev.wirecurses.server.AccountStore;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Accounts in {@code accounts.toml} in the data folder. Any number of processes may share it: writers take turns by a
 * lock on a file beside it, and readers need none, as it is only ever replaced whole. A file that cannot be understood
 * is never written over. Every {@link IOException} has a message that names the file.
 */
public final class AccountFile implements AccountStore {
    private static final int MAX_MEBIBYTES = 16;
    /** A file lock belongs to the whole process, so threads take turns here first. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private final Path path;
    private volatile @Nullable Contents last;
    private volatile @Nullable Stamp listed;

    public AccountFile(Path dataDirectory) {
        path = dataDirectory.resolve("accounts.toml");
    }

    public Path path() {
        return path;
    }

    /** Every account, in the order of their names. */
    @Override
    public Collection<Account> all() throws IOException {
        Stamp stamp = Stamp.of(path);
        byte[] bytes = bytes();
        // Noted before parsing, so that a damaged file is not parsed and reported again for every caller.
        listed = stamp;
        return List.copyOf(parse(bytes).values());
    }

    @Override
    public boolean hasChanged() {
        return !Stamp.of(path).equals(listed);
    }

    @Override
    public Optional<Account> find(String name) throws IOException {
        return Optional.ofNullable(parse(bytes()).get(AccountFormat.key(name)));
    }

    @Override
    public boolean add(Account account) throws IOException {
        return edit(accounts -> accounts.putIfAbsent(AccountFormat.key(account.name()), account) == null);
    }

    @Override
    public boolean update(String name, UnaryOperator<Account> change) throws IOException {
        return edit(accounts ->
                accounts.computeIfPresent(AccountFormat.key(name), (key, old) -> change.apply(old)) != null);
    }

    @Override
    public boolean keepsStanding() {
        return true;
    }

    @Override
    public boolean remove(String name) throws IOException {
        return edit(accounts -> accounts.remove(AccountFormat.key(name)) != null);
    }

    /** Applies an edit to the accounts as they are now, and saves them if it returns true. */
    private boolean edit(Predicate<Map<String, Account>> edit) throws IOException {
        WRITING.lock();
        try (FileChannel turn = openLock()) {
            turn.lock();
            SortedMap<String, Account> accounts = new TreeMap<>(parse(bytes()));
            boolean changed = edit.test(accounts);
            if (changed) {
                save(accounts);
            }
            return changed;
        } finally {
            WRITING.unlock();
        }
    }

    private FileChannel openLock() throws IOException {
        Path lock = path.toAbsolutePath().resolveSibling("accounts.lock");
        try {
            PrivateFiles.createFolder(requireNonNull(lock.getParent()));
            return PrivateFiles.open(lock);
        } catch (IOException e) {
            throw failure("write", e);
        }
    }

    private void save(SortedMap<String, Account> accounts) throws IOException {
        byte[] bytes = AccountFormat.write(accounts.values());
        try {
            if (bytes.length > MAX_MEBIBYTES << 20) {
                throw new IOException("it would be larger than " + MAX_MEBIBYTES + " MiB");
            }
            PrivateFiles.replace(path, bytes);
        } catch (IOException e) {
            throw failure("write", e);
        }
        last = new Contents(ByteBuffer.wrap(bytes), accounts);
    }

    private byte[] bytes() throws IOException {
        try {
            return SavedText.read(path, MAX_MEBIBYTES);
        } catch (NoSuchFileException e) {
            return AccountFormat.write(List.of());
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Bytes are compared, not time stamps: two changes of a password can share a tick of the clock and a size. */
    private SortedMap<String, Account> parse(byte[] bytes) throws IOException {
        Contents contents = last;
        if (contents == null || !contents.bytes().equals(ByteBuffer.wrap(bytes))) {
            try {
                contents = new Contents(ByteBuffer.wrap(bytes), AccountFormat.read(path, bytes));
            } catch (ConfigurationException e) {
                throw new IOException(e.getMessage(), e);
            }
            last = contents;
        }
        return contents.accounts();
    }

    private IOException failure(String verb, IOException cause) {
        return new IOException(
                path + ": cannot " + verb + " the accounts: " + ConfigurationException.reason(cause), cause);
    }

    private record Contents(ByteBuffer bytes, SortedMap<String, Account> accounts) {}

    private record Stamp(
            @Nullable Object identity, @Nullable FileTime modified, long size) {
        static Stamp of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
            } catch (IOException e) {
                return new Stamp(null, null, -1);
            }
        }
    }
}
