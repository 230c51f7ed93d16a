package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;

/**
 * What a caller shows in order to log in with a key.
 *
 * @param name the name that they connect with
 * @param flags those of their signature, as {@link Signatures#flags} gives them
 */
public record KeyOffer(SshKey key, @Nullable Certificate certificate, String name, InetAddress from, int flags) {
    /** For a log. */
    public String describe() {
        return key.fingerprint() + (certificate == null ? "" : ", " + certificate.describe());
    }
}
