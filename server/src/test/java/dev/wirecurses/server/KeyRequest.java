package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.KeyPair;
import java.security.MessageDigest;
import java.util.Base64;
import org.apache.sshd.client.auth.AbstractUserAuth;
import org.apache.sshd.client.auth.UserAuth;
import org.apache.sshd.client.auth.UserAuthFactory;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/**
 * One signed request to log in with an Ed25519 key, made field by field. It can show a certificate, and it can sign as a
 * security key does, by OpenSSH's PROTOCOL.u2f.
 *
 * @param shown the line of a public key or a certificate
 * @param flags what a security key would say of touch and PIN
 */
record KeyRequest(String shown, KeyPair signer, int flags) implements UserAuthFactory {
    private static final String SECURITY_KEY = "sk-ssh-ed25519@openssh.com";
    private static final String APPLICATION = "ssh:";

    /** The line that this key would have if it were in a security key. */
    static String asSecurityKey(KeyPair pair) {
        Buffer plain = new ByteArrayBuffer(data(SshCaller.publicHalf(pair).toString()));
        plain.getString();
        Buffer key = new ByteArrayBuffer();
        key.putString(SECURITY_KEY);
        key.putBytes(plain.getBytes());
        key.putString(APPLICATION);
        return SECURITY_KEY + " " + Base64.getEncoder().encodeToString(key.getCompactData());
    }

    static byte[] data(String line) {
        return Base64.getDecoder().decode(line.strip().split(" ", 3)[1]);
    }

    @Override
    public String getName() {
        return "publickey";
    }

    @Override
    public UserAuth createUserAuth(ClientSession client) {
        return new AbstractUserAuth(getName()) {
            private boolean sent;

            @Override
            protected boolean sendAuthDataRequest(ClientSession session, String service) throws Exception {
                if (sent) {
                    return false;
                }
                sent = true;
                Buffer signed = new ByteArrayBuffer();
                signed.putBytes(session.getSessionId());
                signed.putByte(SshConstants.SSH_MSG_USERAUTH_REQUEST);
                Buffer packet = session.createBuffer(SshConstants.SSH_MSG_USERAUTH_REQUEST);
                for (Buffer fields : new Buffer[] {signed, packet}) {
                    fields.putString(session.getUsername());
                    fields.putString(service);
                    fields.putString(getName());
                    fields.putBoolean(true);
                    fields.putString(shown.split(" ", 2)[0]);
                    fields.putBytes(data(shown));
                }
                packet.putBytes(sign(signed.getCompactData()));
                session.writePacket(packet);
                return true;
            }

            @Override
            protected boolean processAuthDataRequest(ClientSession session, String service, Buffer buffer) {
                return false;
            }
        };
    }

    private byte[] sign(byte[] message) throws Exception {
        boolean securityKey = shown.startsWith("sk-");
        byte[] flagsAndCounter = {(byte) flags, 0, 0, 0, 7};
        Signature signature = BuiltinSignatures.ed25519.create();
        signature.initSigner(null, signer.getPrivate());
        if (securityKey) {
            MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
            signature.update(null, sha256.digest(APPLICATION.getBytes(UTF_8)));
            signature.update(null, flagsAndCounter);
            signature.update(null, sha256.digest(message));
        } else {
            signature.update(null, message);
        }
        Buffer wire = new ByteArrayBuffer();
        wire.putString(securityKey ? SECURITY_KEY : "ssh-ed25519");
        wire.putBytes(signature.sign(null));
        wire.putRawBytes(securityKey ? flagsAndCounter : new byte[0]);
        return wire.getCompactData();
    }
}
