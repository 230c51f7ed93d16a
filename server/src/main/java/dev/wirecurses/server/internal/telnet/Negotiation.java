package dev.wirecurses.server.internal.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wirecurses.server.internal.session.ClientTerminal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks a client about its terminal, and keeps the answers in a {@link ClientTerminal}. It knows no socket or clock. */
public final class Negotiation {
    /** Takes bytes for the client. */
    public interface Output {
        void send(int... bytes);
    }

    private static final Set<Integer> OURS =
            Set.of(Telnet.BINARY, Telnet.ECHO, Telnet.SUPPRESS_GO_AHEAD, Telnet.CHARSET);
    private static final Set<Integer> THEIRS = Set.of(
            Telnet.BINARY,
            Telnet.SUPPRESS_GO_AHEAD,
            Telnet.TERMINAL_TYPE,
            Telnet.WINDOW_SIZE,
            Telnet.NEW_ENVIRON,
            Telnet.CHARSET);

    private static final int IS = 0;
    private static final int SEND = 1;
    private static final int INFO = 2;

    private static final char VAR = 0;
    private static final char VALUE = 1;
    private static final char ESCAPE = 2;
    private static final char USERVAR = 3;
    // Clients send unasked only what their user exported.
    private static final String VARIABLES_WANTED = VAR + "USER" + USERVAR
            + String.join(
                    String.valueOf(USERVAR), "LANG", "LC_ALL", "LC_CTYPE", "COLORTERM", "NO_COLOR", "LC_LINE_MODE");

    private static final int REQUEST = 1;
    private static final int ACCEPTED = 2;
    private static final int REJECTED = 3;
    private static final int TABLE_IS = 4;
    private static final int TABLE_REJECTED = 5;
    private static final String TABLE_OFFER = "[TTABLE]";
    private static final String CHARSETS_OFFERED = ";UTF-8;IBM437;CP437;ISO-8859-1;US-ASCII";
    private static final Set<String> CHARSETS = Set.of("UTF-8", "IBM437", "ISO-8859-1", "US-ASCII");
    private static final int MAX_CHARSETS_READ = 32;

    private final Output output;
    private final ClientTerminal terminal;
    private final OptionSide ours;
    private final OptionSide theirs;
    private final TerminalNames types = new TerminalNames();
    private final BitSet requested = new BitSet();
    private final BitSet answered = new BitSet();
    private @Nullable Charset agreedCharset;
    private boolean concluded;

    public Negotiation(ClientTerminal terminal, Output output) {
        this.terminal = terminal;
        this.output = output;
        ours = new OptionSide(Telnet.WILL, OURS, output);
        theirs = new OptionSide(Telnet.DO, THEIRS, output);
    }

    /** Sends the opening offers and requests. */
    public void begin() {
        OURS.stream().sorted().forEach(ours::ask);
        THEIRS.stream().sorted().forEach(theirs::ask);
    }

    /** Takes a WILL, WONT, DO or DONT. */
    public void negotiation(int verb, int option) {
        OptionSide side = verb == Telnet.WILL || verb == Telnet.WONT ? theirs : ours;
        side.received(option, verb == Telnet.WILL || verb == Telnet.DO);
        askWhatIsAgreed();
    }

    private void askWhatIsAgreed() {
        if (concluded) {
            return;
        }
        if (theirs.isEnabled(Telnet.TERMINAL_TYPE)) {
            requestOnce(Telnet.TERMINAL_TYPE, SEND, "");
        }
        // A long request is reported to crash Windows, which the terminal's name gives away.
        if (theirs.isEnabled(Telnet.NEW_ENVIRON) && !awaitsName()) {
            requestOnce(Telnet.NEW_ENVIRON, SEND, types.mayBeWindows() ? "" : VARIABLES_WANTED);
        }
        if (ours.isEnabled(Telnet.CHARSET) && agreedCharset == null) {
            requestOnce(Telnet.CHARSET, REQUEST, CHARSETS_OFFERED);
        }
    }

    private void requestOnce(int option, int command, String argument) {
        if (!requested.get(option)) {
            requested.set(option);
            send(option, command, argument);
        }
    }

    private void send(int option, int command, String ascii) {
        output.send(Telnet.IAC, Telnet.SB, option, command);
        output.send(ascii.chars().toArray());
        output.send(Telnet.IAC, Telnet.SE);
    }

