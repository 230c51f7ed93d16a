package dev.wirecurses.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Style;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.StringJoiner;

/** An emulator that is fed text, with what it has sent to its program and its screen in words. */
final class FedEmulator {
    final Emulator emulator;

    private final Charset charset;
    private final StringBuilder input = new StringBuilder();

    FedEmulator(Emulator.Mode mode, int rows, int columns) {
        this(mode, rows, columns, 100);
    }

    FedEmulator(Emulator.Mode mode, int rows, int columns, int scrollback) {
        charset = mode == Emulator.Mode.XTERM ? UTF_8 : ISO_8859_1;
        emulator = new Emulator(mode, rows, columns, scrollback)
                .onInput(bytes -> input.append(new String(bytes, ISO_8859_1)));
    }

    static FedEmulator xterm(int rows, int columns) {
        return new FedEmulator(Emulator.Mode.XTERM, rows, columns);
    }

    /** For a PC, each character stands for a byte. */
    FedEmulator feed(String output) {
        emulator.feed(output.getBytes(charset));
        return this;
    }

    FedEmulator resize(int rows, int columns) {
        emulator.resize(rows, columns);
        return this;
    }

    /** The program's input since the last call, after some events, with a character for each byte. */
    String input(Event... events) {
        Arrays.stream(events).forEach(emulator::send);
        String taken = input.toString();
        input.setLength(0);
        return taken;
    }

    String screen() {
        return describe(emulator.snapshot());
    }

    /** The rows with a bar between them and no blanks at the ends, and each change of style in angle brackets. */
    static String describe(EmulatedScreen screen) {
        StringJoiner rows = new StringJoiner("|");
        for (int y = 0; y < screen.rows(); y++) {
            StringBuilder row = new StringBuilder();
            Style style = Style.DEFAULT;
            for (int x = 0; x < screen.columns(); x += screen.cell(y, x).width()) {
                Cell cell = screen.cell(y, x);
                row.append(cell.style().equals(style) ? "" : "<" + cell.style() + ">")
                        .append(cell.text());
                style = cell.style();
            }
            rows.add(row.toString().replace("<default>", "<>").replaceFirst("(<>)? *$", ""));
        }
        return rows.toString().replaceFirst("\\|+$", "");
    }
}
