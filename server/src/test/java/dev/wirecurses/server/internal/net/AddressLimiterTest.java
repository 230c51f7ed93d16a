package dev.wirecurses.server.internal.net;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressLimiterTest {
    private static final InetAddress CALLER = address(1);

    private long now = Long.MAX_VALUE - 1000;
    private volatile Instant time = Instant.parse("2027-01-01T00:00:00Z");
    private BanList bans;
    private AddressLimiter addresses;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        bans = new BanList(folder, () -> time);
        addresses = new AddressLimiter(
                Limits.DEFAULT.with(Limit.FAILED_LOGINS, 2).with(Limit.CONNECTIONS_PER_MINUTE, 2), bans, () -> now);
    }

    @AfterEach
    void stop() {
        bans.close();
    }

    private static InetAddress address(int number) {
        return Network.parse("10." + (number >> 16) + "." + (number >> 8 & 255) + "." + (number & 255))
                .base();
    }

    private void minutesPass(double minutes) {
        long nanos = (long) (minutes * TimeUnit.MINUTES.toNanos(1));
        now += nanos;
        time = time.plusNanos(nanos);
    }

    @Test
    void aBanRunsItsFullTimeFromTheLastFailureAndThenEnds() {
        addresses.loginFailed(CALLER);
        minutesPass(9);
        addresses.loginFailed(CALLER);
        minutesPass(9.9);
        assertEquals(Refusal.BANNED, addresses.enter(CALLER));
        assertNull(addresses.enter(address(2)));
        minutesPass(0.2);
        addresses.loginFailed(CALLER);
        assertNull(addresses.enter(CALLER));
    }

    @Test
    void wrongPasswordsNeverReplaceAnAdminsBan() {
        Network network = Network.ofCaller(CALLER);
        bans.add(network, true, Duration.ofMinutes(5));
        addresses.loginFailed(CALLER);
        addresses.loginFailed(CALLER);
        assertEquals(List.of(new Ban(network, true, time.plusSeconds(300))), bans.all());
        minutesPass(5);
        assertEquals(List.of(), bans.all());
    }

    @Test
    void anAdminsBanEndsOrIsLifted() {
        Network network = Network.ofCaller(CALLER);
        bans.add(network, true, Duration.ofMinutes(5));
        assertTrue(addresses.isBanned(CALLER));
        minutesPass(5.1);
        assertFalse(addresses.isBanned(CALLER));
        bans.add(network, true, Duration.ofMinutes(5));
        bans.lift(network);
        assertFalse(addresses.isBanned(CALLER));
    }

    @Test
    void bansOfBothKindsOutlastTheServerAndThenEnd() {
        bans.add(Network.parse("10.7.0.0/16"), true, Duration.ofDays(1));
        addresses.loginFailed(CALLER);
        addresses.loginFailed(CALLER);
        stop();
        start();
        assertTrue(addresses.isBanned(CALLER));
        assertTrue(addresses.isBanned(address(7 << 16 | 99)));
        assertFalse(addresses.isBanned(address(8 << 16)));
        minutesPass(11);
        assertFalse(addresses.isBanned(CALLER));
        assertTrue(addresses.isBanned(address(7 << 16)));
    }

    @Test
    void strangersCannotCrowdOutAnAdminsBanOrGrowTheList() {
        bans.add(Network.ofCaller(CALLER), true, Duration.ofMinutes(1));
        for (int i = 2; i < BanList.MAX_AUTOMATIC + 100; i++) {
            addresses.loginFailed(address(i));
            addresses.loginFailed(address(i));
        }
        stop();
        start();
        assertEquals(BanList.MAX_AUTOMATIC + 1, bans.all().size());
        assertTrue(addresses.isBanned(CALLER));
        assertFalse(addresses.isBanned(address(2)));
    }

    @Test
    void theRateAllowsABurstAndRefillsEvenly() {
        assertNull(addresses.enter(CALLER));
        assertNull(addresses.enter(CALLER));
        assertEquals(Refusal.CONNECTION_RATE, addresses.enter(CALLER));
        minutesPass(0.5);
        assertNull(addresses.enter(CALLER));
        assertEquals(Refusal.CONNECTION_RATE, addresses.enter(CALLER));
    }

    @Test
    void whatItRemembersIsBoundedAndFades() {
        for (int i = 0; i < 110_000; i++) {
            addresses.loginFailed(address(i));
        }
        assertTrue(addresses.remembered() <= 100_001);
        minutesPass(11);
        addresses.loginFailed(CALLER);
        assertEquals(1, addresses.remembered());
    }
}
