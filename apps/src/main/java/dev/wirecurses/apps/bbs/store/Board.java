package dev.wirecurses.apps.bbs.store;

/**
 * A board, as one reader sees it.
 *
 * @param readOnly whether only sysops and its moderators write in it
 * @param isPrivate whether only they and its listed members know of it
 * @param moderated whether the reader is a sysop or one of its moderators
 * @param unread topics with posts that the reader has not seen, up to {@link #MOST_UNREAD}
 */
public record Board(
        long id,
        String name,
        String description,
        boolean readOnly,
        boolean isPrivate,
        boolean moderated,
        long topics,
        long posts,
        long unread) {
    /** Counting stops here, so that it costs the same on a board of any size. */
    public static final int MOST_UNREAD = 100;
}
