package dev.wirecurses.server.internal.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wirecurses.server.internal.text.Wording;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** Reads the key revocation list that {@code ssh-keygen -k} makes, in the format of OpenSSH's PROTOCOL.krl. */
final class KrlReader {
    private static final byte[] MAGIC = "SSHKRL".getBytes(US_ASCII);
    private static final int VERSION = 1;

    private static final int CERTIFICATES = 1;
    private static final int KEYS = 2;
    private static final int SHA1_HASHES = 3;
    private static final int SIGNATURE = 4;
    private static final int SHA256_HASHES = 5;
    private static final int EXTENSION = 255;

    private static final int SERIAL_LIST = 0x20;
    private static final int SERIAL_RANGE = 0x21;
    private static final int SERIAL_BITMAP = 0x22;
    private static final int IDS = 0x23;
    private static final int CERTIFICATE_EXTENSION = 0x39;

    private KrlReader() {}

    static boolean isKrl(byte[] bytes) {
        return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
    }

    /** @throws IllegalArgumentException if any of it cannot be understood */
    static Revocations read(byte[] bytes) {
        try {
            return readSections(new ByteArrayBuffer(bytes));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "the revocation list is damaged, or of a later kind: " + Wording.reason(e), e);
        }
    }

    private static Revocations readSections(Buffer file) {
        // The rest of the magic number, which a conversion of line ends would change.
        file.rpos(MAGIC.length);
        if (file.getByte() != '\n' || file.getByte() != 0 || file.getInt() != VERSION) {
            throw new IllegalArgumentException("its header is unknown");
        }
        // Its own version, its date, flags, a reserved field and a comment.
        file.getRawBytes(new byte[3 * Long.BYTES]);
        file.getBytes();
        file.getBytes();
        Revocations revoked = new Revocations();
        while (file.available() > 0) {
            int type = file.getUByte();
            Buffer section = new ByteArrayBuffer(file.getBytes());
            switch (type) {
                case CERTIFICATES -> readCertificates(section, revoked);
                case KEYS -> each(section, key -> revoked.addFingerprint(Revocations.fingerprint(key.getBytes())));
                case SHA1_HASHES -> each(section, hash -> revoked.addSha1(hash.getBytes()));
                case SHA256_HASHES -> each(section, hash -> revoked.addSha256(hash.getBytes()));
                case SIGNATURE -> file.getBytes();
                case EXTENSION -> checkExtension(section);
                default -> throw unknown(type);
            }
        }
        return revoked;
    }

    private static void readCertificates(Buffer section, Revocations revoked) {
        byte[] authority = section.getBytes();
        Revocations.Issued issued = revoked.issuedBy(
                authority.length == 0 ? Revocations.ANY_AUTHORITY : Revocations.fingerprint(authority));
        section.getBytes();
        while (section.available() > 0) {
            int type = section.getUByte();
            Buffer part = new ByteArrayBuffer(section.getBytes());
            switch (type) {
                case SERIAL_LIST -> each(part, list -> issued.addSerials(list.getLong(), BigInteger.ONE));
                case SERIAL_RANGE -> issued.addSerials(part.getLong(), part.getLong());
                case SERIAL_BITMAP -> issued.addSerials(part.getLong(), new BigInteger(1, part.getBytes()));
                case IDS -> each(part, list -> issued.addId(list.getString()));
                case CERTIFICATE_EXTENSION -> checkExtension(part);
                default -> throw unknown(type);
            }
        }
    }

    private static void each(Buffer list, Consumer<Buffer> readOne) {
        while (list.available() > 0) {
            readOne.accept(list);
        }
    }

    private static void checkExtension(Buffer extension) {
        String name = extension.getString();
        if (extension.getBoolean()) {
            throw new IllegalArgumentException("it needs the extension " + Wording.printable(name));
        }
    }

    private static IllegalArgumentException unknown(int type) {
        return new IllegalArgumentException("it has a section of type " + type);
    }
}
