package dev.wirecurses.server.internal.net;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.Refusal;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class GatekeeperTest {
    private static final InetAddress CALLER = address(1);

    private long now = Long.MAX_VALUE - 1000;
    private final Gatekeeper gatekeeper = new Gatekeeper(
            Limits.DEFAULT.with(Limit.FAILED_LOGINS, 2).with(Limit.CONNECTIONS_PER_MINUTE, 2), () -> now);

    private static InetAddress address(int number) {
        return Network.parse("10." + (number >> 16) + "." + (number >> 8 & 255) + "." + (number & 255))
                .base();
    }

    private void minutesPass(double minutes) {
        now += (long) (minutes * TimeUnit.MINUTES.toNanos(1));
    }

    @Test
    void aBanRunsItsFullTimeFromTheLastFailureAndThenEnds() {
        gatekeeper.loginFailed(CALLER);
        minutesPass(9);
        gatekeeper.loginFailed(CALLER);
        minutesPass(9.9);
        assertEquals(Refusal.BANNED, gatekeeper.enter(CALLER));
        assertNull(gatekeeper.enter(address(2)));
        minutesPass(0.2);
        gatekeeper.loginFailed(CALLER);
        assertNull(gatekeeper.enter(CALLER));
    }

    @Test
    void listsTheLongerBanOfEachAddressUntilItEnds() {
        gatekeeper.ban(CALLER, Duration.ofMinutes(5));
        gatekeeper.loginFailed(CALLER);
        Network network = Network.ofCaller(CALLER);
        assertEquals(List.of(new Gatekeeper.Ban(network, true, Duration.ofMinutes(5))), gatekeeper.bans());
        gatekeeper.loginFailed(CALLER);
        minutesPass(1);
        assertEquals(List.of(new Gatekeeper.Ban(network, false, Duration.ofMinutes(9))), gatekeeper.bans());
        minutesPass(9);
        assertEquals(List.of(), gatekeeper.bans());
    }

    @Test
    void anAdminsBanEndsOrIsLifted() {
        gatekeeper.ban(CALLER, Duration.ofMinutes(5));
        assertTrue(gatekeeper.isBanned(CALLER));
        minutesPass(5.1);
        assertFalse(gatekeeper.isBanned(CALLER));
        gatekeeper.ban(CALLER, Duration.ofMinutes(5));
        gatekeeper.unban(CALLER);
        assertFalse(gatekeeper.isBanned(CALLER));
    }

    @Test
    void theRateAllowsABurstAndRefillsEvenly() {
        assertNull(gatekeeper.enter(CALLER));
        assertNull(gatekeeper.enter(CALLER));
        assertEquals(Refusal.CONNECTION_RATE, gatekeeper.enter(CALLER));
        minutesPass(0.5);
        assertNull(gatekeeper.enter(CALLER));
        assertEquals(Refusal.CONNECTION_RATE, gatekeeper.enter(CALLER));
    }

    @Test
    void whatItRemembersIsBoundedAndFades() {
        for (int i = 0; i < 110_000; i++) {
            gatekeeper.loginFailed(address(i));
        }
        assertTrue(gatekeeper.remembered() <= 100_001);
        minutesPass(11);
        gatekeeper.loginFailed(CALLER);
        assertEquals(1, gatekeeper.remembered());
    }
}
