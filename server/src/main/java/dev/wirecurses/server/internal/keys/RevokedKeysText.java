package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import dev.wirecurses.server.internal.text.TextFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads revoked keys in any form that a key file takes, and also as certificates and as fingerprints. */
final class RevokedKeysText {
    private static final Pattern FINGERPRINT =
            Pattern.compile("(?:hash: ?|\\d+ )?(SHA256:[A-Za-z0-9+/]{43})=?(?: .*)?");
    private static final Pattern FOR_SSH_KEYGEN = Pattern.compile("(?i)(?:serial|id|hash|sha1|sha256|md5):.*");

    private RevokedKeysText() {}

    /** @throws IllegalArgumentException with the line's number, since what it should revoke would otherwise get in */
    static Revocations read(byte[] bytes) {
        Revocations revoked = new Revocations();
        List<String> others = new ArrayList<>();
        for (String line : TextFile.decode(bytes).lines().map(KeyText::tidy).toList()) {
            Matcher fingerprint = FINGERPRINT.matcher(line);
            if (fingerprint.matches()) {
                revoked.addFingerprint(fingerprint.group(1));
            } else if (FOR_SSH_KEYGEN.matcher(line).matches()) {
                throw new IllegalArgumentException("line " + (others.size() + 1) + " is no key or SHA256 fingerprint;"
                        + " to revoke by serial or id, make a list with ssh-keygen -k");
            }
            others.add(fingerprint.matches() ? "#" : line);
        }
        for (KeyEntry entry : KeyEntry.split(String.join("\n", others))) {
            try {
                add(KeyOptionsText.split(entry.text()).rest(), revoked);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + entry.number() + ": " + e.getMessage(), e);
            }
        }
        return revoked;
    }

    private static void add(String text, Revocations revoked) {
        String[] words = text.split("\\s", 3);
        try {
            // As in sshd, a certificate here revokes its key.
            SshKey key = Certificate.isCertificateType(words[0]) && words.length > 1
                    ? Certificate.parse(words[1]).key()
                    : KeyText.read(text).key();
            revoked.addFingerprint(key.fingerprint());
        } catch (IllegalArgumentException e) {
            // A key that is whole but too weak or too old could never get in anyway.
            if (words.length < 2 || !isWholeKey(words[0], words[1])) {
                throw e;
            }
        }
    }

    private static boolean isWholeKey(String type, String base64) {
        try {
            byte[] wire = Base64.getDecoder().decode(base64);
            ByteBuffer fields = ByteBuffer.wrap(wire);
            int count = 0;
            for (; fields.hasRemaining(); count++) {
                int length = fields.getInt();
                fields.position(Math.addExact(fields.position(), length < 0 ? wire.length : length));
            }
            return Signatures.algorithmOf(wire).equals(type)
                    && count == (type.equals("ssh-dss") ? 5 : 3)
                    && (type.equals("ssh-dss") || type.equals("ssh-rsa"));
        } catch (RuntimeException damaged) {
            return false;
        }
    }
}
