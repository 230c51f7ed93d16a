package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Picture;

/** A way of bringing a terminal's cells and cursor in line with a picture. */
sealed interface Painter permits ScreenPainter, OneLinePainter, LinePrinter {
    /** Forgets what the terminal shows, and starts afresh. */
    void clear(Picture picture);

    void draw(Picture picture);

    /** Leaves the cursor at the start of an empty line, with nothing set that would affect what is printed there. */
    void leave();
}
