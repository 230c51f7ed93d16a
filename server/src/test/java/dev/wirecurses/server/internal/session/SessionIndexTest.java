package dev.wirecurses.server.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.server.internal.access.Identity;
import dev.wirecurses.server.internal.net.Network;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionIndexTest {
    /** The sessions whose addresses or identities have been asked for. */
    private final List<String> touched = new ArrayList<>();

    private Set<String> accounts = Set.of();
    private final SessionIndex index = new SessionIndex(identity -> accounts);

    private ListedSession add(String address, String... behind) {
        ListedSession session = (ListedSession) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ListedSession.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "hashCode" -> address.hashCode();
                    case "equals" -> address.equals(arguments[0].toString());
                    case "toString" -> address;
                    case "address" -> {
                        touched.add(address);
                        yield new InetSocketAddress(Network.parse(address).base(), 22);
                    }
                    default -> {
                        touched.add(address);
                        yield Identity.STRANGER;
                    }
                });
        accounts = Set.of(behind);
        index.add(session);
        return session;
    }

    private Set<String> from(String network) {
        return index.from(Network.parse(network)).stream().map(Object::toString).collect(Collectors.toSet());
    }

    @Test
    void aNetworksSessionsAreFoundWithoutAskingAny() {
        Stream.of("10.0.0.200", "10.0.1.0", "10.0.0.0", "9.255.255.255", "10.0.0.7", "192.0.2.1", "a00::1", "fd00::2")
                .forEach(this::add);
        touched.clear();
        assertEquals(Set.of("10.0.0.0", "10.0.0.7", "10.0.0.200"), from("10.0.0.0/24"));
        assertEquals(Set.of("10.0.0.7"), from("10.0.0.7"));
        assertEquals(Set.of(), from("10.0.0.8"));
        assertEquals(Set.of("192.0.2.1"), from("128.0.0.0/1"));
        assertEquals(Set.of("a00::1", "fd00::2"), from("::/0"));
        assertEquals(6, from("0.0.0.0/0").size());
        assertEquals(List.of(), touched);
    }

    @Test
    void aSessionIsFoundByItsLatestAccountsUntilItIsRemoved() {
        ListedSession guest = add("10.0.0.1");
        ListedSession ada = add("10.0.0.2", "ada", "maker");
        assertEquals(List.of(ada), index.dependingOn(Set.of("ada", "maker", "bob")));

        accounts = Set.of("bob");
        index.update(guest);
        assertEquals(List.of(guest), index.dependingOn(Set.of("bob")));
        assertEquals(List.of(guest, ada), index.all());

        index.remove(guest);
        index.update(guest);
        assertEquals(List.of(), index.dependingOn(Set.of("bob")));
        assertEquals(Set.of("10.0.0.2"), from("10.0.0.0/8"));
        assertEquals(List.of(ada), index.all());
    }
}
