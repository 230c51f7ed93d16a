package dev.wirecurses.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.Protocol;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Callers who each make the shipped server hold as much as they can, in one way or another, until this is closed. */
final class Mix implements AutoCloseable {
    /** Begins every frame, and is in no refusal. */
    static final char FRAME = '\033';

    // The keys of the home menu.
    static final String BBS = "1";
    static final String DEMO = "2";
    static final String INSPECT = "3";

    private static final int AT_ONCE = 16;
    private static final int CHUNK_BYTES = 8192;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration TO_ACT = Duration.ofSeconds(2);

    private final Dialer dialer;
    private final ShippedServer server;
    private final List<Caller> callers = new ArrayList<>();
    private final List<Socket> sockets = new ArrayList<>();
    private int host;

    /** @param firstHost the first of the addresses that its callers come from */
    Mix(Dialer dialer, ShippedServer server, int firstHost) {
        this.dialer = dialer;
        this.server = server;
        this.host = firstHost;
    }

    static String pasted(String text) {
        return "\033[200~" + text + "\033[201~";
    }

    static String signUp(String name) {
        return "n" + name + "\ra long password\ra long password\r";
    }

    /** The largest screens, animated for clients that have stopped reading, and resized. */
    void screens(int count) {
        List<Caller> in = call(count, 800, 250);
        type(in, caller -> DEMO + "45");
        in.forEach(Caller::stall);
        in.forEach(caller -> caller.resize(80, 24));
        call(count / 5, 80, 24).forEach(caller -> caller.resize(800, 250));
        Harness.waitFor(TO_ACT);
    }

    /** Every page of the demo, then its gallery or its pads. */
    void demo(int count) {
        List<Caller> in = call(count, 80, 24);
        type(in, caller -> DEMO + "23456" + (caller % 2 == 0 ? "4" : "wsss/e"));
        in.forEach(Caller::stall);
    }

    /** Pastes as long as the default limit, of text that takes two bytes a character, that never end. */
    void pastes(int count) {
        String paste = "\033[200~\u0142" + "x".repeat(1 << 20);
        type(call(count, 80, 24), caller -> INSPECT + paste);
    }

    /** New members, each with the longest post and a history of edits to undo. */
    void authors(int count) {
        int first = host;
        List<Caller> in = call(count, 80, 24);
        type(in, caller -> BBS + signUp("m" + (first + caller)));
        // The passwords are hashed one after another.
        Harness.waitFor(Duration.ofMillis(100L * in.size()));
        type(in, caller -> "b\rnSubject\r" + pasted("\u0142" + "x".repeat(19_000)) + "\025\031".repeat(50));
    }

    /** Packets and subnegotiations that stop just short of their end. */
    void handshakes(int count) {
        byte[] version = "SSH-2.0-soak\r\n".getBytes(UTF_8);
        byte[] packet =
                ByteBuffer.allocate(250_000).put(version).putInt(262_140).array();
        byte[] option = ByteBuffer.allocate(16_000)
                .put(new byte[] {(byte) 255, (byte) 250, 24})
                .array();
        for (int i = 0; i < count; i++) {
            switch (i % 4) {
                case 0 -> connect(Protocol.SSH, packet);
                case 1 -> connect(Protocol.TELNET, option);
                default -> connect(Protocol.SSH, version);
            }
        }
    }

    /** One short call from each of many addresses. */
    void addresses(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            try (Socket socket = open(Protocol.TELNET)) {
                socket.setSoTimeout((int) PATIENCE.toMillis());
                int unused = socket.getInputStream().read();
            }
        }
    }

    private Socket open(Protocol protocol) throws IOException {
        InetAddress from = new Origin(host++, 0, 0, FRAME).address().getAddress();
        return new Socket(InetAddress.getLoopbackAddress(), server.port(protocol), from, 0);
    }

    private void connect(Protocol protocol, byte[] bytes) {
        try {
            Socket socket = open(protocol);
            sockets.add(socket);
            socket.getOutputStream().write(bytes);
        } catch (IOException refused) {
            // The server's metrics count these.
        }
    }

    /** Returns those who got in. */
    private List<Caller> call(int count, int columns, int rows) {
        List<Caller> called = new ArrayList<>();
        Semaphore connecting = new Semaphore(AT_ONCE);
        for (int i = 0; i < count; i++) {
            connecting.acquireUninterruptibly();
            Protocol protocol = i % 2 == 0 ? Protocol.TELNET : Protocol.SSH;
            Caller caller = dialer.dial(protocol, server.port(protocol), new Origin(host++, columns, rows, FRAME));
            called.add(caller);
            Future<?> unused = caller.ready
                    .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .thenRun(connecting::release);
        }
        connecting.acquireUninterruptibly(AT_ONCE);
        callers.addAll(called);
        return called.stream().filter(caller -> caller.ready.join()).toList();
    }

    private static void type(List<Caller> typists, IntFunction<String> keys) {
        send(typists, keys);
        Harness.waitFor(TO_ACT);
    }

    /** Sends each caller's keys side by side, as fast as the server takes them. */
    static void send(List<Caller> typists, IntFunction<String> keys) {
        Map<String, byte[]> scripts = new HashMap<>();
        Map<Caller, ByteBuffer> left = new HashMap<>();
        for (int i = 0; i < typists.size(); i++) {
            left.put(
                    typists.get(i),
                    ByteBuffer.wrap(scripts.computeIfAbsent(keys.apply(i), text -> text.getBytes(UTF_8))));
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!left.isEmpty() && System.nanoTime() < deadline) {
            left.forEach((caller, bytes) -> {
                byte[] chunk = new byte[Math.min(CHUNK_BYTES, bytes.remaining())];
                bytes.get(bytes.position(), chunk);
                bytes.position(bytes.position() + (caller.offer(chunk) ? chunk.length : 0));
            });
            left.entrySet()
                    .removeIf(each -> !each.getValue().hasRemaining()
                            || each.getKey().closed.isDone());
            Harness.waitFor(Duration.ofMillis(2));
        }
    }

    @Override
    public void close() throws IOException {
        callers.forEach(Caller::cut);
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
