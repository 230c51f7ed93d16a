package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;

/** Changes the look with one SGR sequence: what differs, or a reset and what remains, whichever is shorter. */
final class SgrEncoder implements StyleEncoder {
    private static final int LONGEST_SEQUENCE = 80;
    private static final int INTENSITY = TerminalStyle.BOLD | TerminalStyle.DIM;
    /** The packed parameters for each colour of the palette and the default; then the same without SGR 90 to 107. */
    private static final long[][] FOREGROUNDS = {parameters(30, 16), parameters(30, 8)};

    private static final long[][] BACKGROUNDS = {parameters(40, 16), parameters(40, 8)};

    private final FrameWriter writer;
    private final StyleCapabilities styling;
    private final boolean bareReset;
    private final long[] foregrounds;
    private final long[] backgrounds;

    SgrEncoder(FrameWriter writer, StyleCapabilities styling) {
        this.writer = writer;
        this.styling = styling;
        foregrounds = FOREGROUNDS[styling.boldIsBright ? 1 : 0];
        backgrounds = backgrounds(styling);
        bareReset = styling.reset.contains("\033[m");
    }

    /** The packed parameters that set each background of the palette, by its number in {@link Colors}. */
    static long[] backgrounds(StyleCapabilities styling) {
        return BACKGROUNDS[styling.boldIsBright ? 1 : 0];
    }

    @Override
    public void reset() {
        writer.put(bareReset ? "\033[m" : "\033[0m");
    }

    @Override
    public void change(long from, long to) {
        int foreground = TerminalStyle.foreground(to);
        int background = TerminalStyle.background(to);
        // By far the commonest change is of one colour, to another of the palette.
        if ((from ^ to) == TerminalStyle.of(0, 0, TerminalStyle.background(from) ^ background)
                && isIndexed(background)) {
            writer.sequence(backgrounds[background], 'm');
        } else if ((from ^ to) == (TerminalStyle.foreground(from) ^ foreground) && isIndexed(foreground)) {
            writer.sequence(foregrounds[foreground], 'm');
        } else if (to == 0) {
            reset();
        } else {
            changeEitherWay(from, to);
        }
    }

    private static boolean isIndexed(int color) {
        return color != Colors.DEFAULT && !Colors.isRgb(color);
    }

    private void changeEitherWay(long from, long to) {
        writer.reserve(2 * LONGEST_SEQUENCE);
        boolean dropsAttribute = (TerminalStyle.attributes(from) & ~TerminalStyle.attributes(to)) != 0;
        boolean dropsColor = (TerminalStyle.foreground(to) == Colors.DEFAULT
                        && TerminalStyle.foreground(from) != Colors.DEFAULT)
                || (TerminalStyle.background(to) == Colors.DEFAULT && TerminalStyle.background(from) != Colors.DEFAULT);
        int start = writer.at;
        if ((!dropsAttribute || styling.undoesAttributes) && (!dropsColor || styling.undoesColors)) {
            writer.csi();
            differences(from, to);
            if (!dropsAttribute && !dropsColor) {
                return;
            }
        }
        int second = writer.at;
        writer.csi();
        parameter(0);
        differences(0, to);
        int length = writer.at - second;
        if (second == start || length < second - start) {
            System.arraycopy(writer.bytes, second, writer.bytes, start, length);
            writer.at = start + length;
        } else {
            writer.at = second;
        }
    }

    /** Writes the colour of underlines, which a reset may or may not have undone. */
    static void underlineColor(FrameWriter writer, int color) {
        writer.csi();
        if (color == Colors.DEFAULT) {
            writer.number(59);
        } else {
            writer.put(Colors.isRgb(color) ? "58:2::" : "58:5:");
            components(writer, color, ':');
        }
        writer.put('m');
    }

    private void differences(long from, long to) {
        if (TerminalStyle.attributes(from) != TerminalStyle.attributes(to)) {
            attributes(TerminalStyle.attributes(from), TerminalStyle.attributes(to));
        }
        if (TerminalStyle.foreground(from) != TerminalStyle.foreground(to)) {
            color(foregrounds, TerminalStyle.foreground(to));
        }
        if (TerminalStyle.background(from) != TerminalStyle.background(to)) {
            color(backgrounds, TerminalStyle.background(to));
        }
        writer.bytes[writer.at - 1] = 'm';
    }

    private void attributes(int from, int to) {
        int off = from & ~to & ~TerminalStyle.SHAPE;
        int on = to & ~from & ~TerminalStyle.SHAPE;
        if ((off & INTENSITY) != 0) {
            // One code ends both bold and dim.
            off = (off & ~INTENSITY) | TerminalStyle.DIM;
            on |= to & INTENSITY;
        }
        if (((from ^ to) & TerminalStyle.SHAPE) != 0) {
            on |= to & TerminalStyle.UNDERLINE;
        }
        for (int rest = off; rest != 0; rest &= rest - 1) {
            parameter(20 + code(rest));
        }
        for (int rest = on; rest != 0; rest &= rest - 1) {
            parameter(code(rest));
            if (Integer.lowestOneBit(rest) == TerminalStyle.UNDERLINE && ((from | to) & TerminalStyle.SHAPE) != 0) {
                writer.bytes[writer.at - 1] = ':';
                parameter(1 + ((to & TerminalStyle.SHAPE) >> TerminalStyle.SIMPLE_ATTRIBUTES));
            }
        }
    }

    private static int code(int attributes) {
        return StyleCapabilities.SGR_CODES.charAt(Integer.numberOfTrailingZeros(attributes)) - '0';
    }

    private void color(long[] parameters, int color) {
        if (Colors.isRgb(color)) {
            writer.put(parameters == foregrounds ? "38;2;" : "48;2;");
            components(writer, color, ';');
        } else {
            writer.putPacked(parameters[color]);
        }
        writer.put(';');
    }

    private static long[] parameters(int base, int withOwnCode) {
        long[] parameters = new long[Colors.indexed(256)];
        parameters[Colors.DEFAULT] = FrameWriter.pack(Integer.toString(base + 9));
        for (int index = 0; index < 256; index++) {
            String own = Integer.toString(base + index / 8 * 60 + index % 8);
            parameters[Colors.indexed(index)] =
                    FrameWriter.pack(index < withOwnCode ? own : (base + 8) + ";5;" + index);
        }
        return parameters;
    }

    private static void components(FrameWriter writer, int color, char separator) {
        if (!Colors.isRgb(color)) {
            writer.number(Colors.index(color));
            return;
        }
        writer.number(color >> 16 & 0xff);
        writer.put(separator);
        writer.number(color >> 8 & 0xff);
        writer.put(separator);
        writer.number(color & 0xff);
    }

    private void parameter(int value) {
        writer.number(value);
        writer.put(';');
    }
}
