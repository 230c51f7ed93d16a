package dev.wirecurses.server.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wirecurses.server.Protocol;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.HexFormat;

/** Wording for logs and for the one-line messages that callers get. */
public final class Wording {
    private static final int MAX_QUOTED = 64;

    private Wording() {}

    /** A client's text as printable ASCII of a bounded length, so that it can forge no log line or escape sequence. */
    public static String printable(String untrusted) {
        return printable(untrusted, MAX_QUOTED);
    }

    /** The same, cut at a given length. */
    public static String printable(String untrusted, int maxLength) {
        StringBuilder text = new StringBuilder();
        untrusted.codePoints().limit(maxLength).forEach(c -> text.append(c >= ' ' && c <= '~' ? (char) c : '?'));
        return untrusted.codePointCount(0, untrusted.length()) > maxLength ? text + "..." : text.toString();
    }

    /** Printable ASCII that loses nothing: any other character becomes an escape, as in Java and JSON. */
    public static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c >= ' ' && c <= '~') {
                escaped.append(c);
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }

    /** A length of time in the largest unit that divides it: "90 seconds", "2 hours". */
    public static String describe(Duration time) {
        long[] sizes = {86_400_000, 3_600_000, 60_000, 1000, 1};
        String[] units = {"day", "hour", "minute", "second", "millisecond"};
        long millis = time.toMillis();
        int unit = 0;
        while (millis % sizes[unit] != 0) {
            unit++;
        }
        long count = millis / sizes[unit];
        return count + " " + units[unit] + (count == 1 ? "" : "s");
    }

    /** {@code 192.0.2.1:2222} or {@code [2001:db8::1]:2222}, with no look-up of a name. */
    public static String describe(InetSocketAddress address) {
        return NetUtil.toSocketAddressString(NetUtil.toAddressString(address.getAddress()), address.getPort());
    }

    /** The protocol's name as it is written in a sentence. */
    public static String describe(Protocol protocol) {
        return protocol == Protocol.SSH ? "SSH" : "telnet";
    }

    /** One line for a terminal about which nothing is known. */
    public static ByteBuf line(String text) {
        return Unpooled.wrappedBuffer((printable(text, text.length()) + "\r\n").getBytes(US_ASCII));
    }

    /** One line for a caller who has no terminal. */
    public static ByteBuf plainLine(String text) {
        return Unpooled.wrappedBuffer((printable(text, text.length()) + "\n").getBytes(US_ASCII));
    }

    /** What went wrong, in words: the JDK's file exceptions often give nothing but the path. */
    public static String reason(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String message = failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
        return message == null ? failure.getClass().getSimpleName() : message;
    }
}
