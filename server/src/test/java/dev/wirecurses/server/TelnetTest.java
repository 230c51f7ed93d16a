package dev.wirecurses.server;

import static dev.wirecurses.server.TestServer.ECHO;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Telnet clients that do less, or more, than they should. */
class TelnetTest {
    @RegisterExtension
    final TestServer test = new TestServer();

    private SocketClient connect() throws IOException {
        test.start(ECHO);
        return test.raw(Protocol.TELNET);
    }

    @Test
    void netcatGetsAScreenOnDefaultsAndLineFeedIsEnter() throws Exception {
        SocketClient client = connect();
        client.send("a\n");
        client.awaitText("size=80x24;\nkeys=a ENTER;");
        assertFalse(client.received().contains("\377\375\006"), "a client that speaks no telnet gets no timing mark");
    }

    @Test
    void theFirstNameStandsWhenTheSecondRequestIsIgnored() throws Exception {
        SocketClient client = connect();
        client.send("\377\373\030\377\372\030\000ODDBALL\377\360");
        client.awaitText("term=oddball");
    }

    @Test
    void everyFormOfEnterIsOneEnterAtOnce() throws Exception {
        Client client = connect();
        client.send("\377\374\030\r");
        client.awaitText("keys=ENTER;");
        client.send("\0\r");
        client.awaitText("keys=ENTER ENTER;");
        client.send("\n\r\0\r\na");
        client.awaitText("keys=ENTER ENTER ENTER ENTER a;");
    }

    @Test
    void theKeyAfterAnEnterIsNotTakenForItsEnd() throws Exception {
        Client client = connect();
        client.send("\377\374\030\r\n\n\r\0\na");
        client.awaitText("keys=ENTER ENTER ENTER ENTER a;");
    }

    @Test
    void commandsStandForTheirKeysAndAreAnswered() throws Exception {
        SocketClient client = connect();
        client.sendHex("FF FC 18 FF F4 FF FD 06 FF F7 FF F1 FF F8");
        client.awaitText("keys=CTRL+C BACKSPACE CTRL+U;");
        client.awaitBytes("\377\373\006");
        client.sendHex("FF F6");
        client.awaitText("the server is here");
    }

    @Test
    void aClientThatNeverAnswersTimingMarksStillGetsItsFrames() throws Exception {
        test.start(TestServer.ANIMATION);
        SocketClient client = test.raw(Protocol.TELNET);
        client.sendHex("FF FC 18");
        test.await("frames", () -> test.bytesSent > 200_000);
        assertTrue(client.received().split("\377\375\006", -1).length < 10, "and is soon asked no more");
    }

    @Test
    void aSubnegotiationWithoutEndIsRefused() throws Exception {
        SocketClient client = connect();
        client.send("\377\372\047\000" + "\003NAME\001value".repeat(2000));
        assertTrue(client.awaitEnd().contains("telnet option that is too long"), client.screen());
        test.awaitRefusal(Refusal.SUBNEGOTIATION);
    }

    @Test
    void aClientThatAsksWithoutReadingIsCutOff() throws Exception {
        test.start(ECHO);
        Socket socket = test.closing(new Socket(InetAddress.getLoopbackAddress(), test.port(Protocol.TELNET)));
        byte[] marks = "\377\375\006".repeat(10_000).getBytes(ISO_8859_1);
        assertThrows(IOException.class, () -> {
            for (int i = 0; i < 2000; i++) {
                socket.getOutputStream().write(marks);
            }
        });
        test.awaitRefusal(Refusal.STALLED);
    }
}
