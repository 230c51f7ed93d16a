package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** A telnet client that accepts MCCP2. */
final class CompressingTelnetClient extends TelnetClient {
    static final String DO = "\377\375\126";
    static final String DONT = "\377\376\126";

    private final StringBuilder commands = new StringBuilder();
    private Inflater stream;
    private boolean offered;
    int wireBytes;
    int marks;
    int streamsEnded;

    CompressingTelnetClient(int port, String term, String firstBytes) throws IOException {
        super(port, term, 80, 24, false);
        send(firstBytes);
        listen();
    }

    /** What the server has said about the option, in words. */
    synchronized String said() {
        return commands.toString().strip();
    }

    @Override
    void arrived(byte[] bytes) throws IOException {
        change(() -> wireBytes += bytes.length);
        int at = 0;
        while (at < bytes.length) {
            if (stream == null) {
                // Any byte may be the last of the marker.
                super.arrived(new byte[] {bytes[at++]});
            } else {
                at = bytes.length - inflate(Arrays.copyOfRange(bytes, at, bytes.length));
            }
        }
    }

    /** Returns how many of the bytes follow the stream's end. */
    private int inflate(byte[] bytes) throws IOException {
        stream.setInput(bytes);
        byte[] plain = new byte[4096];
        try {
            for (int count = stream.inflate(plain); count > 0; count = stream.inflate(plain)) {
                super.arrived(Arrays.copyOf(plain, count));
            }
        } catch (DataFormatException e) {
            throw new AssertionError(new String(bytes, ISO_8859_1), e);
        }
        int left = stream.getRemaining();
        if (stream.finished()) {
            stream = null;
            change(() -> streamsEnded++);
        }
        return left;
    }

    @Override
    void obey(String command) throws IOException {
        switch (command) {
            case "\373\126" -> {
                change(() -> commands.append(" WILL"));
                send(offered ? "" : DO);
                offered = true;
            }
            case "\374\126" -> change(() -> commands.append(" WONT"));
            case "\372\126\377\360" -> {
                stream = new Inflater();
                change(() -> commands.append(" SB"));
            }
            default -> {
                change(() -> marks += command.equals("\375\006") ? 1 : 0);
                super.obey(command);
            }
        }
    }
}
