package dev.wirecurses.server.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.FixedBlockPool;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** An Argon2id hash. It carries its own costs, so those of new hashes can rise while old ones still work. */
public final class PasswordHash {
    static final int MAX_PASSWORD_LENGTH = 1024;

    // OWASP's minimum for Argon2id.
    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final int MAX_MEMORY_KIB = 256 * 1024;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern FORM = Pattern.compile(
            "\\$argon2id\\$v=19\\$m=([1-9]\\d{0,8}),t=([1-9]\\d?),p=([1-9]\\d?)\\$([A-Za-z0-9+/]{11,86})\\$([A-Za-z0-9+/]{22,86})");

    /** Matches no password but costs the same to try, so that timing does not tell which names have accounts. */
    static final PasswordHash DECOY = new PasswordHash(MEMORY_KIB, PASSES, 1, random(SALT_BYTES), random(HASH_BYTES));

    /**
     * A hash's memory outlives young collections, so each login would leave 19 MiB of garbage in the old generation.
     * The next hash takes it over, until a full collection frees it.
     */
    private static WeakReference<BlockPool> spareBlocks = new WeakReference<>(null);

    private final int memoryKib;
    private final int passes;
    private final int lanes;
    private final byte[] salt;
    private final byte[] hash;

    private PasswordHash(int memoryKib, int passes, int lanes, byte[] salt, byte[] hash) {
        this.memoryKib = memoryKib;
        this.passes = passes;
        this.lanes = lanes;
        this.salt = salt;
        this.hash = hash;
    }

    /** Hashes a password with a new salt. */
    public static PasswordHash of(String password) {
        if (password.isEmpty() || password.length() > MAX_PASSWORD_LENGTH) {
            throw new IllegalArgumentException("a password is 1 to " + MAX_PASSWORD_LENGTH + " characters long");
        }
        PasswordHash result = new PasswordHash(MEMORY_KIB, PASSES, 1, random(SALT_BYTES), new byte[HASH_BYTES]);
        result.derive(password, result.hash);
        return result;
    }

    /** Reads the PHC string form, which other Argon2 tools write too. */
    public static PasswordHash parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not an Argon2id hash, which looks like $argon2id$v=19$m=...$...$...");
        }
        int memoryKib = Integer.parseInt(parts.group(1));
        if (memoryKib > MAX_MEMORY_KIB) {
            throw new IllegalArgumentException("checking this hash would take more than 256 MiB");
        }
        return new PasswordHash(
                memoryKib,
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                Base64.getDecoder().decode(parts.group(4)),
                Base64.getDecoder().decode(parts.group(5)));
    }

    /** What checking a password against this takes. */
    long memoryBytes() {
        return memoryKib * 1024L;
    }

    boolean matches(String password) {
        byte[] attempt = new byte[hash.length];
        derive(password, attempt);
        return MessageDigest.isEqual(attempt, hash);
    }

    private void derive(String password, byte[] result) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(memoryKib)
                .withIterations(passes)
                .withParallelism(lanes)
                .withSalt(salt)
                .withBlockPool(blocks())
                .build());
        // Keyboards differ on whether an accented letter is one code point or two.
        generator.generateBytes(
                Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8), result);
    }

    private static synchronized BlockPool blocks() {
        BlockPool pool = spareBlocks.get();
        if (pool == null) {
            pool = new FixedBlockPool(MEMORY_KIB);
            spareBlocks = new WeakReference<>(pool);
        }
        return pool;
    }

    private static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    @Override
    public String toString() {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + memoryKib + ",t=" + passes + ",p=" + lanes + "$" + base64.encodeToString(salt)
                + "$" + base64.encodeToString(hash);
    }
}
