package dev.wirecurses.server.internal.net;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;

/** The addresses that share their first {@code bits} bits with {@code base}. */
public record Network(InetAddress base, int bits) {
    private static final int IPV6_SITE_BITS = 64;

    /** Reads {@code 10.0.0.7}, {@code 10.0.0.0/8} or {@code fd00::/8}. It never looks a name up. */
    public static Network parse(String text) {
        String[] parts = text.strip().split("/", 2);
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
        if (address != null && (parts.length == 1 || parts[1].matches("[0-9]{1,3}"))) {
            int size = address.getAddress().length * Byte.SIZE;
            int bits = parts.length == 1 ? size : Integer.parseInt(parts[1]);
            if (bits <= size) {
                return around(address, bits);
            }
        }
        throw new IllegalArgumentException(
                "\"" + text + "\" is not an IP address or a network; write one like 10.0.0.7 or 10.0.0.0/8");
    }

    /** What limits count as one caller: an IPv4 address, or the /64 that one IPv6 subscriber has to pick from. */
    public static Network ofCaller(InetAddress address) {
        return around(address, address instanceof Inet4Address ? Integer.SIZE : IPV6_SITE_BITS);
    }

    /** As {@link #parse}, but never narrower than {@link #ofCaller}. */
    public static Network parseCallers(String text) {
        Network given = parse(text);
        Network caller = ofCaller(given.base());
        return given.bits() > caller.bits() ? caller : given;
    }

    static Network around(InetAddress address, int bits) {
        byte[] bytes = address.getAddress();
        for (int i = 0; i < bytes.length; i++) {
            int kept = Math.max(0, Math.min(Byte.SIZE, bits - i * Byte.SIZE));
            bytes[i] &= (byte) (0xFF00 >> kept);
        }
        try {
            return new Network(InetAddress.getByAddress(bytes), bits);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("the length came from an address", e);
        }
    }

    public boolean contains(InetAddress address) {
        return around(address, bits).equals(this);
    }

    @Override
    public String toString() {
        String address = NetUtil.toAddressString(base);
        return bits == base.getAddress().length * Byte.SIZE ? address : address + "/" + bits;
    }
}
