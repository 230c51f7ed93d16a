package dev.wirecurses.bench.fuzz;

import dev.wirecurses.server.Limits;
import dev.wirecurses.server.internal.session.ClientTerminal;
import dev.wirecurses.server.internal.telnet.Negotiation;
import dev.wirecurses.server.internal.telnet.TelnetDecoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The telnet decoder and the negotiation behind it keep to their limits, and do the same however reads are split. */
public final class TelnetFuzzer implements TelnetDecoder.Listener {
    private static final int MAX_SUBNEGOTIATION_BYTES = 200;

    private final StringBuilder record = new StringBuilder();
    private final ClientTerminal terminal = new ClientTerminal(Limits.DEFAULT, () -> {});
    private final Negotiation negotiation = new Negotiation(terminal, bytes -> record.append(Arrays.toString(bytes)));

    private TelnetFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String whole = new TelnetFuzzer().decode(input, input.length);
        Promise.check(whole.equals(new TelnetFuzzer().decode(input, 1)), "splitting makes no difference");
    }

    private String decode(byte[] input, int readSize) {
        TelnetDecoder decoder = new TelnetDecoder(MAX_SUBNEGOTIATION_BYTES, this);
        negotiation.begin();
        for (int at = 0; at < input.length; at += readSize) {
            decoder.decode(Unpooled.wrappedBuffer(input, at, readSize));
        }
        negotiation.conclude();
        Promise.check(terminal.rows() > 0 && terminal.columns() > 0, "a terminal has a size");
        return record + terminal.term() + terminal.variables();
    }

    @Override
    public void data(ByteBuf bytes) {
        record.append(bytes.toString(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void negotiation(int verb, int option) {
        negotiation.negotiation(verb, option);
    }

    @Override
    public void subnegotiation(int option, byte[] payload) {
        Promise.check(payload.length <= MAX_SUBNEGOTIATION_BYTES, "a subnegotiation keeps to its limit");
        negotiation.subnegotiation(option, payload);
    }

    @Override
    public void command(int code) {
        record.append(code);
    }

    @Override
    public void tooLong() {
        record.append("too long");
    }
}
