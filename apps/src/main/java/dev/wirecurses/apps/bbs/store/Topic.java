package dev.wirecurses.apps.bbs.store;

import java.time.Instant;

/**
 * What callers know as a thread, as one reader sees it.
 *
 * @param posts the number of its last post
 * @param lastPost the id of that post, by which topics are ordered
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
        boolean unread) {}
