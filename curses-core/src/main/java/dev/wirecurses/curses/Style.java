package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.CellTables;
import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Paint;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Attributes, colours and a hyperlink. A style is immutable and belongs to no screen, so it can be a constant:
 * {@code Style.DEFAULT.bold().fg(Color.CYAN)}.
 */
public final class Style {
    /** No attribute and no colour of its own. */
    public static final Style DEFAULT = new Style(0, Paint.NONE);

    /** The highest number of a colour pair. */
    public static final int MAX_PAIR = 32767;

    final long attributes;
    final Paint paint;
    /** The style as the bits of a cell, or negative when its paint needs a screen's table. */
    final long packed;

    Style(long attributes, Paint paint) {
        this.attributes = attributes;
        this.paint = paint;
        this.packed = paint.fitsInCell() ? attributes | paint.inCell() : -1;
    }

    long pack(CellTables tables) {
        return packed >= 0 ? packed : attributes | tables.pack(paint);
    }

    static Style unpack(long cell, CellTables tables) {
        return (cell & Cells.STYLE) == 0 ? DEFAULT : new Style(cell & Cells.ATTRIBUTES, tables.paint(cell));
    }

    static int checkedPair(int pair) {
        if (pair < 0 || pair > MAX_PAIR) {
            throw new IllegalArgumentException("a colour pair must be from 0 to " + MAX_PAIR + ", not " + pair);
        }
        return pair;
    }

    /** Returns this style with an attribute on. */
    public Style with(Attribute attribute) {
        return new Style(attributes | attribute.bit, paint);
    }

    /** Returns this style with an attribute off. */
    public Style without(Attribute attribute) {
        long shape = attribute == Attribute.UNDERLINE ? Cells.UNDERLINE_SHAPE : 0;
        return new Style(attributes & ~(attribute.bit | shape), paint);
    }

    /** Returns whether an attribute is on. */
    public boolean has(Attribute attribute) {
        return (attributes & attribute.bit) != 0;
    }

    /** Returns this style in bold. */
    public Style bold() {
        return with(Attribute.BOLD);
    }

    /** Returns this style at half brightness. */
    public Style dim() {
        return with(Attribute.DIM);
    }

    /** Returns this style in italics. */
    public Style italic() {
        return with(Attribute.ITALIC);
    }

    /** Returns this style blinking. */
    public Style blink() {
        return with(Attribute.BLINK);
    }

    /** Returns this style in reverse video. */
    public Style reverse() {
        return with(Attribute.REVERSE);
    }

    /** Returns this style struck through. */
    public Style strike() {
        return with(Attribute.STRIKE);
    }

    /** Returns this style with a straight underline. */
    public Style underline() {
        return underline(Underline.STRAIGHT);
    }

    /** Returns this style with an underline of that shape. */
    public Style underline(Underline shape) {
        long others = attributes & ~Cells.UNDERLINE_SHAPE;
        return new Style(others | Cells.UNDERLINE | shape.number << Cells.UNDERLINE_SHAPE_SHIFT, paint);
    }

    /** Returns this style with a colour for its underline, on terminals that can show one. */
    public Style underlineColor(Color color) {
        return painted(paint.pair(), paint.foreground(), paint.background(), color.packed, paint.link());
    }

    /** Returns this style with a foreground colour. */
    public Style fg(Color color) {
        return painted(paint.pair(), color.packed, paint.background(), paint.underline(), paint.link());
    }

    /** Returns the foreground colour that this style sets itself, apart from any pair. */
    public Color fg() {
        return Color.unpack(paint.foreground());
    }

    /** Returns this style with a background colour. */
    public Style bg(Color color) {
        return painted(paint.pair(), paint.foreground(), color.packed, paint.underline(), paint.link());
    }

    /** Returns the background colour that this style sets itself, apart from any pair. */
    public Color bg() {
        return Color.unpack(paint.background());
    }

    /**
     * Returns this style in a colour pair, whose colours follow {@link Screen#definePair} even after it is drawn. A
     * colour set with {@code fg} or {@code bg} lies over the pair's.
     */
    public Style pair(int pair) {
        return painted(checkedPair(pair), paint.foreground(), paint.background(), paint.underline(), paint.link());
    }

    /** Returns the colour pair, 0 if none was set. */
    public int pair() {
        return paint.pair();
    }

    /** Returns this style as a hyperlink, or with an empty target as none. */
    public Style link(String url) {
        return painted(paint.pair(), paint.foreground(), paint.background(), paint.underline(), url);
    }

    /** Returns the hyperlink's target, empty if there is none. */
    public String link() {
        return paint.link();
    }

    /** Returns this style laid over another: the attributes of both, and the other's colours where this has none. */
    public Style over(Style under) {
        return new Style(Cells.attributesOver(attributes, under.attributes), paint.over(under.paint));
    }

    private Style painted(int pair, int foreground, int background, int underline, String link) {
        return new Style(attributes, new Paint(pair, foreground, background, underline, link));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && style.attributes == attributes && style.paint.equals(paint);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(attributes) + paint.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(" ").setEmptyValue("default");
        for (Attribute attribute : Attribute.values()) {
            if (has(attribute)) {
                parts.add(attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        if (pair() != 0) {
            parts.add("pair=" + pair());
        }
        if (!fg().equals(Color.DEFAULT)) {
            parts.add("fg=" + fg());
        }
        if (!bg().equals(Color.DEFAULT)) {
            parts.add("bg=" + bg());
        }
        if (!link().isEmpty()) {
            parts.add("link=" + link());
        }
        return parts.toString();
    }
}
