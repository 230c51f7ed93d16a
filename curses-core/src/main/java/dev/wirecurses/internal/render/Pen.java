package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;

/** How the terminal will draw the next character: its look, its link, and which character set it is taken from. */
final class Pen {
    /** A style that no cell has. */
    private static final long NO_STYLE = Cells.GLYPH;

    private static final long EXTRAS = Look.of(Look.EXTRAS, 0, 0);
    /** Terminals drop a link that is longer. */
    private static final int MAX_LINK_BYTES = 2083;

    private final Wire wire;
    private final Capabilities capabilities;
    private final Looks looks;
    private final StyleEncoder encoder;
    private long style = NO_STYLE;
    private long look;
    private int underlineColor;
    private String link = "";
    private boolean alternate;

    Pen(Wire wire, Capabilities capabilities, Looks looks) {
        this.wire = wire;
        this.capabilities = capabilities;
        this.looks = looks;
        Highlights highlights = capabilities.highlights;
        encoder = highlights.standard ? new SgrEncoder(wire, highlights) : new TerminfoStyleEncoder(wire, highlights);
    }

    /** Whether writing this cell's code as one byte would draw it. */
    boolean drawsAsAscii(long cell) {
        if (alternate) {
            return false;
        }
        if ((cell & ~0x7fL) == style) {
            return Cells.glyph(cell) >= ' ' && Cells.glyph(cell) <= '~' && !looks.withholds(cell);
        }
        return Look.backdrop(look) != Look.DECORATED && looks.backdrop(cell) == Look.backdrop(look);
    }

    /** Takes on a cell's style. */
    void set(long cell) {
        if ((cell & Cells.STYLE) != style) {
            change(looks.of(cell), cell);
        }
    }

    /** Takes on as much of a blank's look as can be seen. */
    void setForBlank(long cell, long blankLook) {
        int backdrop = Look.backdrop(blankLook);
        if (backdrop == Look.DECORATED || backdrop != Look.backdrop(look)) {
            change(blankLook, cell);
        }
    }

    /** Makes sure that what is erased or scrolled in next has the terminal's own background. */
    void setForErasing() {
        if (Look.backdrop(look) != Colors.DEFAULT) {
            plain();
        }
    }

    void plain() {
        change(0, Cells.BLANK);
        forgetStyle();
    }

    /** Goes back to the default without trusting what the terminal has now. */
    void reset() {
        alternate(false);
        setLink("");
        encoder.reset();
        look = 0;
        underlineColor = Colors.DEFAULT;
        forgetStyle();
    }

    /** The bits of a style may have come to mean another look. */
    void forgetStyle() {
        style = NO_STYLE;
    }

    /** Switches to or from the alternate character set. */
    void alternate(boolean on) {
        if (on != alternate) {
            alternate = on;
            wire.put(capabilities.string(on ? "smacs" : "rmacs"));
        }
    }

    private void change(long next, long cell) {
        if (((look ^ next) & ~EXTRAS) != 0) {
            // On some terminals a change of attributes ends the alternate character set, and on others it does not.
            alternate(false);
            encoder.change(look & ~EXTRAS, next & ~EXTRAS);
        }
        if (((look | next) & EXTRAS) != 0) {
            setExtras(cell);
        }
        look = next;
        style = cell & Cells.STYLE;
    }

    private void setExtras(long cell) {
        int color = looks.underlineColor(cell);
        if (color != Colors.DEFAULT || underlineColor != Colors.DEFAULT) {
            SgrEncoder.underlineColor(wire, color);
            underlineColor = color;
        }
        setLink(looks.link(cell));
    }

    private void setLink(String target) {
        if (target.equals(link)) {
            return;
        }
        link = target;
        wire.reserve(2 * MAX_LINK_BYTES);
        wire.put("\033]8;;");
        int start = wire.at;
        for (int i = 0; i < target.length() && wire.at - start <= MAX_LINK_BYTES; ) {
            int codePoint = target.codePointAt(i);
            i += Character.charCount(codePoint);
            putInLink(codePoint);
        }
        if (wire.at - start > MAX_LINK_BYTES) {
            wire.at = start;
        }
        wire.put("\033\\");
    }

    /** Anything but printable ASCII is percent-encoded, so nothing in a link can end the sequence. */
    private void putInLink(int codePoint) {
        if (codePoint > ' ' && codePoint <= '~') {
            wire.put(codePoint);
            return;
        }
        for (int i = 0; i < Wire.utf8Length(codePoint); i++) {
            int value = Wire.utf8Byte(codePoint, i);
            wire.put('%');
            wire.put("0123456789ABCDEF".charAt(value >> 4));
            wire.put("0123456789ABCDEF".charAt(value & 0xf));
        }
    }
}
