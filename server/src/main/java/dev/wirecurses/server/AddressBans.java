package dev.wirecurses.server;

import dev.wirecurses.server.internal.net.Ban;
import dev.wirecurses.server.internal.net.BanFile;
import dev.wirecurses.server.internal.net.Network;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The banned addresses, which a server keeps in {@code bans.txt} in its data folder. A server that is running acts on
 * each change at once. An address is given as {@code 192.0.2.7}, or as a network such as {@code 192.0.2.0/24}; an IPv6
 * address stands for its /64. Anything else gives an {@link IllegalArgumentException} with a message fit to show.
 */
public final class AddressBans {
    /**
     * A ban that is in force.
     *
     * @param until empty if it lasts until it is lifted
     * @param byAdmin false if it is for wrong passwords
     */
    public record Entry(String network, Optional<Instant> until, boolean byAdmin) {}

    private final BanFile file;

    private AddressBans(Path dataDirectory) {
        file = new BanFile(dataDirectory, InstantSource.system());
    }

    /** The bans of the server that has this data folder. */
    public static AddressBans in(Path dataDirectory) {
        return new AddressBans(dataDirectory);
    }

    /** The bans in force, in the order in which they end. */
    public List<Entry> list() throws IOException {
        return file.read().bans().values().stream()
                .sorted(Comparator.comparing(Ban::until))
                .map(AddressBans::entry)
                .toList();
    }

    /** The bans in force that cover an address, or the first address of a network. */
    public List<Entry> covering(String network) throws IOException {
        InetAddress address = Network.parse(network).base();
        return list().stream()
                .filter(ban -> Network.parse(ban.network()).contains(address))
                .toList();
    }

    /** One line for each line of the file that is not a ban, and is ignored. */
    public List<String> warnings() throws IOException {
        return file.read().warnings();
    }

    /** Bans an address until the ban is lifted. Its sessions end, except those of admins. */
    public Entry add(String network) throws IOException {
        return add(network, Ban.FOR_EVER);
    }

    /** The same for a time, in place of any earlier ban on it. */
    public Entry add(String network, Duration time) throws IOException {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("a ban needs a time above zero");
        }
        return add(network, Ban.endAfter(Instant.now(), time));
    }

    private Entry add(String network, Instant until) throws IOException {
        Ban ban = new Ban(Network.parseCallers(network), true, until);
        file.edit(bans -> bans.put(ban.network(), ban));
        return entry(ban);
    }

    /** Lifts the ban on exactly this address or network, and returns whether there was one. */
    public boolean remove(String network) throws IOException {
        Network lifted = Network.parseCallers(network);
        if (!file.read().bans().containsKey(lifted)) {
            return false;
        }
        file.edit(bans -> bans.remove(lifted));
        return true;
    }

    private static Entry entry(Ban ban) {
        return new Entry(ban.network().toString(), Optional.of(ban.until()).filter(end -> ban.ends()), ban.byAdmin());
    }
}
