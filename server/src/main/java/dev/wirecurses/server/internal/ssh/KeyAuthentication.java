package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.keys.Certificate;
import dev.wirecurses.server.internal.keys.KeyOffer;
import dev.wirecurses.server.internal.keys.Signatures;
import java.io.IOException;
import java.net.InetAddress;
import java.security.PublicKey;
import java.util.List;
import java.util.function.Predicate;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.server.auth.AbstractUserAuth;
import org.jspecify.annotations.Nullable;

/**
 * One request of the method "publickey" (RFC 4252). MINA's own takes no certificate for a security key or with a forced
 * command, and does not tell what a security key's signature says.
 */
final class KeyAuthentication extends AbstractUserAuth {
    static final String METHOD = "publickey";

    private final InetAddress from;
    private final Predicate<KeyOffer> admits;

    /** @param admits is asked before any signature is checked, and again if a security key's flags fall short */
    KeyAuthentication(InetAddress from, Predicate<KeyOffer> admits) {
        super(METHOD);
        this.from = from;
        this.admits = admits;
    }

    /** Null stands for a key that would do, when the client has only asked. */
    @Override
    protected @Nullable Boolean doAuth(Buffer request, boolean first) throws IOException {
        if (!first) {
            return false;
        }
        boolean signed = request.getBoolean();
        String algorithm = request.getString();
        byte[] offered = request.getBytes();
        Certificate certificate;
        PublicKey publicKey;
        SshKey key;
        try {
            certificate = Certificate.isCertificateType(algorithm) ? Certificate.read(offered) : null;
            publicKey = certificate == null ? Signatures.readKey(offered) : certificate.publicKey();
            key = SshKey.of(publicKey);
        } catch (IOException | RuntimeException unsupported) {
            return false;
        }
        List<String> algorithms = getServerSession().getSignatureFactoriesNames();
        KeyOffer best = new KeyOffer(key, certificate, getUsername(), from, Signatures.TOUCHED | Signatures.VERIFIED);
        // Some clients name an RSA certificate by its type, whichever hash they then sign with.
        if ((certificate == null && !algorithms.contains(algorithm))
                || !admits.test(best)
                || (certificate != null && !certificate.isSigned())) {
            return false;
        }
        if (!signed) {
            Buffer answer = getServerSession().createBuffer(SshConstants.SSH_MSG_USERAUTH_PK_OK);
            answer.putString(algorithm);
            answer.putBytes(offered);
            getServerSession().writePacket(answer);
            return null;
        }
        byte[] signature = request.getBytes();
        if (!algorithms.contains(Signatures.algorithmOf(signature))
                || !Signatures.verify(publicKey, signedPart(algorithm, offered), signature)) {
            return false;
        }
        int flags = Signatures.flags(signature);
        return flags == best.flags() || admits.test(new KeyOffer(key, certificate, getUsername(), from, flags));
    }

    private byte[] signedPart(String algorithm, byte[] offered) {
        Buffer message = new ByteArrayBuffer();
        message.putBytes(getServerSession().getSessionId());
        message.putByte(SshConstants.SSH_MSG_USERAUTH_REQUEST);
        message.putString(getUsername());
        message.putString(getService());
        message.putString(METHOD);
        message.putBoolean(true);
        message.putString(algorithm);
        message.putBytes(offered);
        return message.getCompactData();
    }
}
