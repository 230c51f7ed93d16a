package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.sshd.common.compression.BuiltinCompressions.delayedZlib;
import static org.apache.sshd.common.compression.BuiltinCompressions.none;
import static org.apache.sshd.common.compression.BuiltinCompressions.zlib;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.server.internal.memory.Footprint;
import dev.wirecurses.testing.Await;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.compression.Compression;
import org.apache.sshd.common.kex.KexProposalOption;
import org.apache.sshd.common.util.buffer.Buffer;
import org.junit.jupiter.api.Test;

class SshCompressionTest extends CompressionTestBase {
    private static final String ZLIB = "zlib@openssh.com";
    private static final List<NamedFactory<Compression>> WANTED = List.of(zlib, delayedZlib, none);

    private Relay relay;

    private SshCaller call(List<NamedFactory<Compression>> compressions) throws IOException {
        relay = test.closing(new Relay(test.port(Protocol.SSH), new byte[0]));
        return test.closing(new SshCaller(relay.port(), "ada", compressions));
    }

    private static List<String> agreed(SshCaller caller) {
        return List.of(
                caller.session.getNegotiatedKexParameter(KexProposalOption.S2CCOMP),
                caller.session.getNegotiatedKexParameter(KexProposalOption.C2SCOMP));
    }

    private long bytesToTurnPages(Client client, int from) throws Exception {
        client.awaitText("page " + from + ";");
        long before = relay.carried();
        turnPages(client, from);
        return relay.carried() - before;
    }

    private static void rekey(SshCaller caller) throws IOException {
        caller.session.reExchangeKeys().verify(SshCaller.PATIENCE);
    }

    private static void sendZeros(SshCaller caller, int length) throws IOException {
        Buffer packet = caller.session.createBuffer(SshConstants.SSH_MSG_IGNORE);
        packet.putBytes(new byte[length]);
        caller.session.writePacket(packet);
    }

    @Test
    void framesAreCompressedAfterTheLoginAndPacedByTheirSizeOnTheWire() throws Exception {
        test.start(builder());
        SshCaller caller = call(WANTED);
        Await.until("the key exchange", () -> caller.session.getSessionId() != null);
        assertEquals(List.of(ZLIB, ZLIB), agreed(caller));
        assertTrue(used.getAsLong() < Footprint.COMPRESSOR, "a stranger gets no compressor");

        SshCaller.Shell shell = caller.open();
        assertTrue(bytesToTurnPages(shell, 0) < PLAIN_BYTES / 4);
        assertTrue(caller.marks() > 2 && caller.marks() < TURNS / 2, "marks: " + caller.marks());
        shell.send("q");
        assertEquals(0, shell.awaitStatus());
        caller.close();
        Await.until("zlib's memory to be freed", () -> used.getAsLong() < Footprint.INFLATER);
    }

    @Test
    void eachKeyExchangeBeginsNewStreamsAndMayChangeTheChoice() throws Exception {
        test.start(builder());
        SshCaller caller = call(List.of(none, delayedZlib));
        Client first = caller.open();
        assertTrue(bytesToTurnPages(first, 0) > PLAIN_BYTES);
        long plain = used.getAsLong();
        long both = Footprint.COMPRESSOR + Footprint.INFLATER;

        for (String choice : List.of(ZLIB, ZLIB, "none")) {
            caller.prefer(choice);
            rekey(caller);
            int page = Integer.parseInt(first.screen().replaceAll("(?s).*page (\\d+);.*", "$1"));
            long bytes = bytesToTurnPages(first, page);
            assertEquals(List.of(choice, choice), agreed(caller));
            assertEquals(choice.equals(ZLIB), bytes < PLAIN_BYTES / 4);
            assertMemoryIsAbout(choice.equals(ZLIB) ? plain + both : plain);
        }
    }

    @Test
    void aScreenAndACommandShareTheStreamsThroughKeyExchanges() throws Exception {
        test.start(builder().command("copy", call -> {
            call.err().print("copied " + call.in().transferTo(call.out()));
            return 0;
        }));
        SshCaller caller = call(WANTED);
        Client screen = caller.open();
        byte[] data = new byte[600_000];
        new Random(1).nextBytes(data);
        Arrays.fill(data, 100_000, 500_000, (byte) 0);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ChannelExec copy = caller.session.createExecChannel("copy");
        copy.setIn(new ByteArrayInputStream(data));
        copy.setOut(out);
        copy.setErr(err);
        copy.open().verify(SshCaller.PATIENCE);
        rekey(caller);
        turnPages(screen, 0);
        copy.waitFor(List.of(ClientChannelEvent.CLOSED), SshCaller.PATIENCE);
        assertEquals(-1, Arrays.mismatch(data, out.toByteArray()));
        assertEquals("copied 600000", err.toString(UTF_8));
    }

    @Test
    void aSessionIsResumedOnAConnectionThatCompressesAfterAPassword() throws Exception {
        Account ada = Account.named("ada").withPasswordHash(AccessStage.quickHash(1));
        test.start(builder().accounts(AccountStore.inMemory(ada)));
        turnPages(call(List.of(none)).password(AccessStage.password(1)).open(), 0);
        Client again = call(WANTED).password(AccessStage.password(1)).logIn().open("resume", "xterm", 80, 24);
        assertTrue(bytesToTurnPages(again, TURNS) < PLAIN_BYTES / 4);
    }

    @Test
    void packetsInflateUpToTheLimitAndNoFurther() throws Exception {
        test.start(builder());
        SshCaller caller = call(WANTED);
        Client client = caller.open();
        client.awaitText("page 0;");
        long held = used.getAsLong();
        int most = 256 * 1024 - 1 - Integer.BYTES;
        for (int i = 0; i < 10; i++) {
            sendZeros(caller, most);
        }
        turnPages(client, 0);
        assertMemoryIsAbout(held);

        sendZeros(caller, most + 1);
        client.awaitEnd();
        test.awaitLog("A compressed packet holds more than 262144 bytes");
    }

    @Test
    void aDamagedPacketEndsTheConnectionWithTheReason() throws Exception {
        test.start(builder());
        SshCaller caller = call(WANTED).logIn();
        caller.open("", "xterm", 80, 24).awaitText("page 0;");
        // This puts a second header in the middle of the stream.
        ((Compression) caller.session.getCompressionInformation(false)).init(Compression.Type.Deflater, -1);
        sendZeros(caller, 10);
        test.awaitLog("A compressed packet is damaged");
    }

    @Test
    void withNoRoomForAnInflaterTheClientMayNotCompress() throws Exception {
        test.start(builder().limits(Limits.DEFAULT.with(Limit.MEMORY_MIB, 2).with(Limit.CONNECTIONS_PER_ADDRESS, 9)));
        assertEquals(List.of(ZLIB, ZLIB), agreed(call(WANTED).logIn()));
        SshCaller second = call(WANTED);
        assertTrue(bytesToTurnPages(second.open(), 0) > PLAIN_BYTES);
        assertEquals(List.of(ZLIB, "none"), agreed(second));
        assertEquals(List.of(), test.refusals);
    }

    @Test
    void switchedOffItIsNotOffered() throws Exception {
        test.start(builder().compression(false));
        assertEquals(List.of("none", "none"), agreed(call(WANTED).logIn()));
    }
}
