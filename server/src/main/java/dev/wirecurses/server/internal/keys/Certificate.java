package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.Wording;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.common.util.buffer.keys.BufferPublicKeyParser;
import org.jspecify.annotations.Nullable;

/** An OpenSSH certificate, in the format of its PROTOCOL.certkeys. MINA's own reader lacks those for security keys. */
public final class Certificate {
    private static final String SUFFIX = "-cert-v01@openssh.com";
    private static final int MAX_BYTES = 16 * 1024;
    private static final int USER = 1;
    private static final Set<String> KNOWN_OPTIONS = Set.of("force-command", "source-address", "verify-required");

    private final byte[] bytes;
    private final PublicKey publicKey;
    private final SshKey key;
    private final long serial;
    private final int type;
    private final String id;
    private final List<String> principals;
    private final long validAfter;
    private final long validBefore;
    private final Map<String, String> criticalOptions;
    private final Set<String> extensions;
    private final PublicKey signer;
    private final SshKey authority;
    private final int signedLength;
    private final byte[] signature;

    private Certificate(byte[] bytes) throws IOException, GeneralSecurityException {
        this.bytes = bytes;
        Buffer fields = new ByteArrayBuffer(bytes);
        String name = fields.getString();
        if (!isCertificateType(name)) {
            throw new IllegalArgumentException("it is of the type " + Wording.printable(name));
        }
        fields.getBytes();
        publicKey = BufferPublicKeyParser.DEFAULT.getRawPublicKey(withoutSuffix(name), fields);
        key = SshKey.of(publicKey);
        serial = fields.getLong();
        type = fields.getInt();
        id = fields.getString();
        principals = List.copyOf(new ByteArrayBuffer(fields.getBytes()).getStringList(false));
        validAfter = fields.getLong();
        validBefore = fields.getLong();
        criticalOptions = readOptions(fields.getBytes());
        extensions = readOptions(fields.getBytes()).keySet();
        fields.getBytes();
        signer = Signatures.readKey(fields.getBytes());
        authority = SshKey.of(signer);
        signedLength = fields.rpos();
        signature = fields.getBytes();
        if (fields.available() > 0) {
            throw new IllegalArgumentException("something follows its signature");
        }
    }

    /** Reads the wire form, or throws an {@link IllegalArgumentException}. It does not check the signature. */
    public static Certificate read(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException("the certificate is larger than " + MAX_BYTES + " bytes");
        }
        try {
            return new Certificate(bytes.clone());
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw new IllegalArgumentException("the certificate cannot be read: " + Wording.reason(e), e);
        }
    }

    /** Reads what {@link #toString} gives. */
    public static Certificate parse(String base64) {
        return read(Base64.getDecoder().decode(base64));
    }

    public static boolean isCertificateType(String name) {
        return name.endsWith(SUFFIX);
    }

    /** The name of a key type or a signature algorithm, given that name or the one of its certificate form. */
    public static String withoutSuffix(String name) {
        return name.replace(SUFFIX, name.startsWith("sk-") ? "@openssh.com" : "");
    }

    /** The values of the options that mean nothing here are not looked into. */
    private static Map<String, String> readOptions(byte[] bytes) {
        Map<String, String> options = new HashMap<>();
        for (Buffer fields = new ByteArrayBuffer(bytes); fields.available() > 0; ) {
            String name = fields.getString();
            Buffer data = new ByteArrayBuffer(fields.getBytes());
            boolean hasText = name.equals("force-command") || name.equals("source-address");
            if (options.put(name, hasText ? data.getString() : "") != null && hasText) {
                throw new IllegalArgumentException("it has the option " + name + " twice");
            }
        }
        return Map.copyOf(options);
    }

    public PublicKey publicKey() {
        return publicKey;
    }

    public SshKey key() {
        return key;
    }

    SshKey authority() {
        return authority;
    }

    long serial() {
        return serial;
    }

    String id() {
        return id;
    }

    List<String> principals() {
        return principals;
    }

    /** Whether one authority has vouched for the same principals in both, as it does when it renews a certificate. */
    public boolean isForSameHolder(Certificate other) {
        return authority.equals(other.authority) && Set.copyOf(principals).equals(Set.copyOf(other.principals));
    }

    /** As by OpenSSH's default, an authority may not sign with SHA-1. */
    public boolean isSigned() {
        return !Signatures.algorithmOf(signature).equals("ssh-rsa")
                && Signatures.verify(signer, Arrays.copyOf(bytes, signedLength), signature);
    }

    /** Why it lets nobody in, whoever signed it, or null. */
    @Nullable
    String fault(Instant now) {
        if (type != USER) {
            return "it is not a user's certificate";
        }
        if (Long.compareUnsigned(now.getEpochSecond(), validAfter) < 0) {
            return "it is not valid yet";
        }
        if (Long.compareUnsigned(now.getEpochSecond(), validBefore) >= 0) {
            return "it has expired";
        }
        if (principals.isEmpty()) {
            return "it names no principal";
        }
        return criticalOptions.keySet().stream()
                .filter(option -> !KNOWN_OPTIONS.contains(option))
                .findFirst()
                .map(option -> "its critical option \"" + Wording.printable(option) + "\" is unknown")
                .orElse(null);
    }

    /** What it restricts, in the terms of a key file. Throws an {@link IllegalArgumentException} at a bad address. */
    KeyOptions options() {
        String sources = criticalOptions.get("source-address");
        return new KeyOptions(
                false,
                Set.of(),
                sources == null ? null : AddressPatterns.networks(sources),
                Instant.MAX,
                criticalOptions.get("force-command"),
                extensions.contains("permit-pty"),
                !extensions.contains("no-touch-required"),
                criticalOptions.containsKey("verify-required"));
    }

    /** For a log. */
    public String describe() {
        return "certificate \""
                + Wording.printable(id, 200).replace("\\", "\\\\").replace("\"", "\\\"") + "\" serial "
                + Long.toUnsignedString(serial) + " from the authority " + authority.fingerprint();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Certificate that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** The wire form in Base64. */
    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
