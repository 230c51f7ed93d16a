package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.HexFormat;

/** A plain socket, as netcat is: it shows what comes and answers nothing. */
class SocketClient extends Client {
    private final Socket socket;

    SocketClient(int port) throws IOException {
        this(port, 80, 24);
        answersProbes = false;
    }

    SocketClient(int port, int columns, int rows) throws IOException {
        super(columns, rows);
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
    }

    final void listen() {
        Thread reader = new Thread(this::readAll, "test-client");
        reader.setDaemon(true);
        reader.start();
    }

    private void readAll() {
        try (socket) {
            byte[] buffer = new byte[16_384];
            for (int n = socket.getInputStream().read(buffer);
                    n > 0;
                    n = socket.getInputStream().read(buffer)) {
                arrived(Arrays.copyOf(buffer, n));
            }
        } catch (IOException closed) {
            // The same as the end of the stream, to a test.
        } finally {
            ended();
        }
    }

    void arrived(byte[] bytes) throws IOException {
        show(bytes);
    }

    @Override
    final void send(String bytes) throws IOException {
        synchronized (socket) {
            socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
        }
    }

    final void sendHex(String hex) throws IOException {
        send(new String(HexFormat.ofDelimiter(" ").parseHex(hex), ISO_8859_1));
    }

    @Override
    final void sendSize(int columns, int rows) throws IOException {
        String size = new String(
                new char[] {(char) (columns >> 8), (char) (columns & 255), (char) (rows >> 8), (char) (rows & 255)});
        send("\377\372\037" + size.replace("\377", "\377\377") + "\377\360");
    }

    @Override
    final void hangUp() throws IOException {
        socket.close();
    }
}
