package dev.wirecurses.server.internal.admin;

import java.net.InetAddress;
import java.util.HexFormat;

/** Addresses in tables. */
final class AddressOrder {
    private AddressOrder() {}

    /** Text that sorts as the addresses do: by number, and IPv4 first. */
    static String sortKey(InetAddress address) {
        byte[] bytes = address.getAddress();
        return (char) bytes.length + HexFormat.of().formatHex(bytes);
    }
}
