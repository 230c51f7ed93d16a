package dev.wirecurses.server;

import dev.wirecurses.server.internal.keys.KeyText;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.jspecify.annotations.Nullable;

/** An SSH public key: Ed25519, ECDSA, or RSA of 2048 to 16384 bits. Two are equal when they are the same key. */
public final class SshKey {
    private static final int MIN_RSA_BITS = 2048;
    private static final int MAX_RSA_BITS = 16384;

    private final String text;

    private SshKey(String text) {
        this.text = text;
    }

    /**
     * Reads a line such as {@code ssh-ed25519 AAAA... comment}, as in a {@code .pub} file. The comment is dropped.
     * The line may have been wrapped. The form of RFC 4716, which PuTTY saves and which begins with
     * {@code ---- BEGIN SSH2 PUBLIC KEY ----}, is read too.
     *
     * @throws IllegalArgumentException with a message fit to show, if it is not a key that the server takes
     */
    public static SshKey parse(String line) {
        return KeyText.read(line).key();
    }

    /**
     * Wraps a key of the JDK's.
     *
     * @throws IllegalArgumentException if it is not a key that the server takes
     */
    public static SshKey of(PublicKey key) {
        String type = KeyUtils.getKeyType(key);
        if (type == null || !KeyText.TYPES.contains(type)) {
            throw new IllegalArgumentException("keys of type " + type + " are not supported");
        }
        if (key instanceof RSAPublicKey rsa) {
            int bits = rsa.getModulus().bitLength();
            if (bits < MIN_RSA_BITS || bits > MAX_RSA_BITS) {
                throw new IllegalArgumentException(
                        "an RSA key needs " + MIN_RSA_BITS + " to " + MAX_RSA_BITS + " bits, and this one has " + bits);
            }
        }
        return new SshKey(PublicKeyEntry.toString(key));
    }

    /** The fingerprint as {@code ssh-keygen -l} shows it: {@code SHA256:...}. */
    public String fingerprint() {
        byte[] blob = Base64.getDecoder().decode(text.substring(text.indexOf(' ') + 1));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(blob);
            return "SHA256:" + Base64.getEncoder().withoutPadding().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SshKey key && text.equals(key.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The type, a space and the key in Base64: the form to store, which {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
