package dev.wirecurses.curses;

import dev.wirecurses.internal.grid.Paint;
import dev.wirecurses.internal.grid.Tables;
import dev.wirecurses.internal.session.Desktop;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Deck;
import java.nio.charset.Charset;

/** Opens this package to the internal ones. {@link Access} loads it by name. */
final class PackageAccess implements Access {
    @Override
    public Screen newScreen(Desktop desktop) {
        return new Screen(desktop);
    }

    @Override
    public Window newWindow(Desktop desktop, Canvas canvas) {
        return new Window(desktop, canvas, false);
    }

    @Override
    public Terminal newTerminal(String name, Charset charset, int colors) {
        return new Terminal(name, charset, colors);
    }

    @Override
    public Style newStyle(long attributes, Paint paint) {
        return new Style(attributes, paint);
    }

    @Override
    public Desktop desktop(Screen screen) {
        return screen.desktop;
    }

    @Override
    public Canvas canvas(Window window) {
        return window.canvas;
    }

    @Override
    public Deck.Card card(Panel panel) {
        return panel.card;
    }

    @Override
    public long attributes(Style style) {
        return style.attributes;
    }

    @Override
    public long pack(Style style, Tables tables) {
        return style.pack(tables);
    }

    @Override
    public long pack(Cell cell, Tables tables) {
        return cell.pack(tables);
    }

    @Override
    public long simple(Cell cell) {
        return cell.simple;
    }

    @Override
    public Cell unpack(long cell, Tables tables) {
        return Cell.unpack(cell, tables);
    }
}
