package dev.wirecurses.server.internal.ssh;

import java.util.List;
import java.util.stream.Stream;
import org.apache.sshd.common.OptionalFeature;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.mac.BuiltinMacs;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.server.ServerBuilder;
import org.apache.sshd.server.SshServer;

/** What the server offers in a key exchange. The exchange runs on a loop, which rules out large finite-field groups. */
final class Algorithms {
    private Algorithms() {}

    static void configure(SshServer server, boolean legacy) {
        server.setKeyExchangeFactories(offered(
                        legacy,
                        List.of(
                                BuiltinDHFactories.mlkem768x25519,
                                BuiltinDHFactories.sntrup761x25519,
                                BuiltinDHFactories.sntrup761x25519_openssh,
                                BuiltinDHFactories.curve25519,
                                BuiltinDHFactories.curve25519_libssh,
                                BuiltinDHFactories.ecdhp256,
                                BuiltinDHFactories.ecdhp384,
                                BuiltinDHFactories.ecdhp521),
                        List.of(
                                BuiltinDHFactories.dhg14_256,
                                BuiltinDHFactories.resolveFactory("diffie-hellman-group14-sha1")))
                .stream()
                .map(ServerBuilder.DH2KEX)
                .toList());
        server.setCipherFactories(List.copyOf(offered(
                legacy,
                List.of(
                        BuiltinCiphers.aes128gcm,
                        BuiltinCiphers.aes256gcm,
                        BuiltinCiphers.cc20p1305_openssh,
                        BuiltinCiphers.aes128ctr,
                        BuiltinCiphers.aes192ctr,
                        BuiltinCiphers.aes256ctr),
                List.of(BuiltinCiphers.aes128cbc, BuiltinCiphers.aes256cbc))));
        server.setMacFactories(List.copyOf(offered(
                legacy,
                List.of(
                        BuiltinMacs.hmacsha256etm,
                        BuiltinMacs.hmacsha512etm,
                        BuiltinMacs.hmacsha256,
                        BuiltinMacs.hmacsha512),
                List.of(BuiltinMacs.hmacsha1))));
        server.setSignatureFactories(List.copyOf(offered(
                legacy,
                List.of(
                        BuiltinSignatures.ed25519,
                        BuiltinSignatures.nistp256,
                        BuiltinSignatures.nistp384,
                        BuiltinSignatures.nistp521,
                        BuiltinSignatures.rsaSHA512,
                        BuiltinSignatures.rsaSHA256,
                        BuiltinSignatures.sk_ssh_ed25519,
                        BuiltinSignatures.sk_ecdsa_sha2_nistp256),
                List.of(BuiltinSignatures.rsa))));
        // A connection that may compress has a list of its own.
        server.setCompressionFactories(List.of(BuiltinCompressions.none));
    }

    private static <T extends OptionalFeature> List<T> offered(boolean legacy, List<T> current, List<T> old) {
        return Stream.concat(current.stream(), legacy ? old.stream() : Stream.empty())
                .filter(OptionalFeature::isSupported)
                .toList();
    }
}
