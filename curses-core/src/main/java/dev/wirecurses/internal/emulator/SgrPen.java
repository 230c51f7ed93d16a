package dev.wirecurses.internal.emulator;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Paint;

/** The attributes and colours that SGR has set. A PC's pen shows bold as a brighter colour. */
public final class SgrPen {
    private static final int BRIGHT = 8;
    private static final int WHITE = 7;
    private static final int NOT_A_COLOR = -1;
    private static final int DOUBLE_UNDERLINE = 2;
    private static final int LAST_UNDERLINE = 5;
    private static final long ANY_UNDERLINE = Cells.UNDERLINE | Cells.UNDERLINE_SHAPE;

    private final boolean pc;
    private boolean iceColors;
    private long attributes;
    private int foreground;
    private int background;
    private int underline;
    /** PabloDraw's true colours lie over the palette's, until an SGR chooses or brightens the one beneath. */
    private int overForeground;

    private int overBackground;

    public SgrPen(boolean pc) {
        this.pc = pc;
    }

    /** Sets whether blinking stands for a bright background, on a PC. */
    public void iceColors(boolean on) {
        iceColors = on && pc;
    }

    /** The attributes, as the bits of a cell. */
    public long attributes() {
        return attributes & ~((pc ? Cells.BOLD : 0) | (iceColors ? Cells.BLINK : 0));
    }

    public Paint paint() {
        return new Paint(0, foreground(), background(), underline, "");
    }

    private int foreground() {
        if (overForeground != Colors.DEFAULT) {
            return overForeground;
        }
        return pc && (attributes & Cells.BOLD) != 0 ? bright(foreground, WHITE) : foreground;
    }

    int background() {
        if (overBackground != Colors.DEFAULT) {
            return overBackground;
        }
        return iceColors && (attributes & Cells.BLINK) != 0 ? bright(background, 0) : background;
    }

    private static int bright(int color, int forDefault) {
        int index = color == Colors.DEFAULT ? forDefault : Colors.index(color);
        return index < BRIGHT ? Colors.indexed(index + BRIGHT) : color;
    }

    void copyFrom(SgrPen other) {
        attributes = other.attributes;
        foreground = other.foreground;
        background = other.background;
        underline = other.underline;
        overForeground = other.overForeground;
        overBackground = other.overBackground;
    }

    void reset() {
        attributes = 0;
        color(38, Colors.DEFAULT);
        color(48, Colors.DEFAULT);
        color(58, Colors.DEFAULT);
    }

    /** Obeys an SGR sequence. */
    public void select(SequenceArguments codes) {
        int at = 0;
        while (at < codes.size()) {
            int code = codes.get(at);
            int parts = codes.parts(at);
            if (code == 38 || code == 48 || code == 58) {
                if (parts == 0) {
                    parts = codes.get(at + 1) == 5 ? 2 : codes.get(at + 1) == 2 ? 4 : codes.size();
                }
                int color = at + parts < codes.size() ? extended(codes, at + 1, parts) : NOT_A_COLOR;
                if (color != NOT_A_COLOR) {
                    color(code, color);
                }
            } else if (code == 4 && parts > 0) {
                underline(codes.get(at + 1));
            } else {
                select(code);
            }
            at += 1 + parts;
        }
    }

    /** Obeys PabloDraw's true colour: {@code CSI 0;r;g;b t} for the background, and 1 for the foreground. */
    public void selectRgb(SequenceArguments codes) {
        if (codes.size() == 4 && codes.get(0) == 0) {
            overBackground = rgb(codes, 1);
        } else if (codes.size() == 4 && codes.get(0) == 1) {
            overForeground = rgb(codes, 1);
        }
    }

    /** With colons, a colour space may stand before the red. */
    private static int extended(SequenceArguments codes, int at, int parts) {
        if (codes.get(at) == 5 && parts >= 2) {
            return Colors.indexed(Math.min(255, codes.get(at + 1)));
        }
        return codes.get(at) == 2 && parts >= 4 ? rgb(codes, parts == 4 ? at + 1 : at + 2) : NOT_A_COLOR;
    }

    private static int rgb(SequenceArguments codes, int at) {
        int rgb = 0;
        for (int part = 0; part < 3; part++) {
            rgb = rgb << 8 | Math.min(255, codes.get(at + part));
        }
        return Colors.rgb(rgb);
    }

    private void color(int code, int color) {
        if (code == 38) {
            foreground = color;
            overForeground = Colors.DEFAULT;
        } else if (code == 48) {
            background = color;
            overBackground = Colors.DEFAULT;
        } else {
            underline = color;
        }
    }

    private void underline(int shape) {
        attributes &= ~ANY_UNDERLINE;
        if (shape > 0) {
            attributes |= Cells.UNDERLINE | (shape > LAST_UNDERLINE ? 0L : shape - 1L) << Cells.UNDERLINE_SHAPE_SHIFT;
        }
    }

    private void select(int code) {
        switch (code) {
            case 0 -> reset();
            case 1 -> {
                attributes |= Cells.BOLD;
                overForeground = Colors.DEFAULT;
            }
            case 2 -> attributes = pc ? attributes & ~Cells.BOLD : attributes | Cells.DIM;
            case 3 -> attributes |= Cells.ITALIC;
            case 4 -> underline(1);
            case 5, 6 -> {
                attributes |= Cells.BLINK;
                overBackground = Colors.DEFAULT;
            }
            case 7 -> attributes |= Cells.REVERSE;
            case 8 -> attributes |= Cells.INVISIBLE;
            case 9 -> attributes |= Cells.STRIKE;
            case 21 -> {
                if (!pc) {
                    underline(DOUBLE_UNDERLINE);
                }
            }
            case 22 -> attributes &= ~(Cells.BOLD | Cells.DIM);
            case 23 -> attributes &= ~Cells.ITALIC;
            case 24 -> underline(0);
            case 25 -> attributes &= ~Cells.BLINK;
            case 27 -> attributes &= ~Cells.REVERSE;
            case 28 -> attributes &= ~Cells.INVISIBLE;
            case 29 -> attributes &= ~Cells.STRIKE;
            case 39, 49, 59 -> color(code - 1, Colors.DEFAULT);
            case 30, 31, 32, 33, 34, 35, 36, 37 -> color(38, Colors.indexed(code - 30));
            case 40, 41, 42, 43, 44, 45, 46, 47 -> color(48, Colors.indexed(code - 40));
            case 90, 91, 92, 93, 94, 95, 96, 97 -> color(38, Colors.indexed(code - 90 + BRIGHT));
            case 100, 101, 102, 103, 104, 105, 106, 107 -> color(48, Colors.indexed(code - 100 + BRIGHT));
            default -> {}
        }
    }
}
