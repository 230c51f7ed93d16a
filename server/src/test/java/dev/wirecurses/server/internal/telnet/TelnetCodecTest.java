package dev.wirecurses.server.internal.telnet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TelnetCodecTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private static String decode(byte[] bytes, int readSize) {
        StringJoiner seen = new StringJoiner(" ");
        TelnetDecoder decoder = new TelnetDecoder(8, new TelnetDecoder.Listener() {
            @Override
            public void data(ByteBuf data) {
                seen.add(HEX.formatHex(ByteBufUtil.getBytes(data)));
            }

            @Override
            public void negotiation(int verb, int option) {
                seen.add("verb(" + verb + " " + option + ")");
            }

            @Override
            public void subnegotiation(int option, byte[] payload) {
                seen.add("sub(" + option + ": " + HEX.formatHex(payload) + ")");
            }

            @Override
            public void command(int code) {
                seen.add("command(" + code + ")");
            }

            @Override
            public void tooLong() {
                seen.add("too long");
            }
        });
        for (int at = 0; at < bytes.length; at += readSize) {
            decoder.decode(Unpooled.wrappedBuffer(bytes, at, Math.min(readSize, bytes.length - at)));
        }
        return seen.toString();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            FF FA 1F 00 FF FF 00 19 FF F0,             sub(31: 00 FF 00 19)
            FF FA 1F 00 FF 00 19 FF F0,                sub(31: 00 FF 00 19)
            FF FA 1F FF 50 00 19 FF F0 61,             sub(31: FF 50 00 19) 61
            FF FA 1F 00 50 FF FB FF F0 61,             sub(31: 00 50 FF FB) 61
            FF FA 1F 00 50 00 FF FF F0 61,             sub(31: 00 50 00 FF) 61
            FF FA 1F 00 FF 00 FF FF F0 61,             sub(31: 00 FF 00 FF) 61
            FF FA 1F FF FF FF FF FF F0 61,             sub(31: FF FF FF FF) 61
            FF FA 1F 00 50 00 FF FF FF F0 61,          sub(31: 00 50 00 FF) 61
            FF FA 1F 00 FF FF 00 FF FF FF F0 61,       sub(31: 00 FF 00 FF) 61
            FF FA 1F 00 FF FF 00 F0 FF F0 61,          sub(31: 00 FF 00 F0) 61
            FF FA 1F 00 50 00 19 FF FD 01 61,          verb(253 1) 61
            61 FF FF 62,                               61 FF 62
            0D 00 0D 0A 0D 61 0A 00,                   0D 00 0D 0A 0D 61 0A 00
            0D FF F1 0A,                               0D command(241) 0A
            FF FB FF 61,                               verb(251 255) 61
            FF FA 18 00 FF FD 01 61,                   verb(253 1) 61
            FF FA 18 01 02 03 04 05 06 07 08 FF F0,    sub(24: 01 02 03 04 05 06 07 08)
            FF FA 18 01 02 03 04 05 06 07 08 FF 09 61, too long
            """)
    void decodesTheSameHoweverTheBytesAreSplit(String input, String expected) {
        byte[] bytes = HEX.parseHex(input);
        for (int readSize = 1; readSize <= bytes.length; readSize++) {
            assertEquals(expected, decode(bytes, readSize));
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            FF 61 FF,       true,  FF FF 61 FF FF
            0D 61 0D,       true,  0D 61 0D
            0D 61 0D 0A 0D, false, 0D 00 61 0D 0A 0D 00
            FF,             false, FF FF
            """)
    void escapesOutput(String frame, boolean binary, String expected) {
        ByteBuf escaped = TelnetEncoder.escape(Unpooled.wrappedBuffer(HEX.parseHex(frame)), binary);
        assertEquals(expected, HEX.formatHex(ByteBufUtil.getBytes(escaped)));
        escaped.release();
    }
}
