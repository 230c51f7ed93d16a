package dev.wirecurses.internal.input;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.Unpooled;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A decoder with a record of what it said. Input is written as Latin-1 characters, with {@code \E} for ESC. */
final class Keyboard implements InputDecoder.Listener {
    final List<Object> heard = new ArrayList<>();
    final InputDecoder decoder;

    Keyboard(String term, Charset charset, InputLimits limits) {
        decoder = new InputDecoder(TerminalProfile.of(term, Map.of(), null, 0).terminfo(), charset, limits, this);
    }

    Keyboard(String term) {
        this(term, StandardCharsets.UTF_8, InputLimits.DEFAULT);
    }

    static String utf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    Keyboard send(String bytes) {
        decoder.decode(Unpooled.copiedBuffer(bytes.replace("\\E", "\033"), StandardCharsets.ISO_8859_1));
        return this;
    }

    Keyboard silence() {
        if (decoder.isWaiting()) {
            decoder.timeout();
        }
        return this;
    }

    /** Keys by name, and replies in angle brackets. */
    String names() {
        return heard.stream()
                .map(one -> one instanceof String reply ? "<" + reply.replace("\033", "\\E") + ">" : name(one))
                .collect(Collectors.joining(" "));
    }

    private static String name(Object event) {
        return event instanceof Key ? event.toString() : event.getClass().getSimpleName();
    }

    @Override
    public void event(Event event) {
        heard.add(event);
    }

    @Override
    public void reply(String sequence) {
        heard.add(sequence);
    }
}
