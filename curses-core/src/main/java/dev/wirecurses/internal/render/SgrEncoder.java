package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Colors;

/** Changes the look with one SGR sequence: what differs, or a reset and what remains, whichever is shorter. */
final class SgrEncoder implements StyleEncoder {
    private static final int LONGEST_SEQUENCE = 80;
    private static final int INTENSITY = Look.BOLD | Look.DIM;
    /** The packed parameters for each colour of the palette and the default; then the same without SGR 90 to 107. */
    private static final long[][] FOREGROUNDS = {parameters(30, 16), parameters(30, 8)};

    private static final long[][] BACKGROUNDS = {parameters(40, 16), parameters(40, 8)};

    private final Wire wire;
    private final Highlights highlights;
    private final boolean bareReset;
    private final long[] foregrounds;
    private final long[] backgrounds;

    SgrEncoder(Wire wire, Highlights highlights) {
        this.wire = wire;
        this.highlights = highlights;
        foregrounds = FOREGROUNDS[highlights.boldIsBright ? 1 : 0];
        backgrounds = BACKGROUNDS[highlights.boldIsBright ? 1 : 0];
        bareReset = highlights.reset.contains("\033[m");
    }

    @Override
    public void reset() {
        wire.put(bareReset ? "\033[m" : "\033[0m");
    }

    @Override
    public void change(long from, long to) {
        int foreground = Look.foreground(to);
        int background = Look.background(to);
        // By far the commonest change is of one colour, to another of the palette.
        if ((from ^ to) == Look.of(0, 0, Look.background(from) ^ background) && isIndexed(background)) {
            wire.sequence(backgrounds[background], 'm');
        } else if ((from ^ to) == (Look.foreground(from) ^ foreground) && isIndexed(foreground)) {
            wire.sequence(foregrounds[foreground], 'm');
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
        wire.reserve(2 * LONGEST_SEQUENCE);
        boolean dropsAttribute = (Look.attributes(from) & ~Look.attributes(to)) != 0;
        boolean dropsColor = (Look.foreground(to) == Colors.DEFAULT && Look.foreground(from) != Colors.DEFAULT)
                || (Look.background(to) == Colors.DEFAULT && Look.background(from) != Colors.DEFAULT);
        int start = wire.at;
        if ((!dropsAttribute || highlights.undoesAttributes) && (!dropsColor || highlights.undoesColors)) {
            wire.csi();
            differences(from, to);
            if (!dropsAttribute && !dropsColor) {
                return;
            }
        }
        int second = wire.at;
        wire.csi();
        parameter(0);
        differences(0, to);
        int length = wire.at - second;
        if (second == start || length < second - start) {
            System.arraycopy(wire.bytes, second, wire.bytes, start, length);
            wire.at = start + length;
        } else {
            wire.at = second;
        }
    }

    /** Writes the colour of underlines, which a reset may or may not have undone. */
    static void underlineColor(Wire wire, int color) {
        wire.csi();
        if (color == Colors.DEFAULT) {
            wire.number(59);
        } else {
            wire.put(Colors.isRgb(color) ? "58:2::" : "58:5:");
            components(wire, color, ':');
        }
        wire.put('m');
    }

    private void differences(long from, long to) {
        if (Look.attributes(from) != Look.attributes(to)) {
            attributes(Look.attributes(from), Look.attributes(to));
        }
        if (Look.foreground(from) != Look.foreground(to)) {
            color(foregrounds, Look.foreground(to));
        }
        if (Look.background(from) != Look.background(to)) {
            color(backgrounds, Look.background(to));
        }
        wire.bytes[wire.at - 1] = 'm';
    }

    private void attributes(int from, int to) {
        int off = from & ~to & ~Look.SHAPE;
        int on = to & ~from & ~Look.SHAPE;
        if ((off & INTENSITY) != 0) {
            // One code ends both bold and dim.
            off = (off & ~INTENSITY) | Look.DIM;
            on |= to & INTENSITY;
        }
        if (((from ^ to) & Look.SHAPE) != 0) {
            on |= to & Look.UNDERLINE;
        }
        for (int rest = off; rest != 0; rest &= rest - 1) {
            parameter(20 + code(rest));
        }
        for (int rest = on; rest != 0; rest &= rest - 1) {
            parameter(code(rest));
            if (Integer.lowestOneBit(rest) == Look.UNDERLINE && ((from | to) & Look.SHAPE) != 0) {
                wire.bytes[wire.at - 1] = ':';
                parameter(1 + ((to & Look.SHAPE) >> Look.SIMPLE_ATTRIBUTES));
            }
        }
    }

    private static int code(int attributes) {
        return Highlights.SGR_CODES.charAt(Integer.numberOfTrailingZeros(attributes)) - '0';
    }

    private void color(long[] parameters, int color) {
        if (Colors.isRgb(color)) {
            wire.put(parameters == foregrounds ? "38;2;" : "48;2;");
            components(wire, color, ';');
        } else {
            wire.putPacked(parameters[color]);
        }
        wire.put(';');
    }

    private static long[] parameters(int base, int withOwnCode) {
        long[] parameters = new long[Colors.indexed(256)];
        parameters[Colors.DEFAULT] = Wire.pack(Integer.toString(base + 9));
        for (int index = 0; index < 256; index++) {
            String own = Integer.toString(base + index / 8 * 60 + index % 8);
            parameters[Colors.indexed(index)] = Wire.pack(index < withOwnCode ? own : (base + 8) + ";5;" + index);
        }
        return parameters;
    }

    private static void components(Wire wire, int color, char separator) {
        if (!Colors.isRgb(color)) {
            wire.number(Colors.index(color));
            return;
        }
        wire.number(color >> 16 & 0xff);
        wire.put(separator);
        wire.number(color >> 8 & 0xff);
        wire.put(separator);
        wire.number(color & 0xff);
    }

    private void parameter(int value) {
        wire.number(value);
        wire.put(';');
    }
}
