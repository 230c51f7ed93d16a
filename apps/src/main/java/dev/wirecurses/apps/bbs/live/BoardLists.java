package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Topic;
import dev.wirecurses.apps.bbs.store.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The boards and their newest threads, as a reader sees them. All guests see the same, so theirs are read once. */
public final class BoardLists {
    private static final int LATEST = 30;
    private static final int SHARED_THREADS = 150;

    /** A command that writes to SQLite beside the server sends no signal. */
    private static final Duration LONGEST_KEPT = Duration.ofSeconds(1);

    private record Copy<T>(List<T> rows, long changes, long readAt) {}

    private final class Listing<T> {
        private final Function<String, List<T>> query;
        private volatile @Nullable Copy<T> guests;

        Listing(Function<String, List<T>> query) {
            this.query = query;
        }

        List<T> of(String reader) {
            if (!reader.isEmpty()) {
                return query.apply(reader);
            }
            long changes = store.watchers().boardChanges();
            long now = System.nanoTime();
            Copy<T> copy = guests;
            if (copy == null || copy.changes() != changes || now - copy.readAt() > LONGEST_KEPT.toNanos()) {
                copy = new Copy<>(List.copyOf(query.apply(reader)), changes, now);
                guests = copy;
            }
            return copy.rows();
        }
    }

    private final Store store;
    private final Listing<Board> boards;
    private final Listing<Topic> latest;
    private final Map<Long, Listing<Topic>> threads = new ConcurrentHashMap<>();

    BoardLists(Store store) {
        this.store = store;
        boards = new Listing<>(store.boards()::all);
        latest = new Listing<>(reader -> store.topics().latest(reader, LATEST));
    }

    public List<Board> boards(String reader) {
        return boards.of(reader);
    }

    public Optional<Board> board(String reader, long id) {
        return reader.isEmpty()
                ? boards(reader).stream().filter(board -> board.id() == id).findFirst()
                : store.boards().find(reader, id);
    }

    /** See {@link Topics#page}. */
    public List<Topic> threads(String reader, long board, long before, int limit) {
        if (!reader.isEmpty() || before != Long.MAX_VALUE || limit > SHARED_THREADS) {
            return store.topics().page(reader, board, before, limit);
        }
        List<Topic> first = threads.computeIfAbsent(board, this::firstThreads).of(reader);
        return first.subList(0, Math.min(limit, first.size()));
    }

    private Listing<Topic> firstThreads(long board) {
        return new Listing<>(reader -> store.topics().page(reader, board, Long.MAX_VALUE, SHARED_THREADS));
    }

    public List<Topic> latest(String reader) {
        return latest.of(reader);
    }
}
