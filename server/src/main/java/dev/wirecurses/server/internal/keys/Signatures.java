package dev.wirecurses.server.internal.keys;

import java.io.IOException;
import java.security.PublicKey;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.u2f.SkED25519PublicKey;
import org.apache.sshd.common.config.keys.u2f.SkEcdsaPublicKey;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** SSH's signatures in their wire form. MINA does the mathematics. */
public final class Signatures {
    /** A security key's flag that it was touched. */
    public static final int TOUCHED = 0x01;
    /** Its flag that it checked a PIN or a fingerprint. */
    public static final int VERIFIED = 0x04;

    private Signatures() {}

    /** Reads a plain key's wire form. */
    public static PublicKey readKey(byte[] bytes) throws IOException {
        if (Certificate.isCertificateType(algorithmOf(bytes))) {
            throw new IOException("a certificate stands in place of a key");
        }
        return new ByteArrayBuffer(bytes).getRawPublicKey();
    }

    /** The name with which a signature or a key begins, or "". */
    public static String algorithmOf(byte[] bytes) {
        try {
            return new ByteArrayBuffer(bytes).getString();
        } catch (RuntimeException cutShort) {
            return "";
        }
    }

    /** Whether the key made this signature, whatever a security key's flags are. */
    public static boolean verify(PublicKey key, byte[] message, byte[] signature) {
        String algorithm = algorithmOf(signature);
        BuiltinSignatures factory = BuiltinSignatures.fromFactoryName(algorithm);
        if (factory == null || !KeyUtils.getKeyType(key).equals(KeyUtils.getCanonicalKeyType(algorithm))) {
            return false;
        }
        try {
            Signature verifier = factory.create();
            verifier.initVerifier(null, withAnyFlags(key));
            verifier.update(null, message);
            return verifier.verify(null, signature);
        } catch (Exception damaged) {
            return false;
        }
    }

    private static PublicKey withAnyFlags(PublicKey key) {
        if (key instanceof SkED25519PublicKey edwards) {
            return new SkED25519PublicKey(edwards.getAppName(), true, false, edwards.getDelegatePublicKey());
        }
        return key instanceof SkEcdsaPublicKey curve
                ? new SkEcdsaPublicKey(curve.getAppName(), true, false, curve.getDelegatePublicKey())
                : key;
    }

    /** The flags in a signature that has been verified. As in sshd, other keys are asked for neither. */
    public static int flags(byte[] signature) {
        Buffer fields = new ByteArrayBuffer(signature);
        if (!fields.getString().startsWith("sk-")) {
            return TOUCHED | VERIFIED;
        }
        fields.getBytes();
        return fields.getUByte();
    }
}
