package dev.wirecurses.bench.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** The terminal's bytes from a telnet server. It answers the negotiation and the marks, and may accept MCCP2. */
final class TelnetStream extends InputStream {
    private static final int IAC = 255;
    private static final int DONT = 254;
    private static final int DO = 253;
    private static final int WONT = 252;
    private static final int WILL = 251;
    private static final int SB = 250;
    private static final int SE = 240;
    private static final int TERMINAL_TYPE = 24;
    private static final int WINDOW_SIZE = 31;
    private static final int COMPRESS = 86;

    /** Binary, echo, no go-ahead, timing mark, terminal type and window size. */
    private static final String AGREED = "\000\001\003\006\030\037";

    private final OutputStream out;
    private final Call call;
    private final ByteBuffer ready = ByteBuffer.allocate(16_384).limit(0);
    private InputStream in;

    private TelnetStream(Socket socket, Call call) throws IOException {
        this.call = call;
        socket.setTcpNoDelay(true);
        in = socket.getInputStream();
        out = socket.getOutputStream();
    }

    static ClientStreams dial(int port, Call call) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        return new ClientStreams(new TelnetStream(socket, call), socket.getOutputStream(), socket);
    }

    @Override
    public int read() throws IOException {
        return readNBytes(1)[0] & 255;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (count == 0 || ready.hasRemaining())) {
            int next = next();
            int verb = next == IAC ? next() : IAC;
            if (verb == IAC) {
                bytes[offset + count++] = (byte) next;
            } else if (verb == SB) {
                subnegotiation(next());
            } else if (verb >= WILL) {
                answer(verb, next());
            }
        }
        return count;
    }

    private int next() throws IOException {
        if (!ready.hasRemaining()) {
            int count = in.read(ready.array());
            if (count < 0) {
                throw new EOFException("the server has hung up");
            }
            ready.clear().limit(count);
        }
        return ready.get() & 255;
    }

    private void answer(int verb, int option) throws IOException {
        boolean agreed = option == COMPRESS ? call.compressed() : AGREED.indexOf(option) >= 0;
        if (verb == WILL || verb == DO) {
            int reply = verb == WILL ? (agreed ? DO : DONT) : (agreed ? WILL : WONT);
            out.write(new byte[] {(byte) IAC, (byte) reply, (byte) option});
        }
        if (verb == DO && option == WINDOW_SIZE) {
            send(
                    option,
                    twoBytes(call.visit().columns()) + twoBytes(call.visit().rows()));
        }
    }

    private static String twoBytes(int number) {
        return Character.toString(number >> 8) + Character.toString(number & 255);
    }

    private void subnegotiation(int option) throws IOException {
        int next = next();
        while (next != SE) {
            next = next();
        }
        if (option == TERMINAL_TYPE) {
            send(option, "\0" + Call.TERM);
        } else if (option == COMPRESS) {
            byte[] compressed = new byte[ready.remaining()];
            ready.get(compressed);
            in = new InflaterInputStream(new SequenceInputStream(new ByteArrayInputStream(compressed), in));
        }
    }

    private void send(int option, String payload) throws IOException {
        String escaped = payload.replace("\377", "\377\377");
        out.write(("\377\372" + (char) option + escaped + "\377\360").getBytes(ISO_8859_1));
    }
}
