package dev.wirecurses.apps.bbs.store;

import java.time.Instant;

/**
 * Someone who is online.
 *
 * @param id tells visits apart
 * @param name a member's name, or empty for a guest, whose own choice of name could mislead
 * @param board the board that {@code doing} is about, or 0. Others are told neither if it is private.
 * @param displayName the member's, which the store fills in
 */
public record Caller(
        String id, String name, String protocol, String doing, Instant since, long board, String displayName) {
    public Caller(String id, String name, String protocol, String doing, Instant since, long board) {
        this(id, name, protocol, doing, since, board, "");
    }

    public Caller(String id, String name, String protocol, String doing, Instant since) {
        this(id, name, protocol, doing, since, 0);
    }
}
