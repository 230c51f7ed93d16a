package dev.wirecurses.apps.demo;

import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_CHARTEXT;
import static dev.wirecurses.xopen.Curses.COLORS;
import static dev.wirecurses.xopen.Curses.COLOR_CYAN;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.COLS;
import static dev.wirecurses.xopen.Curses.KEY_DOWN;
import static dev.wirecurses.xopen.Curses.KEY_LEFT;
import static dev.wirecurses.xopen.Curses.KEY_RESIZE;
import static dev.wirecurses.xopen.Curses.KEY_RIGHT;
import static dev.wirecurses.xopen.Curses.KEY_UP;
import static dev.wirecurses.xopen.Curses.LINES;
import static dev.wirecurses.xopen.Curses.TRUE;
import static dev.wirecurses.xopen.Curses.attroff;
import static dev.wirecurses.xopen.Curses.attron;
import static dev.wirecurses.xopen.Curses.beep;
import static dev.wirecurses.xopen.Curses.box;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.delwin;
import static dev.wirecurses.xopen.Curses.erase;
import static dev.wirecurses.xopen.Curses.getbegx;
import static dev.wirecurses.xopen.Curses.getmaxx;
import static dev.wirecurses.xopen.Curses.getmaxy;
import static dev.wirecurses.xopen.Curses.has_colors;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvprintw;
import static dev.wirecurses.xopen.Curses.mvwaddch;
import static dev.wirecurses.xopen.Curses.mvwin;
import static dev.wirecurses.xopen.Curses.mvwinch;
import static dev.wirecurses.xopen.Curses.newwin;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.raw;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.touchwin;
import static dev.wirecurses.xopen.Curses.use_default_colors;
import static dev.wirecurses.xopen.Curses.waddch;
import static dev.wirecurses.xopen.Curses.wattroff;
import static dev.wirecurses.xopen.Curses.wattron;
import static dev.wirecurses.xopen.Curses.wgetch;
import static dev.wirecurses.xopen.Curses.wnoutrefresh;
import static dev.wirecurses.xopen.Curses.wtimeout;

import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.YX;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Snake, as it would be written in C. It uses the C names alone and, as many a C game does, keeps no map: it reads
 * the window to find what it has run into.
 */
final class Snake {
    private static final String HINT = "Arrows or h j k l steer; q leaves.";
    private static final int HEIGHT = 20;
    private static final int WIDTH = 50;
    private static final int BLACK = 16;
    private static final int GREEN = 41;
    private static final int RED = 160;
    private static final int WHITE = 231;
    private static final int BODY = 'o' | COLOR_PAIR(1);
    private static final int HEAD = '@' | COLOR_PAIR(1) | A_BOLD;
    private static final int FOOD = '*' | COLOR_PAIR(2) | A_BOLD;

    private final Deque<YX> body = new ArrayDeque<>();
    private final Random random;
    private final @Nullable Window field;
    private int dy;
    private int dx = 1;
    private int score;

    private Snake(Random random) {
        this.random = random;
        field = newwin(Math.min(HEIGHT, LINES() - 2), Math.min(WIDTH, COLS()), 1, 0);
    }

    /** @param away whether the player's line has dropped, which pauses the game until their next key */
    static void play(Random random, BooleanSupplier away) {
        initscr();
        raw();
        noecho();
        curs_set(0);
        if (has_colors()) {
            start_color();
            use_default_colors();
            // The first sixteen colours differ between terminals, and no pair of them can be read on all.
            boolean fixed = COLORS() >= 256;
            init_pair(1, fixed ? BLACK : -1, fixed ? GREEN : -1);
            init_pair(2, fixed ? WHITE : -1, fixed ? RED : -1);
            init_pair(3, COLOR_CYAN, -1);
        }
        boolean again = true;
        while (again && LINES() >= 7 && COLS() >= 12) {
            again = new Snake(random).round(away);
        }
    }

    /** Returns whether the player wants another. */
    private boolean round(BooleanSupplier away) {
        keypad(field, TRUE);
        wattron(field, COLOR_PAIR(3));
        box(field, 0, 0);
        wattroff(field, COLOR_PAIR(3));
        for (int x = 2; x < 5; x++) {
            grow(getmaxy(field) / 2, x);
        }
        placeFood();
        layOut(HINT);

        int key;
        do {
            wtimeout(field, Math.max(50, 150 - 4 * score));
            key = wgetch(field);
            if (away.getAsBoolean()) {
                wtimeout(field, -1);
                do {
                    layOut("Paused. Any key goes on.");
                    key = wgetch(field);
                } while (key == KEY_RESIZE);
                layOut(HINT);
            }
        } while (!isQuit(key) && (key == KEY_RESIZE ? layOut(HINT) : step(key)));

        wtimeout(field, -1);
        while (!isQuit(key) && key != '\n') {
            layOut("Game over. Enter plays again; q leaves.");
            key = wgetch(field);
        }
        delwin(field);
        return key == '\n';
    }

    private static boolean isQuit(int key) {
        return key == 'q' || key == ('C' & 0x1f);
    }

    private boolean layOut(String message) {
        erase();
        mvwin(field, 1, Math.max(0, (COLS() - getmaxx(field)) / 2));
        mvaddstr(getmaxy(field) + 1, getbegx(field), message);
        showScore();
        touchwin(field);
        return true;
    }

    private void showScore() {
        attron(A_BOLD);
        mvprintw(0, getbegx(field), "Snake   score %3d", score);
        attroff(A_BOLD);
        wnoutrefresh(stdscr());
    }

    /** Returns whether the snake is still alive. */
    private boolean step(int key) {
        switch (key) {
            case KEY_UP, 'k' -> turn(-1, 0);
            case KEY_DOWN, 'j' -> turn(1, 0);
            case KEY_LEFT, 'h' -> turn(0, -1);
            case KEY_RIGHT, 'l' -> turn(0, 1);
            default -> {}
        }
        int y = body.getFirst().y() + dy;
        int x = body.getFirst().x() + dx;
        boolean eats = mvwinch(field, y, x) == FOOD;
        if (!eats) {
            YX tail = body.removeLast();
            mvwaddch(field, tail.y(), tail.x(), ' ');
            if ((mvwinch(field, y, x) & A_CHARTEXT) != ' ') {
                beep();
                return false;
            }
        }
        grow(y, x);
        if (eats) {
            score++;
            showScore();
            return placeFood();
        }
        return true;
    }

    private void turn(int down, int right) {
        if (down != -dy || right != -dx) {
            dy = down;
            dx = right;
        }
    }

    private void grow(int y, int x) {
        if (!body.isEmpty()) {
            mvwaddch(field, body.getFirst().y(), body.getFirst().x(), BODY);
        }
        mvwaddch(field, y, x, HEAD);
        body.addFirst(new YX(y, x));
    }

    /** Returns false when the snake fills the field. */
    private boolean placeFood() {
        int cells = getmaxy(field) * getmaxx(field);
        int start = random.nextInt(cells);
        for (int offset = 0; offset < cells; offset++) {
            int at = (start + offset) % cells;
            if (mvwinch(field, at / getmaxx(field), at % getmaxx(field)) == ' ') {
                waddch(field, FOOD);
                return true;
            }
        }
        return false;
    }
}
