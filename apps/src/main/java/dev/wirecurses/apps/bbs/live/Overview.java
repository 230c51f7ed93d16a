package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Member;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What the main menu tells of the other callers.
 *
 * @param first the first of those who are online, as many as the tallest screen has room for
 * @param chatting how many members are in all the chat rooms
 */
public record Overview(int online, List<Caller> first, List<Member> lastCallers, int chatting) {
    static final int MOST_ROWS = 128;
    static final Overview EMPTY = new Overview(0, List.of(), List.of(), 0);

    /** The fewest rows of callers that a menu must show to look different with the other. With none it has no lists. */
    int rowsToTellFrom(Overview other) {
        if (chatting != other.chatting) {
            return 0;
        }
        if (online != other.online || !lastCalls().equals(other.lastCalls())) {
            return 1;
        }
        for (int row = 0; row < first.size(); row++) {
            Caller one = first.get(row);
            Caller another = other.first.get(row);
            if (!one.name().equals(another.name()) || !one.doing().equals(another.doing())) {
                return row + 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** All that a menu shows of the last callers. */
    private List<Map.Entry<String, Instant>> lastCalls() {
        return lastCallers.stream()
                .map(member -> Map.entry(member.name(), member.lastCall()))
                .toList();
    }
}
