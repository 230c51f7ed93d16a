package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Board;
import dev.wirecurses.apps.bbs.store.Store;
import dev.wirecurses.apps.bbs.store.Topic;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The boards and the latest threads, as a reader sees them. All guests see the same, so theirs are read once. */
public final class BoardLists {
    private static final int LATEST = 30;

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

    BoardLists(Store store) {
        this.store = store;
        boards = new Listing<>(store.boards()::all);
        latest = new Listing<>(reader -> store.topics().latest(reader, LATEST));
    }

    public List<Board> boards(String reader) {
        return boards.of(reader);
    }

    public List<Topic> latest(String reader) {
        return latest.of(reader);
    }
}
