package dev.wirecurses.apps.bbs.store;

import java.time.Instant;

/**
 * What callers know as a thread, as one reader sees it.
 *
 * @param posts the number of its last post
 * @param lastPost the id of the last post that has not been removed
 */
public record Topic(
        long id,
        long board,
        String subject,
        String author,
        long posts,
        long lastPost,
        String lastAuthor,
        Instant lastTime,
        boolean pinned,
        boolean locked,
        boolean unread) {
    /** Above every post's id. */
    static final long PINNED = 1L << 62;

    /** What a board's threads are ordered by, from the highest: the pinned ones, and then the liveliest. */
    public long rank() {
        return pinned ? PINNED + lastPost : lastPost;
    }
}
