package dev.wirecurses.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A well-behaved telnet client, which shares no code with the server. */
class TelnetClient extends SocketClient {
    private static final Pattern COMMAND = Pattern.compile("\377(\377|[\373-\376].|\372.*?\377\360)", Pattern.DOTALL);

    private final String term;
    private final int columns;
    private final int rows;
    private String pending = "";

    TelnetClient(int port, String term, int columns, int rows) throws IOException {
        this(port, term, columns, rows, true);
    }

    /** A subclass listens once its own fields are set. */
    TelnetClient(int port, String term, int columns, int rows, boolean listens) throws IOException {
        super(port, columns, rows);
        this.term = term;
        this.columns = columns;
        this.rows = rows;
        if (listens) {
            listen();
        }
    }

    @Override
    void arrived(byte[] bytes) throws IOException {
        pending += new String(bytes, ISO_8859_1);
        while (!pending.isEmpty()) {
            int at = pending.indexOf('\377');
            if (at != 0) {
                int end = at < 0 ? pending.length() : at;
                show(pending.substring(0, end).getBytes(ISO_8859_1));
                pending = pending.substring(end);
                continue;
            }
            Matcher command = COMMAND.matcher(pending);
            if (!command.lookingAt()) {
                return;
            }
            obey(command.group(1));
            pending = pending.substring(command.end());
        }
    }

    void obey(String command) throws IOException {
        switch (command) {
            case "\377" -> show(new byte[] {(byte) 255});
            case "\375\037" -> {
                send("\377\373\037");
                sendSize(columns, rows);
            }
            case "\372\030\001\377\360" -> send("\377\372\030\000" + term + "\377\360");
            default -> {
                char option = command.charAt(1);
                boolean agreed = "\000\001\003\006\030".indexOf(option) >= 0;
                if (command.charAt(0) == '\375') {
                    send((agreed ? "\377\373" : "\377\374") + option);
                } else if (command.charAt(0) == '\373') {
                    send((agreed ? "\377\375" : "\377\376") + option);
                }
            }
        }
    }
}
