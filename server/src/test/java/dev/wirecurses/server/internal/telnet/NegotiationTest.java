package dev.wirecurses.server.internal.telnet;

import static dev.wirecurses.server.internal.telnet.Telnet.BINARY;
import static dev.wirecurses.server.internal.telnet.Telnet.CHARSET;
import static dev.wirecurses.server.internal.telnet.Telnet.DO;
import static dev.wirecurses.server.internal.telnet.Telnet.DONT;
import static dev.wirecurses.server.internal.telnet.Telnet.ECHO;
import static dev.wirecurses.server.internal.telnet.Telnet.NEW_ENVIRON;
import static dev.wirecurses.server.internal.telnet.Telnet.TERMINAL_TYPE;
import static dev.wirecurses.server.internal.telnet.Telnet.WILL;
import static dev.wirecurses.server.internal.telnet.Telnet.WINDOW_SIZE;
import static dev.wirecurses.server.internal.telnet.Telnet.WONT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.session.ClientTerminal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NegotiationTest {
    private static final String NEXT_NAME = "\377\372\030\001\377\360";

    private final StringBuilder sent = new StringBuilder();
    private final ClientTerminal terminal = new ClientTerminal(Limits.DEFAULT, () -> {});
    private final Negotiation negotiation =
            new Negotiation(terminal, bytes -> Arrays.stream(bytes).forEach(sent::appendCodePoint));

    @BeforeEach
    void begin() {
        negotiation.begin();
        take();
    }

    private String take() {
        String bytes = sent.toString();
        sent.setLength(0);
        return bytes;
    }

    private String say(int verb, int option) {
        negotiation.negotiation(verb, option);
        return take();
    }

    private String say(int option, String payload) {
        negotiation.subnegotiation(option, payload.getBytes(ISO_8859_1));
        return take();
    }

    private TerminalProfile concluded() {
        negotiation.conclude();
        return terminal.type().get().profile();
    }

    @Test
    void repliesOnlyToAChangeOfState() {
        assertEquals("", say(WILL, BINARY));
        assertEquals("", say(WILL, BINARY));
        assertEquals("\377\376\000", say(WONT, BINARY));
        assertEquals("", say(WONT, BINARY));
        assertEquals("\377\375\000", say(WILL, BINARY));
        assertEquals("\377\376\001", say(WILL, ECHO));
        assertEquals("\377\376\001", say(WILL, ECHO));
        assertEquals("\377\374\143", say(DO, 99));
        assertEquals("\377\374\143", say(DO, 99));
        assertEquals("", say(DONT, 99));
        assertEquals(NEXT_NAME, say(WILL, TERMINAL_TYPE));
        assertEquals("", say(WILL, TERMINAL_TYPE));
    }

    @Test
    void aClientThatAnswersEveryRefusalWithItsRequestRunsOutOfThem() {
        assertTrue(IntStream.range(0, 10_000).anyMatch(i -> say(DO, 99).isEmpty()));
    }

    @Test
    void aClientThatContradictsEveryReplyRunsOutOfThem() {
        say(DO, ECHO);
        assertTrue(IntStream.range(0, 10_000)
                .anyMatch(i -> say(i % 2 == 0 ? DONT : DO, ECHO).isEmpty()));
    }

    @Test
    void settlesOnceEverythingAgreedIsAnswered() {
        say(WONT, NEW_ENVIRON);
        say(WONT, CHARSET);
        say(DONT, CHARSET);
        say(WILL, TERMINAL_TYPE);
        say(WILL, WINDOW_SIZE);
        assertEquals("", say(TERMINAL_TYPE, "\0XTERM"));
        assertFalse(negotiation.isSettled());
        say(WINDOW_SIZE, "\0\377\0\031");
        assertTrue(negotiation.isSettled());
        assertEquals(List.of(255, 25), List.of(terminal.columns(), terminal.rows()));
    }

    @Test
    void windowsIsNeitherCycledNorSentALongRequest() {
        say(WILL, TERMINAL_TYPE);
        assertEquals("", say(WILL, NEW_ENVIRON));
        assertEquals("\377\372\047\001\377\360", say(TERMINAL_TYPE, "\0ANSI"));
        assertEquals("ansi", concluded().term());
    }

    @Test
    void aClientInVtntIsMovedOnToItsNextTerminal() {
        say(WILL, TERMINAL_TYPE);
        assertEquals(NEXT_NAME, say(TERMINAL_TYPE, "\0VTNT"));
        assertEquals("", say(TERMINAL_TYPE, "\0ANSI"));
        assertEquals("ansi", concluded().term());
    }

    @ParameterizedTest
    @CsvSource({"269,UTF-8,16777216", "13,UTF-8,256", "1,US-ASCII,16"})
    void aMudClientStatesItsAbilities(int bits, String charset, int colors) {
        say(WILL, TERMINAL_TYPE);
        assertEquals(NEXT_NAME, say(TERMINAL_TYPE, "\0MUDLET"));
        assertEquals(NEXT_NAME, say(TERMINAL_TYPE, "\0ANSI"));
        assertEquals("", say(TERMINAL_TYPE, "\0MTTS " + bits));
        TerminalProfile profile = concluded();
        assertEquals(
                List.of("ansi", charset, colors),
                List.of(profile.term(), profile.charset().name(), profile.colors()));
    }

    @Test
    void readsVariablesUpToTheLimit() {
        say(NEW_ENVIRON, "\0\0USER\1ada\3UNSET\3EMPTY\1\3ODD\1a\2\1b");
        assertEquals(Map.of("USER", "ada", "EMPTY", "", "ODD", "a\1b"), terminal.variables());
        for (int i = 0; i < 1000; i++) {
            say(NEW_ENVIRON, "\2\3V" + i + "\1x");
        }
        assertEquals(Limit.VARIABLES.defaultValue(), terminal.variables().size());
    }

    @Test
    void theServersCharsetRequestStandsWhenRequestsCross() {
        assertTrue(say(DO, CHARSET).startsWith("\377\372\052\001;UTF-8;"));
        assertEquals("\377\372\052\003\377\360", say(CHARSET, "\1 UTF-8"));
        say(CHARSET, "\2cp437");
        assertEquals("IBM437", concluded().charset().name());
    }

    @Test
    void picksFromTheClientsCharsetsAndRefusesTables() {
        say(WILL, CHARSET);
        assertEquals("\377\372\052\003\377\360", say(CHARSET, "\1;UTF-16;\377;"));
        assertEquals("\377\372\052\005\377\360", say(CHARSET, "\4\1table"));
        assertEquals("\377\372\052\002latin1\377\360", say(CHARSET, "\1[TTABLE]\1,KOI8-R,latin1,UTF-8"));
        assertEquals(ISO_8859_1, concluded().charset());
    }
}
