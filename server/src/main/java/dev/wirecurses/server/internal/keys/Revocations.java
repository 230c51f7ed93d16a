package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.SshKey;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Revoked keys and certificates. A reader fills it in, and after that it is only asked. */
final class Revocations {
    /** In place of an authority's fingerprint. */
    static final String ANY_AUTHORITY = "";

    private static final String SHA256 = "SHA256";
    private static final String SHA1 = "SHA1";

    private final Set<String> fingerprints = new HashSet<>();
    private final Map<String, Issued> byAuthority = new HashMap<>();

    /** The revoked among the certificates of one authority. Serial numbers are unsigned. */
    static final class Issued {
        private final Set<String> ids = new HashSet<>();
        /** From the first serial of each range to its last. They do not overlap. */
        private final NavigableMap<Long, Long> ranges = new TreeMap<>(Long::compareUnsigned);

        void addId(String id) {
            ids.add(id);
        }

        void addSerials(long first, long last) {
            long start = first;
            long end = last;
            Map.Entry<Long, Long> other = ranges.floorEntry(last);
            while (other != null && Long.compareUnsigned(other.getValue(), first) >= 0) {
                start = Long.compareUnsigned(other.getKey(), start) < 0 ? other.getKey() : start;
                end = Long.compareUnsigned(other.getValue(), end) > 0 ? other.getValue() : end;
                ranges.remove(other.getKey());
                other = ranges.floorEntry(last);
            }
            ranges.put(start, end);
        }

        void addSerials(long offset, BigInteger bitmap) {
            for (int bit = 0; bit < bitmap.bitLength(); bit++) {
                int first = bit;
                while (bitmap.testBit(bit)) {
                    bit++;
                }
                if (bit > first) {
                    addSerials(offset + first, offset + bit - 1);
                }
            }
        }

        private boolean has(Certificate certificate) {
            Map.Entry<Long, Long> range = ranges.floorEntry(certificate.serial());
            return ids.contains(certificate.id())
                    || (range != null && Long.compareUnsigned(certificate.serial(), range.getValue()) <= 0);
        }
    }

    /** The fingerprint of a key's wire form. */
    static String fingerprint(byte[] key) {
        return hashed(SHA256, key);
    }

    private static String hashed(String algorithm, byte[] key) {
        try {
            return named(
                    algorithm,
                    MessageDigest.getInstance(algorithm.replace("SHA", "SHA-")).digest(key));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has " + algorithm, e);
        }
    }

    private static String named(String algorithm, byte[] hash) {
        return algorithm + ":" + Base64.getEncoder().withoutPadding().encodeToString(hash);
    }

    void addFingerprint(String fingerprint) {
        fingerprints.add(fingerprint);
    }

    void addSha1(byte[] hash) {
        fingerprints.add(named(SHA1, hash));
    }

    void addSha256(byte[] hash) {
        fingerprints.add(named(SHA256, hash));
    }

    Issued issuedBy(String authority) {
        return byAuthority.computeIfAbsent(authority, same -> new Issued());
    }

    boolean has(SshKey key) {
        if (fingerprints.isEmpty()) {
            return false;
        }
        byte[] wire = Base64.getDecoder().decode(key.toString().split(" ", 2)[1]);
        return Stream.of(SHA256, SHA1).anyMatch(algorithm -> fingerprints.contains(hashed(algorithm, wire)));
    }

    /** Whether it is revoked itself, or its authority is. */
    boolean has(Certificate certificate) {
        return has(certificate.authority())
                || Stream.of(ANY_AUTHORITY, certificate.authority().fingerprint())
                        .map(byAuthority::get)
                        .anyMatch(issued -> issued != null && issued.has(certificate));
    }
}
