package dev.wirecurses.server.internal.keys;

import org.jspecify.annotations.Nullable;

/**
 * What the key files say of an offer that they do not refuse.
 *
 * @param owner the name in a listed key's comment, "" if it has none, or a certificate's principal. It is null if no
 *     line is for this key, which may still be linked to an account
 * @param command what runs in place of whatever the caller asks for
 * @param terminal whether they may have one
 * @param conditional whether anything restricts the key, or will end it
 */
public record KeyGrant(
        KeyOffer offer,
        @Nullable String owner,
        boolean admin,
        @Nullable String command,
        boolean terminal,
        boolean conditional) {}
