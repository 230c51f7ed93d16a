package dev.wirecurses.apps.bbs.store;

import java.time.Instant;

/**
 * Someone who is online.
 *
 * @param id tells visits apart
 * @param name a member's name, or empty for a guest, whose own choice of name could mislead
 */
public record Caller(String id, String name, String protocol, String doing, Instant since) {}
