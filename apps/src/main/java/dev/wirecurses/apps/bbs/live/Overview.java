package dev.wirecurses.apps.bbs.live;

import dev.wirecurses.apps.bbs.store.Caller;
import dev.wirecurses.apps.bbs.store.Member;
import java.util.List;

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
        if (online != other.online || !lastCallers.equals(other.lastCallers)) {
            return 1;
        }
        for (int row = 0; row < first.size(); row++) {
            if (!first.get(row).equals(other.first.get(row))) {
                return row + 1;
            }
        }
        return Integer.MAX_VALUE;
    }
}
