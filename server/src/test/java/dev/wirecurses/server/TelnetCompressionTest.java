package dev.wirecurses.server;

import static dev.wirecurses.server.CompressingTelnetClient.DO;
import static dev.wirecurses.server.CompressingTelnetClient.DONT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.testing.Await;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TelnetCompressionTest extends CompressionTestBase {
    private CompressingTelnetClient call(String term) throws IOException {
        return call(term, "");
    }

    private CompressingTelnetClient call(String term, String firstBytes) throws IOException {
        return test.closing(new CompressingTelnetClient(test.port(Protocol.TELNET), term, firstBytes));
    }

    @Test
    void framesAreCompressedAndPacedByTheirSizeOnTheWireAndTheStreamEndsInOrder() throws Exception {
        test.start(builder());
        CompressingTelnetClient client = call("xterm-256color");
        turnPages(client, 0);
        Client refusing = test.call(Protocol.TELNET);
        turnPages(refusing, 0);
        assertEquals(refusing.screen(), client.screen());
        refusing.hangUp();

        client.send("q");
        client.awaitEnd();
        client.assertRestored();
        assertEquals("WILL SB", client.said());
        assertEquals(1, client.streamsEnded);
        assertTrue(client.wireBytes < PLAIN_BYTES / 4, "bytes: " + client.wireBytes);
        assertTrue(client.marks > 2 && client.marks < TURNS / 2, "marks: " + client.marks);
    }

    @Test
    void aClientMayStopAndStartAgainInMidStream() throws Exception {
        test.start(builder());
        CompressingTelnetClient client = call("xterm-256color");
        turnPages(client, 0);
        long held = used.getAsLong();
        client.send(DO + DONT + DONT);
        client.await("the end of the stream", () -> client.said().endsWith("WONT"));
        assertEquals(1, client.streamsEnded);
        assertMemoryIsAbout(held - Footprint.COMPRESSOR);
        turnPages(client, TURNS);
        assertTrue(client.wireBytes > PLAIN_BYTES);

        client.send(DO);
        turnPages(client, 2 * TURNS);
        assertEquals("WILL SB WONT WILL SB", client.said());
        client.hangUp();
        Await.until("the compressor to be freed", () -> used.getAsLong() < Footprint.COMPRESSOR);
    }

    @Test
    void aClientThatKeepsChangingItsMindIsRefusedAndGoesOn() throws Exception {
        test.start(builder());
        CompressingTelnetClient client = call("xterm-256color");
        client.awaitText("page 0;");
        client.send((DONT + DO).repeat(100));
        turnPages(client, 0);
        assertEquals(16, client.streamsEnded);
        assertTrue(client.said().endsWith("WONT WONT"), client::said);
    }

    @Test
    void the255IsDoubledInsideTheStream() throws Exception {
        test.start(session -> {
            session.screen().window().put(0, 0, "<ÿÿ>");
            session.screen().readKey();
        });
        CompressingTelnetClient client = call("vt100", "\377\372\047\000\003LANG\001de_DE.ISO-8859-1\377\360");
        client.awaitBytes("<\377\377>");
        assertEquals("WILL SB", client.said());
    }

    @Test
    void aPromptWithNoEndOfLineArrivesInLineMode() throws Exception {
        test.start(session -> {
            session.screen().window().put(0, 0, "Your name?");
            session.screen().readKey();
        });
        CompressingTelnetClient client = call("dumb");
        client.awaitText("Your name?");
        assertEquals("WILL SB", client.said());
    }

    @Test
    void switchedOffItIsNeitherOfferedNorGranted() throws Exception {
        test.start(builder().compression(false));
        CompressingTelnetClient client = call("xterm-256color");
        client.send(DO);
        turnPages(client, 0);
        assertEquals("WONT", client.said());
    }

    @Test
    void aClientThatIgnoresTheOfferGetsPlainBytes() throws Exception {
        test.start(builder());
        Client client = test.raw(Protocol.TELNET);
        client.awaitBytes("page 0;");
        assertFalse(client.received().contains("\377\372\126"));
    }

    @Test
    void pastTheBudgetsShareACallerGoesWithoutUntilThereIsRoom() throws Exception {
        test.start(builder().limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 4).with(Limit.CONNECTIONS_PER_ADDRESS, 9)));
        List<CompressingTelnetClient> clients = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            clients.add(call("xterm-256color"));
            turnPages(clients.get(i), 0);
        }
        CompressingTelnetClient second = clients.get(1);
        assertTrue(clients.get(0).wireBytes < PLAIN_BYTES / 4);
        assertTrue(second.wireBytes > PLAIN_BYTES);

        clients.get(0).hangUp();
        test.await("the first to leave", () -> !test.closed.isEmpty());
        int before = second.wireBytes;
        turnPages(second, TURNS);
        assertTrue(second.wireBytes - before < PLAIN_BYTES / 4);
        assertEquals(List.of(), test.refusals);
    }
}
