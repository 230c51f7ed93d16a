package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;

/** How the terminal will draw the next character: its look, its link, and which character set it is taken from. */
final class RenditionState {
    /** A style that no cell has. */
    private static final long NO_STYLE = Cells.GLYPH;

    private static final long EXTRAS = TerminalStyle.of(TerminalStyle.EXTRAS, 0, 0);
    /** Terminals drop a link that is longer. */
    private static final int MAX_LINK_BYTES = 2083;

    private final FrameWriter writer;
    private final DrawingCapabilities capabilities;
    private final StyleResolver resolver;
    private final StyleEncoder encoder;
    private long style = NO_STYLE;
    private long look;
    private int underlineColor;
    private String link = "";
    private boolean alternate;

    RenditionState(FrameWriter writer, DrawingCapabilities capabilities, StyleResolver resolver) {
        this.writer = writer;
        this.capabilities = capabilities;
        this.resolver = resolver;
        StyleCapabilities styling = capabilities.styling;
        encoder = styling.standard ? new SgrEncoder(writer, styling) : new TerminfoStyleEncoder(writer, styling);
    }

    /** Whether writing this cell's code as one byte would draw it. */
    boolean drawsAsAscii(long cell) {
        if (alternate) {
            return false;
        }
        if ((cell & ~0x7fL) == style) {
            return Cells.glyph(cell) >= ' ' && Cells.glyph(cell) <= '~' && !resolver.withholds(cell);
        }
        return TerminalStyle.backdrop(look) != TerminalStyle.DECORATED
                && resolver.backdrop(cell) == TerminalStyle.backdrop(look);
    }

    /** Whether the terminal has just this cell's style, and its usual character set. */
    boolean hasStyleOf(long cell) {
        return (cell & Cells.STYLE) == style && !alternate;
    }

    /** Notes that the caller has itself given the terminal this cell's style. */
    void assume(long cell) {
        style = cell & Cells.STYLE;
        look = resolver.of(cell);
    }

    /** Takes on a cell's style. */
    void set(long cell) {
        if ((cell & Cells.STYLE) != style) {
            change(resolver.of(cell), cell);
        }
    }

    /** Takes on as much of a blank's look as can be seen. */
    void setForBlank(long cell, long blankLook) {
        int backdrop = TerminalStyle.backdrop(blankLook);
        if (backdrop == TerminalStyle.DECORATED || backdrop != TerminalStyle.backdrop(look)) {
            change(blankLook, cell);
        }
    }

    /** Makes sure that what is erased or scrolled in next has the terminal's own background. */
    void setForErasing() {
        if (TerminalStyle.backdrop(look) != Colors.DEFAULT) {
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
            writer.put(capabilities.string(on ? "smacs" : "rmacs"));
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
        int color = resolver.underlineColor(cell);
        if (color != Colors.DEFAULT || underlineColor != Colors.DEFAULT) {
            SgrEncoder.underlineColor(writer, color);
            underlineColor = color;
        }
        setLink(resolver.link(cell));
    }

    private void setLink(String target) {
        if (target.equals(link)) {
            return;
        }
        link = target;
        writer.reserve(2 * MAX_LINK_BYTES);
        writer.put("\033]8;;");
        int start = writer.at;
        for (int i = 0; i < target.length() && writer.at - start <= MAX_LINK_BYTES; ) {
            int codePoint = target.codePointAt(i);
            i += Character.charCount(codePoint);
            putInLink(codePoint);
        }
        if (writer.at - start > MAX_LINK_BYTES) {
            writer.at = start;
        }
        writer.put("\033\\");
    }

    /** Anything but printable ASCII is percent-encoded, so nothing in a link can end the sequence. */
    private void putInLink(int codePoint) {
        if (codePoint > ' ' && codePoint <= '~') {
            writer.put(codePoint);
            return;
        }
        for (int i = 0; i < FrameWriter.utf8Length(codePoint); i++) {
            int value = FrameWriter.utf8Byte(codePoint, i);
            writer.put('%');
            writer.put("0123456789ABCDEF".charAt(value >> 4));
            writer.put("0123456789ABCDEF".charAt(value & 0xf));
        }
    }
}
