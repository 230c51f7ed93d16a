package dev.wirecurses.server.internal.ssh;

import dev.wirecurses.server.ServerException;
import dev.wirecurses.server.internal.config.DataDirectory;
import dev.wirecurses.server.internal.text.TextFile;
import dev.wirecurses.server.internal.text.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.loader.openssh.OpenSSHKeyPairResourceParser;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.bouncycastle.crypto.params.RSAKeyParameters;

/** The server's keys, made once and kept in OpenSSH's format under OpenSSH's file names. */
public final class HostKeys {
    private enum Kind {
        ED25519(KeyPairProvider.SSH_ED25519, 256, BuiltinSignatures.ed25519),
        ECDSA(KeyPairProvider.ECDSA_SHA2_NISTP256, 256, BuiltinSignatures.nistp256),
        RSA(KeyPairProvider.SSH_RSA, 3072, BuiltinSignatures.rsaSHA256);

        private final String type;
        private final int bits;
        private final BuiltinSignatures signatures;

        Kind(String type, int bits, BuiltinSignatures signatures) {
            this.type = type;
            this.bits = bits;
            this.signatures = signatures;
        }

        Path fileIn(Path directory) {
            return directory.resolve("ssh_host_" + name().toLowerCase(Locale.ROOT) + "_key");
        }
    }

    private HostKeys() {}

    /** Throws if a key that exists is damaged. */
    public static void check(Path directory) {
        for (Kind kind : Kind.values()) {
            if (exists(kind.fileIn(directory))) {
                load(kind, kind.fileIn(directory));
            }
        }
    }

    /** Makes the keys that are missing. A damaged one is an error: a new key would look like an attack to every caller. */
    public static List<KeyPair> loadOrCreate(Path directory) {
        List<KeyPair> keys = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Path file = kind.fileIn(directory);
            if (!exists(file)) {
                create(kind, DataDirectory.ensure(directory), file);
            }
            keys.add(load(kind, file));
        }
        return keys;
    }

    // A link that leads nowhere, as to a volume that is not mounted, is a key that is damaged and not one that is
    // missing.
    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void create(Kind kind, Path directory, Path file) {
        try {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
                    KeyUtils.generateKeyPair(kind.type, kind.bits), "", null, text);
            Path draft =
                    Files.createTempFile(directory, ".key", ".tmp", DataDirectory.permissions(directory, "rw-------"));
            try {
                Files.write(draft, text.toByteArray(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                publish(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | GeneralSecurityException e) {
            throw new ServerException("cannot write the host key " + file + ": " + Wording.reason(e), e);
        }
    }

    // Unlike a rename, a link fails if the name is taken, so nodes that start together on one folder agree on a key.
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
            if (!exists(file)) {
                Files.move(draft, file);
            }
        }
    }

    private static KeyPair load(Kind kind, Path file) {
        String text;
        try {
            text = TextFile.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new ServerException("cannot read the host key " + file + ": " + Wording.reason(e), e);
        }
        if (kind == Kind.RSA) {
            skipPrimalityTest(text);
        }
        try {
            KeyPair key = SecurityUtils.getKeyPairResourceParser()
                    .loadKeyPairs(null, NamedResource.ofName(file.toString()), null, text)
                    .iterator()
                    .next();
            proveWhole(kind, key);
            return key;
        } catch (Exception e) {
            throw new ServerException(
                    "the host key " + file + " is damaged or has a passphrase; restore it from a backup,"
                            + " or delete it to get a new one, which every caller's client will warn about",
                    e);
        }
    }

    /**
     * Bouncy Castle tests that each modulus it has not met is no prime, which takes a cold JVM a quarter of a second.
     * {@link #proveWhole} says more about a key of our own, so this introduces its modulus as one that needs no test.
     */
    private static void skipPrimalityTest(String text) {
        try {
            Buffer file = new ByteArrayBuffer(Base64.getMimeDecoder().decode(text.replaceAll("-----.*-----", "")));
            // The magic, then the cipher, the key derivation and its options, and the number of keys.
            file.rpos(OpenSSHKeyPairResourceParser.AUTH_MAGIC.length() + 1);
            for (int field = 0; field < 3; field++) {
                file.getBytes();
            }
            file.getInt();
            Buffer key = new ByteArrayBuffer(file.getBytes());
            if (key.getString().equals(KeyPairProvider.SSH_RSA)) {
                BigInteger exponent = key.getMPInt();
                RSAKeyParameters unused = new RSAKeyParameters(false, key.getMPInt(), exponent, true);
            }
        } catch (RuntimeException anotherFormatOrDamaged) {
            // The parser decides which.
        }
    }

    // A flipped bit can leave a file that parses, with halves that no longer belong together.
    private static void proveWhole(Kind kind, KeyPair key) throws Exception {
        byte[] message = {1};
        Signature signer = kind.signatures.create();
        signer.initSigner(null, key.getPrivate());
        signer.update(null, message);
        Signature verifier = kind.signatures.create();
        verifier.initVerifier(null, key.getPublic());
        verifier.update(null, message);
        if (!verifier.verify(null, signer.sign(null))) {
            throw new SignatureException("the private and public halves differ");
        }
    }
}
