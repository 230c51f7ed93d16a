package dev.wirecurses.apps.bbs.screens;

import dev.wirecurses.art.AnsiArt;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Color;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Widget;
import java.util.function.Supplier;

/** A picture, centred, which scrolls if it is too tall. Line mode leaves it out. */
final class ArtView implements Widget {
    private static final Cell CANVAS =
            Cell.of(' ', Style.DEFAULT.fg(Color.WHITE).bg(Color.BLACK));

    private final Supplier<AnsiArt> art;
    private int scrolled;
    private int height;

    ArtView(Supplier<AnsiArt> art) {
        this.art = art;
    }

    boolean isCut() {
        return height > 0 && art.get().rows() > height;
    }

    /** Returns whether there was any more to see that way. */
    boolean turn(int pages) {
        return scroll(pages * height);
    }

    boolean scroll(int rows) {
        int before = scrolled;
        scrolled = Math.max(0, Math.min(scrolled + rows, art.get().rows() - height));
        return scrolled != before;
    }

    @Override
    public void draw(Canvas canvas) {
        height = canvas.isLineMode() ? 0 : canvas.rows();
        if (height == 0 || canvas.columns() == 0) {
            return;
        }
        scroll(0);
        AnsiArt picture = art.get();
        Window window = canvas.window();
        if (!canvas.style(Role.TEXT).bg().equals(Color.BLACK) && isColoured(picture)) {
            // It was drawn for grey on black, whatever the theme is.
            window.background(CANVAS);
            window.erase();
        }
        int top = Math.max(0, height - picture.rows()) / 2;
        picture.draw(window, top - scrolled, (canvas.columns() - picture.columns()) / 2);
    }

    private boolean isColoured(AnsiArt picture) {
        for (int y = scrolled; y < Math.min(picture.rows(), scrolled + height); y++) {
            for (int x = 0; x < picture.columns(); x++) {
                Style style = picture.cell(y, x).style();
                if (!style.fg().equals(Color.DEFAULT) || !style.bg().equals(Color.DEFAULT)) {
                    return true;
                }
            }
        }
        return false;
    }
}
