package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Probes.Feature;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import io.netty.buffer.ByteBuf;

/**
 * Brings one terminal in line with one picture, a frame at a time. Calls come from one thread at a time, and those
 * that draw or take a reply hold the picture's lock. Once warm, a frame allocates nothing.
 */
public final class Renderer {
    private static final String BEGIN_UPDATE = "\033[?2026h";
    private static final String END_UPDATE = "\033[?2026l";

    private final Picture picture;
    private final Capabilities can;
    private final Wire wire = new Wire();
    private final Grid shown;
    private final Probes probes;
    private final Looks looks;
    private final GlyphEncoder glyphs;
    private final Modes modes;
    private final Display display;
    private boolean started;
    /** What the terminal shows is not to be trusted. */
    private boolean stale;

    /** Call before the app starts, or on its thread. */
    public Renderer(TerminalProfile profile, Picture picture) {
        this.picture = picture;
        can = Capabilities.of(profile.terminfo());
        shown = new Grid(picture.grid.height(), picture.grid.width(), Cells.UNKNOWN);
        picture.tables.addHolder(visitor -> {
            for (int y = 0; y < shown.height(); y++) {
                visitor.accept(shown.row(y));
            }
        });
        probes = new Probes(profile, can);
        looks = new Looks(picture.tables, can);
        Pen pen = new Pen(wire, can, looks);
        glyphs = new GlyphEncoder(wire, picture.tables, pen);
        modes = new Modes(wire, can, probes, glyphs);
        display = can.addressable
                ? new ScreenPainter(wire, can, looks, pen, glyphs, shown)
                : new LinePrinter(wire, pen, glyphs, shown);
        adapt();
    }

    /** Writes the next frame, or nothing if nothing has changed. The first also sets modes and sends the probes. */
    public void render(ByteBuf out) {
        wire.open(out);
        boolean synchronize = probes.confirmed(Feature.SYNCHRONIZED_OUTPUT);
        if (synchronize) {
            wire.put(BEGIN_UPDATE);
        }
        int empty = wire.position();
        modes.update(picture);
        if (!started || stale || picture.repaint) {
            startAfresh();
        }
        display.draw(picture);
        picture.damage.clear();
        picture.repaint = false;
        picture.bell = false;
        picture.garbledTop = 0;
        picture.garbledBottom = 0;
        if (wire.position() == empty) {
            wire.at = 0;
        } else if (synchronize) {
            wire.put(END_UPDATE);
        }
        wire.close();
    }

    /** Switches every mode off and leaves the cursor on a fresh line. A later frame starts the terminal again. */
    public void restore(ByteBuf out) {
        if (started) {
            started = false;
            wire.open(out);
            display.leave();
            modes.restore();
            wire.close();
        }
    }

    /** Writes a line of text as text, in the session's charset, for after {@link #restore}. */
    public void writePlainLine(ByteBuf out, String text) {
        wire.open(out);
        glyphs.writeText(text, Integer.MAX_VALUE);
        wire.put("\r\n");
        wire.close();
    }

    /** Never sends the probes, for output that no terminal will answer. Call before the first frame. */
    public void skipProbes() {
        probes.skip();
    }

    /** How many cursor reports have been requested since the last call. */
    public int takeCursorReportsAsked() {
        return probes.takeCursorReportsAsked();
    }

    /** Whether the probes are out and the last of their answers has not come. It may never come. */
    public boolean awaitsReplies() {
        return probes.awaitsReplies();
    }

    /** Takes a whole reply from the terminal. Returns whether a new frame is needed. */
    public boolean reply(String sequence) {
        if (!probes.accept(sequence)) {
            return false;
        }
        adapt();
        return started;
    }

    /** The profile as the replies have improved it. */
    public TerminalProfile profile() {
        return probes.profile();
    }

    private void adapt() {
        stale |= looks.adapt(profile().colors(), probes.confirmed(Feature.STYLED_UNDERLINES));
        stale |= glyphs.adapt(can, profile().charset(), probes.confirmed(Feature.GRAPHEMES));
        if (display instanceof ScreenPainter painter) {
            painter.adapt(probes);
        }
    }

    private void startAfresh() {
        int rows = picture.grid.height();
        int columns = picture.grid.width();
        if (shown.height() != rows || shown.width() != columns) {
            shown.resize(rows, columns, Cells.UNKNOWN);
        }
        probes.send(wire, rows, columns);
        if (!glyphs.isUtf8()) {
            wire.put(can.string("enacs"));
        }
        display.clear(picture);
        started = true;
        stale = false;
    }
}
