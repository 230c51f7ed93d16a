package dev.wirecurses.bench.fuzz;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.internal.input.InputDecoder;
import dev.wirecurses.internal.input.InputLimits;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input decoder keeps to its limits, types no control character, and recovers after silence. */
public final class InputFuzzer implements InputDecoder.Listener {
    private static final InputLimits LIMITS = new InputLimits(100, 32, 16, 1);
    private static final List<TerminalProfile> TERMINALS = Stream.of("xterm", "rxvt", "linux", "syncterm", "vt52")
            .map(term -> TerminalProfile.of(term, Map.of(), null, 0))
            .toList();

    private @Nullable Event last;

    private InputFuzzer() {}

    /** The first byte chooses the terminal. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        TerminalProfile terminal = TERMINALS.get(Math.floorMod(input[0], TERMINALS.size()));
        InputFuzzer listener = new InputFuzzer();
        InputDecoder decoder = new InputDecoder(terminal.terminfo(), terminal.charset(), LIMITS, listener);
        decoder.expectCursorReports(input[0] < 0 ? 1 : 0);
        decoder.decode(Unpooled.wrappedBuffer(input).skipBytes(1));
        decoder.timeout();
        Promise.check(!decoder.isWaiting(), "a timeout ends the wait");
        decoder.decode(Unpooled.wrappedBuffer(new byte[] {'a', 'z'}));
        Promise.check(Key.of('z').equals(listener.last), "keys work again after silence");
    }

    @Override
    public void event(Event event) {
        last = event;
        if (event instanceof Key key && key.code() == Key.Code.CHARACTER) {
            int type = Character.getType(key.codePoint());
            Promise.check(type != Character.CONTROL && type != Character.SURROGATE, "a key's character is text");
        } else if (event instanceof Mouse mouse) {
            Promise.check(mouse.y() >= 0 && mouse.x() >= 0, "the mouse is not before the screen");
        } else if (event instanceof Paste paste) {
            Promise.check(paste.text().length() <= LIMITS.maxPasteBytes(), "a paste keeps to its limit");
        }
    }

    @Override
    public void reply(String sequence) {
        Promise.check(sequence.length() <= LIMITS.maxSequenceBytes(), "a reply keeps to its limit");
    }
}
