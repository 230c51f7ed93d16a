package dev.wirecurses.server.internal.keys;

import dev.wirecurses.server.internal.net.Network;
import dev.wirecurses.server.internal.text.Wording;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a key may be used from. As with sshd's default, no name is looked up, so only addresses ever match. */
record AddressPatterns(List<AddressPatterns.Entry> entries) {
    /** @param network null for text with wildcards, and for a host's name */
    record Entry(boolean negated, String text, @Nullable Network network) {
        boolean matches(InetAddress address) {
            return network != null ? network.contains(address) : wildcardsMatch(text, NetUtil.toAddressString(address));
        }
    }

    /** Reads the value of {@code from=}, or throws an {@link IllegalArgumentException} that names the fault. */
    static AddressPatterns parse(String list) {
        return new AddressPatterns(
                Stream.of(list.split(",", -1)).map(AddressPatterns::entry).toList());
    }

    /** Reads a certificate's {@code source-address}, which has neither wildcards nor negation. */
    static AddressPatterns networks(String list) {
        AddressPatterns patterns = parse(list);
        if (patterns.entries.stream().anyMatch(entry -> entry.negated() || entry.network() == null)) {
            throw new IllegalArgumentException("\"" + Wording.printable(list) + "\" is not a list of networks");
        }
        return patterns;
    }

    private static Entry entry(String given) {
        boolean negated = given.startsWith("!");
        String text = given.substring(negated ? 1 : 0).toLowerCase(Locale.ROOT);
        if (!text.matches("[\\w.:/*?-]+")) {
            throw new IllegalArgumentException("\"" + Wording.printable(given)
                    + "\" is no address or pattern; put one comma between them, and no space");
        }
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(text.split("/", 2)[0]);
        if (address == null && !text.contains("/")) {
            return new Entry(negated, text, null);
        }
        Network network = Network.parse(text);
        if (!network.base().equals(address)) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" has bits set beyond its length; write " + network + ", or the address alone");
        }
        return new Entry(negated, text, network);
    }

    boolean admit(InetAddress address) {
        List<Entry> matching =
                entries.stream().filter(entry -> entry.matches(address)).toList();
        return !matching.isEmpty() && matching.stream().noneMatch(Entry::negated);
    }

    /** The patterns that no address can match. */
    List<String> hostNames() {
        return entries.stream()
                .filter(entry -> entry.network() == null)
                .map(Entry::text)
                .filter(text -> !text.matches("[0-9.*?]+|[0-9a-f:*?]+"))
                .toList();
    }

    private static boolean wildcardsMatch(String pattern, String text) {
        // Element n says whether the pattern so far matches the text's first n characters.
        boolean[] reached = new boolean[text.length() + 1];
        reached[0] = true;
        for (int at = 0; at < pattern.length(); at++) {
            char wanted = pattern.charAt(at);
            boolean[] next = new boolean[reached.length];
            next[0] = wanted == '*' && reached[0];
            for (int n = 1; n < next.length; n++) {
                next[n] = wanted == '*'
                        ? reached[n] || next[n - 1]
                        : reached[n - 1] && (wanted == '?' || wanted == text.charAt(n - 1));
            }
            reached = next;
        }
        return reached[text.length()];
    }
}
