package dev.wirecurses.apps.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.apps.Http;
import dev.wirecurses.server.Protocol;
import dev.wirecurses.server.Refusal;
import dev.wirecurses.server.ServerListener;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private Monitor monitor;

    @BeforeEach
    void start() throws IOException {
        monitor = Monitor.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    }

    @AfterEach
    void stop() {
        monitor.close();
    }

    private Http ask(String request) {
        return Http.ask(monitor.address().getPort(), request);
    }

    @Test
    void itIsHealthyBeforeItIsReady() {
        assertEquals(new Http(200, "ok\n"), ask("GET /health"));
        assertEquals(503, ask("GET /ready").status());
        monitor.readyWhen(() -> true);
        assertEquals(new Http(200, ""), ask("HEAD /ready?from=probe"));
    }

    @Test
    void otherRequestsAreRefused() {
        assertEquals(404, ask("GET /ready/not").status());
        assertEquals(405, ask("POST /metrics").status());
    }

    @Test
    void aRequestThatNeverEndsHoldsNobodyUp() throws IOException {
        try (Socket slow =
                new Socket(monitor.address().getAddress(), monitor.address().getPort())) {
            slow.getOutputStream().write('G');
            assertEquals(200, ask("GET /health").status());
        }
    }

    @Test
    void whatTheServerTellsIsCounted() {
        ServerListener listener = monitor.listener();
        listener.frameSent(Protocol.SSH, 100, 20_000);
        listener.frameSent(Protocol.SSH, 50, 2_000_000);
        listener.frameSkipped(Protocol.TELNET);
        listener.bytesReceived(Protocol.TELNET, 7);
        listener.loggedIn(Protocol.SSH, ServerListener.Login.KEY);
        listener.refused(Protocol.TELNET, Refusal.BANNED);
        listener.memoryBudgeted(1000, () -> 600);

        Http scrape = ask("GET /metrics");
        assertEquals(2, scrape.metric("wirecurses_frames_sent_total{protocol=\"ssh\"}"));
        assertEquals(150, scrape.metric("wirecurses_sent_bytes_total{protocol=\"ssh\"}"));
        assertEquals(1, scrape.metric("wirecurses_frame_seconds_bucket{protocol=\"ssh\",le=\"0.001\"}"));
        assertEquals(1, scrape.metric("wirecurses_frames_skipped_total{protocol=\"telnet\"}"));
        assertEquals(7, scrape.metric("wirecurses_received_bytes_total{protocol=\"telnet\"}"));
        assertEquals(1, scrape.metric("wirecurses_logins_total{method=\"key\",protocol=\"ssh\"}"));
        assertEquals(1, scrape.metric("wirecurses_refusals_total{protocol=\"telnet\",reason=\"banned\"}"));
        assertEquals(0, scrape.metric("wirecurses_refusals_total{protocol=\"ssh\",reason=\"banned\"}"));
        assertEquals(1000, scrape.metric("wirecurses_memory_budget_bytes"));
        assertEquals(600, scrape.metric("wirecurses_memory_used_bytes"));
        assertTrue(scrape.metric("jvm_threads_current") > 0);
    }
}
