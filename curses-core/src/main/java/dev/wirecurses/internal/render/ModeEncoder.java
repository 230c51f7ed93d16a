package dev.wirecurses.internal.render;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Probes.Feature;
import dev.wirecurses.internal.terminfo.TerminalTrait;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The terminal's settings besides its cells. Whatever is switched on here is remembered, and switched off at the end. */
final class ModeEncoder {
    private static final int MAX_TITLE_CODE_POINTS = 255;
    private static final String REVERSE_VIDEO = "\033[?5h";

    /** In the order in which they are switched on. Each is two capabilities, or two sequences if they begin so. */
    private enum Mode {
        ALTERNATE_SCREEN("smcup", "rmcup"),
        KEYPAD("smkx", "rmkx"),
        BRACKETED_PASTE("BE", "BD"),
        FOCUS("fe", "fd"),
        HIDDEN_CURSOR("civis", "cnorm"),
        MARGINS("\033[?69h", "\033[?69l"),
        GRAPHEMES("\033[?2027h", "\033[?2027l"),
        /** Flag 4 adds the shifted key and the key on the US layout, which flag 1 alone would lose. */
        KITTY_KEYBOARD("\033[>5u", "\033[<u"),
        ALT_SENDS_ESCAPE("\033[?1036h", "\033[?1036l"),
        SGR_MOUSE("\033[?1006h", "\033[?1006l"),
        CLICKS("\033[?1000h", "\033[?1000l"),
        DRAGS("\033[?1002h", "\033[?1002l"),
        MOVES("\033[?1003h", "\033[?1003l"),
        FLASH(REVERSE_VIDEO, "\033[?5l"),
        SAVED_TITLE("\033[22;2t", "\033[23;2t");

        private static final Mode[] ALL = values();

        private final String on;
        private final String off;

        Mode(String on, String off) {
            this.on = on;
            this.off = off;
        }

        @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
        int when(boolean wanted) {
            return wanted ? 1 << ordinal() : 0;
        }
    }

    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final Probes probes;
    private final GlyphEncoder glyphs;
    private final boolean hasTitle;
    private final boolean reversesVideo;
    private int active;
    private CursorShape shape = CursorShape.DEFAULT;
    private @Nullable String title;
    private boolean flashing;

    ModeEncoder(FrameWriter writer, DrawingCapabilities can, Probes probes, GlyphEncoder glyphs) {
        this.writer = writer;
        this.can = can;
        this.probes = probes;
        this.glyphs = glyphs;
        hasTitle = probes.profile().hasTitle();
        reversesVideo = can.string("flash").startsWith(REVERSE_VIDEO);
    }

    void update(Picture picture) {
        // Lines are read where the shell's are, so the terminal stays as the shell has it.
        if (!probes.profile().isLineMode()) {
            updateModes(picture);
        }
        if (picture.bell) {
            writer.put(can.string("bel"));
        }
    }

    /** Base64 leaves nothing of the text that a terminal could take for a control. */
    void copy(byte[] text) {
        writer.put("\033]52;c;");
        writer.put(Base64.getEncoder().encodeToString(text));
        writer.put('\007');
    }

    private void updateModes(Picture picture) {
        boolean tracks = picture.mouse != Mouse.Tracking.OFF && probes.profile().tracksMouse();
        Mouse.Tracking mouse = tracks ? picture.mouse : Mouse.Tracking.OFF;
        switchTo(Mode.ALTERNATE_SCREEN.when(!picture.oneLine)
                | Mode.KEYPAD.when(true)
                | Mode.BRACKETED_PASTE.when(true)
                | Mode.FOCUS.when(picture.reportFocus)
                | Mode.HIDDEN_CURSOR.when(picture.cursorShape == CursorShape.HIDDEN)
                | Mode.MARGINS.when(probes.confirmed(Feature.MARGINS))
                | Mode.GRAPHEMES.when(probes.confirmed(Feature.GRAPHEMES_WHEN_ASKED))
                | Mode.KITTY_KEYBOARD.when(probes.confirmed(Feature.KITTY_KEYBOARD))
                | Mode.ALT_SENDS_ESCAPE.when(probes.confirmed(Feature.ALT_SENDS_ESCAPE))
                | Mode.SGR_MOUSE.when(mouse != Mouse.Tracking.OFF)
                | Mode.CLICKS.when(mouse == Mouse.Tracking.CLICKS)
                | Mode.DRAGS.when(mouse == Mouse.Tracking.DRAGS)
                | Mode.MOVES.when(mouse == Mouse.Tracking.MOVES)
                | Mode.FLASH.when(picture.flashing && reversesVideo)
                | Mode.SAVED_TITLE.when(picture.title != null && hasTitle));
        if (picture.cursorShape != CursorShape.HIDDEN) {
            setShape(picture.cursorShape);
        }
        setTitle(hasTitle ? picture.title : null);
        if (picture.flashing && !flashing && !reversesVideo) {
            writer.put(can.string(can.has("flash") ? "flash" : "bel"));
        }
        flashing = picture.flashing;
    }

    /** The terminal has been reset, so the next update sets every mode again. */
    void forget() {
        active &= Mode.SAVED_TITLE.when(true);
        shape = CursorShape.DEFAULT;
    }

    /** Ends any left and right margins that the app has set itself. */
    void releaseMargins() {
        if (probes.confirmed(Feature.MARGINS)) {
            put(Mode.MARGINS.off);
            active &= ~Mode.MARGINS.when(true);
        }
    }

    void restore() {
        setShape(CursorShape.DEFAULT);
        setTitle(null);
        switchTo(0);
    }

    private void switchTo(int wanted) {
        // Off before on: the mouse's modes exclude each other, and ending any of them ends all tracking.
        for (int rest = active & ~wanted; rest != 0; rest &= ~Integer.highestOneBit(rest)) {
            put(Mode.ALL[Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rest)].off);
        }
        for (int rest = wanted & ~active; rest != 0; rest &= rest - 1) {
            Mode mode = Mode.ALL[Integer.numberOfTrailingZeros(rest)];
            if (mode == Mode.KEYPAD) {
                startKeypad();
            } else {
                put(mode.on);
            }
        }
        active = wanted;
    }

    /**
     * The numeric keypad is kept out of application mode. That tells no more keys apart, and in it PuTTY sends F2 for
     * the slash and digits for the keypad's arrows.
     */
    private void startKeypad() {
        String start = can.string(Mode.KEYPAD.on);
        writer.put(
                probes.profile().has(TerminalTrait.NEEDS_APPLICATION_KEYPAD) ? start : start.replace("\033=", "\033>"));
    }

    private void put(String capabilityOrSequence) {
        writer.put(capabilityOrSequence.charAt(0) == '\033' ? capabilityOrSequence : can.string(capabilityOrSequence));
    }

    private void setShape(CursorShape wanted) {
        if (wanted != shape && can.string("Ss").equals("\033[%p1%d q")) {
            shape = wanted;
            writer.csi();
            writer.number(
                    switch (wanted) {
                        case HIDDEN, DEFAULT -> 0;
                        case BLINKING_BLOCK -> 1;
                        case BLOCK -> 2;
                        case BLINKING_UNDERLINE -> 3;
                        case UNDERLINE -> 4;
                        case BLINKING_BAR -> 5;
                        case BAR -> 6;
                    });
            writer.put(" q");
        }
    }

    private void setTitle(@Nullable String wanted) {
        if (wanted != null && !wanted.equals(title)) {
            writer.put("\033]2;");
            glyphs.writeText(wanted, MAX_TITLE_CODE_POINTS);
            writer.put('\007');
        }
        title = wanted;
    }
}
