package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Draft;
import dev.wirecurses.apps.bbs.store.Drafts;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Saves drafts without making their writers wait. In an outage they stay here, even after the writer has gone. */
public final class DraftSaver {
    private record Place(String member, Draft.Kind kind, long target) {
        Place(String member, Draft draft) {
            this(member, draft.kind(), draft.target());
        }
    }

    private final Drafts drafts;
    private final BackgroundTasks tasks;
    private final Map<Place, Draft> unsaved = new ConcurrentHashMap<>();

    DraftSaver(Drafts drafts, BackgroundTasks tasks) {
        this.drafts = drafts;
        this.tasks = tasks;
    }

    /** See {@link Drafts#save}. */
    public void keep(String member, Draft draft, String token) {
        Place place = new Place(member, draft);
        unsaved.put(place, draft);
        tasks.after(Duration.ZERO, place, () -> {
            drafts.save(member, draft, token);
            unsaved.remove(place, draft);
        });
    }

    /** A member's drafts, whether they have reached the database or not. */
    public List<Draft> of(String member) {
        Map<Place, Draft> all = new LinkedHashMap<>();
        unsaved.forEach((place, draft) -> {
            if (place.member().equals(member)) {
                all.put(place, draft);
            }
        });
        drafts.of(member).forEach(draft -> all.putIfAbsent(new Place(member, draft), draft));
        return all.values().stream().filter(draft -> !draft.isEmpty()).toList();
    }
}