    /** Takes the payload of a subnegotiation. */
    public void subnegotiation(int option, byte[] payload) {
        if (option == Telnet.WINDOW_SIZE && payload.length == 4) {
            ByteBuffer size = ByteBuffer.wrap(payload);
            terminal.resize(size.getChar(2), size.getChar(0));
            answered.set(option);
        } else if (payload.length > 0) {
            int command = payload[0];
            String text = new String(payload, 1, payload.length - 1, ISO_8859_1);
            if (option == Telnet.TERMINAL_TYPE && command == IS) {
                terminalType(text);
            } else if (option == Telnet.NEW_ENVIRON && (command == IS || command == INFO)) {
                variables(text);
                answered.set(option);
            } else if (option == Telnet.CHARSET) {
                charset(command, text);
            }
            askWhatIsAgreed();
        }
    }

    private void terminalType(String name) {
        if (concluded || answered.get(Telnet.TERMINAL_TYPE)) {
            return;
        }
        requested.set(Telnet.TERMINAL_TYPE);
        if (types.add(name)) {
            send(Telnet.TERMINAL_TYPE, SEND, "");
        } else {
            answered.set(Telnet.TERMINAL_TYPE);
        }
    }

    private void variables(String list) {
        StringBuilder text = new StringBuilder();
        String name = null;
        int i = 0;
        while (i <= list.length()) {
            char c = i < list.length() ? list.charAt(i) : VAR;
            i++;
            if (c == VAR || c == USERVAR) {
                if (name != null) {
                    terminal.setVariable(name, text.toString());
                }
                name = null;
                text.setLength(0);
            } else if (c == VALUE) {
                name = text.toString();
                text.setLength(0);
            } else {
                text.append(c == ESCAPE && i < list.length() ? list.charAt(i++) : c);
            }
        }
    }

    private void charset(int command, String text) {
        switch (command) {
            case REQUEST -> clientOffers(text.startsWith(TABLE_OFFER) ? text.replaceFirst("(?s)^.{9}", "") : text);
            case ACCEPTED, REJECTED -> {
                agreedCharset = command == ACCEPTED ? supported(text) : agreedCharset;
                answered.set(Telnet.CHARSET);
            }
            case TABLE_IS -> {
                send(Telnet.CHARSET, TABLE_REJECTED, "");
                answered.set(Telnet.CHARSET);
            }
            default -> {}
        }
    }

    // When requests cross, the server's stands. Once there is a screen, its charset is fixed.
    private void clientOffers(String list) {
        if (list.length() > 1 && !concluded && !awaits(Telnet.CHARSET)) {
            for (String name : list.substring(1).split(Pattern.quote(list.substring(0, 1)), MAX_CHARSETS_READ)) {
                Charset charset = supported(name);
                if (charset != null) {
                    agreedCharset = charset;
                    send(Telnet.CHARSET, ACCEPTED, name);
                    return;
                }
            }
        }
        send(Telnet.CHARSET, REJECTED, "");
    }

    // Compared by hand, since asking the JDK about an unknown name searches the class path.
    private static @Nullable Charset supported(String name) {
        return CHARSETS.stream()
                .map(Charset::forName)
                .filter(charset -> charset.name().equalsIgnoreCase(name)
                        || charset.aliases().stream().anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElse(null);
    }

    private boolean awaits(int option) {
        return requested.get(option) && !answered.get(option);
    }

    /** Whether the client has agreed to name its terminal, and has yet to. */
    boolean awaitsName() {
        return awaits(Telnet.TERMINAL_TYPE) && types.isEmpty();
    }

    /** Whether nothing more is to be learned by waiting. */
    public boolean isSettled() {
        for (int option : new int[] {Telnet.TERMINAL_TYPE, Telnet.WINDOW_SIZE, Telnet.NEW_ENVIRON}) {
            if (theirs.awaitsAnswer(option) || (theirs.isEnabled(option) && !answered.get(option))) {
                return false;
            }
        }
        boolean clientMayOffer =
                theirs.isEnabled(Telnet.CHARSET) && agreedCharset == null && !answered.get(Telnet.CHARSET);
        return !ours.awaitsAnswer(Telnet.CHARSET)
                && !theirs.awaitsAnswer(Telnet.CHARSET)
                && !awaits(Telnet.CHARSET)
                && !clientMayOffer;
    }

    /** Fixes the terminal's name and charset with what is known by now. Its size can still change. */
    public void conclude() {
        concluded = true;
        terminal.describe(types.term(), agreedCharset, types.mtts());
    }

    /** Takes the echo over, or leaves it to the client. While we have it, a MUD client hides its input or sends keys. */
    void echo(boolean byServer) {
        ours.announce(Telnet.ECHO, byServer);
    }

    boolean sendsBinary() {
        return ours.isEnabled(Telnet.BINARY);
    }
}
