package dev.wirecurses.server.internal.keys;

import io.netty.util.NetUtil;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a key file, or a certificate, allows.
 *
 * @param authority whether the line is for certificates that its key has signed, and not for the key itself
 * @param principals of which a certificate must have one; if there are none, it must have the name that the caller gives
 * @param command what runs in place of whatever the caller asks for
 */
record KeyOptions(
        boolean authority,
        Set<String> principals,
        @Nullable AddressPatterns from,
        Instant expiry,
        @Nullable String command,
        boolean terminal,
        boolean needsTouch,
        boolean needsVerification) {
    static final KeyOptions NONE = new KeyOptions(false, Set.of(), null, Instant.MAX, null, true, true, false);

    boolean hasExpired(Instant now) {
        return now.getEpochSecond() > expiry.getEpochSecond();
    }

    /** Whether it holds a caller back once they are in. */
    boolean limitsSession() {
        return command != null || !terminal;
    }

    /** Whether it asks more of a login than the key. */
    boolean limitsLogin() {
        return from != null || needsVerification;
    }

    /** Why it keeps this offer out, or null. */
    @Nullable
    String objection(KeyOffer offer, Instant now) {
        if (hasExpired(now)) {
            return "its line expired at " + expiry;
        }
        if (from != null && !from.admit(offer.from())) {
            return "it may not be used from " + NetUtil.toAddressString(offer.from());
        }
        if (needsTouch && (offer.flags() & Signatures.TOUCHED) == 0) {
            return "the security key was not touched";
        }
        return needsVerification && (offer.flags() & Signatures.VERIFIED) == 0
                ? "the security key checked no PIN or fingerprint"
                : null;
    }
}
