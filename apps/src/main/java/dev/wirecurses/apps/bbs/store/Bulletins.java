package dev.wirecurses.apps.bbs.store;

import java.util.List;
import java.util.Set;

/** Which bulletins each member has seen. The bulletins themselves are the sysop's files. */
public final class Bulletins {
    private final Database database;

    Bulletins(Database database) {
        this.database = database;
    }

    /** Those of these keys that have not been marked, in their order. */
    public List<String> unseen(String member, List<String> keys) {
        Set<String> seen = Set.copyOf(
                database.read(sql -> sql.texts("SELECT bulletin FROM bulletin_marks WHERE member = ?", member)));
        return keys.stream().filter(key -> !seen.contains(key)).toList();
    }

    public void markSeen(String member, String key) {
        database.change(sql -> sql.update(
                "INSERT INTO bulletin_marks SELECT name, ? FROM members WHERE name = ? ON CONFLICT DO NOTHING",
                key,
                member));
    }
}
