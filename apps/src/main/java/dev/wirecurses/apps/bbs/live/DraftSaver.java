package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Drafts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Saves drafts without making their writers wait. In an outage they stay here, even after the writer has gone. */
public final class DraftSaver {
    private record Writer(String member, String token) {}

    private record Unsaved(Draft draft, long order) {}

    private final Drafts drafts;
    private final BackgroundTasks tasks;
    private final AtomicLong counter = new AtomicLong();
    private final Map<Writer, Unsaved> unsaved = new ConcurrentHashMap<>();

    DraftSaver(Drafts drafts, BackgroundTasks tasks) {
        this.drafts = drafts;
        this.tasks = tasks;
    }

    /** See {@link Drafts#save}. */
    public void keep(String member, Draft draft, String token) {
        unsaved.put(new Writer(member, token), new Unsaved(draft, counter.incrementAndGet()));
        tasks.after(Duration.ZERO, List.of(this, member), () -> save(member));
    }

    /** In the order of their writing, since a draft may replace one that is still here. */
    private void save(String member) {
        for (Map.Entry<Writer, Unsaved> next : unsavedOf(member)) {
            drafts.save(member, next.getValue().draft(), next.getKey().token());
            unsaved.remove(next.getKey(), next.getValue());
        }
    }

    private List<Map.Entry<Writer, Unsaved>> unsavedOf(String member) {
        return unsaved.entrySet().stream()
                .filter(entry -> entry.getKey().member().equals(member))
                .sorted(Comparator.comparingLong(entry -> entry.getValue().order()))
                .toList();
    }

    /** A member's drafts, the latest first, whether they have reached the database or not. */
    public List<Draft> of(String member) {
        List<Map.Entry<Writer, Unsaved>> newer = unsavedOf(member);
        List<Draft> all = new ArrayList<>(drafts.of(member));
        for (Map.Entry<Writer, Unsaved> entry : newer) {
            Draft draft = entry.getValue().draft();
            String token = entry.getKey().token();
            all.removeIf(
                    saved -> draft.replaces(saved) || saved.origin().token().equals(token));
            if (!draft.isEmpty()) {
                all.add(0, draft.savedAs(token));
            }
        }
        return all;
    }
}
