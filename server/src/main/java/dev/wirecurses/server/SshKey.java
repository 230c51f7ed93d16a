package dev.wirecurses.server;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.jspecify.annotations.Nullable;

/** An SSH public key: Ed25519, ECDSA, or RSA of 2048 to 16384 bits. Two are equal when they are the same key. */
public final class SshKey {
    private static final Set<String> TYPES = Set.of(
            "ssh-ed25519",
            "ssh-rsa",
            "ecdsa-sha2-nistp256",
            "ecdsa-sha2-nistp384",
            "ecdsa-sha2-nistp521",
            "sk-ssh-ed25519@openssh.com",
            "sk-ecdsa-sha2-nistp256@openssh.com");
    private static final int MIN_RSA_BITS = 2048;
    private static final int MAX_RSA_BITS = 16384;

    private final String text;

    private SshKey(String text) {
        this.text = text;
    }

    /**
     * Reads a line such as {@code ssh-ed25519 AAAA... comment}, as in a {@code .pub} file. The comment is dropped.
     *
     * @throws IllegalArgumentException with a message fit to show, if it is not a key that the server takes
     */
    public static SshKey parse(String line) {
        String[] fields = line.strip().split("\\s+", 3);
        if (fields.length < 2 || !TYPES.contains(fields[0])) {
            throw new IllegalArgumentException(
                    "not a public key; it should begin with ssh-ed25519, ecdsa-sha2-nistp256 or ssh-rsa");
        }
        PublicKey key;
        try {
            key = PublicKeyEntry.parsePublicKeyEntry(fields[0] + " " + fields[1])
                    .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw new IllegalArgumentException("the " + fields[0] + " key is damaged or cut short; copy it again", e);
        }
        return of(key);
    }

    /**
     * Wraps a key of the JDK's.
     *
     * @throws IllegalArgumentException if it is not a key that the server takes
     */
    public static SshKey of(PublicKey key) {
        String type = KeyUtils.getKeyType(key);
        if (type == null || !TYPES.contains(type)) {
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
