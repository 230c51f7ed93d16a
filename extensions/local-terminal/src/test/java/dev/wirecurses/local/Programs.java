package dev.wirecurses.local;

import static dev.wirecurses.xopen.Curses.ALL_MOUSE_EVENTS;
import static dev.wirecurses.xopen.Curses.COLS;
import static dev.wirecurses.xopen.Curses.KEY_MOUSE;
import static dev.wirecurses.xopen.Curses.LINES;
import static dev.wirecurses.xopen.Curses.curs_set;
import static dev.wirecurses.xopen.Curses.delscreen;
import static dev.wirecurses.xopen.Curses.endwin;
import static dev.wirecurses.xopen.Curses.getch;
import static dev.wirecurses.xopen.Curses.getmouse;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.keyname;
import static dev.wirecurses.xopen.Curses.keypad;
import static dev.wirecurses.xopen.Curses.mousemask;
import static dev.wirecurses.xopen.Curses.mvaddstr;
import static dev.wirecurses.xopen.Curses.mvprintw;
import static dev.wirecurses.xopen.Curses.noecho;
import static dev.wirecurses.xopen.Curses.raw;
import static dev.wirecurses.xopen.Curses.refresh;
import static dev.wirecurses.xopen.Curses.ripoffline;
import static dev.wirecurses.xopen.Curses.set_term;
import static dev.wirecurses.xopen.Curses.stdscr;
import static dev.wirecurses.xopen.Curses.waddstr;
import static dev.wirecurses.xopen.Curses.wnoutrefresh;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Mouse;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Style;
import dev.wirecurses.testing.Shell;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.InterruptException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** The programs that the tests run on a terminal, chosen by the first argument. */
@SuppressWarnings("ObjectToString") // they print whether there is a window
public final class Programs {
    private Programs() {}

    static List<String> command(String program, String... variables) {
        List<String> line = new ArrayList<>(List.of("env"));
        line.addAll(List.of(variables));
        line.addAll(Shell.java("-cp", System.getProperty("java.class.path"), Programs.class.getName(), program));
        return line;
    }

    public static void main(String[] arguments) throws IOException {
        switch (arguments[0]) {
            case "keys" -> keys();
            case "events" -> events();
            case "brief" -> brief();
            case "prompts" -> prompts();
            case "ripped" -> ripped();
            case "owners" -> owners();
            case "flood" -> flood();
            case "pooled" -> pooled();
            case "refresh" -> busy(Curses::refresh);
            case "doupdate" -> busy(Curses::doupdate);
            case "napms" -> busy(() -> Curses.napms(Integer.MAX_VALUE));
            case "unread" -> unread();
            default -> look();
        }
    }

    /** Shows each key by the C names. Some keys end it, each in another way. */
    private static void keys() {
        initscr();
        noecho();
        keypad(stdscr(), true);
        curs_set(0);
        mousemask(ALL_MOUSE_EVENTS);
        StringBuilder keys = new StringBuilder();
        boolean catches = false;
        while (true) {
            mvprintw(0, 0, "size=%dx%d.", COLS(), LINES());
            mvaddstr(1, 0, "keys=" + keys);
            try {
                int key = getch();
                switch (key) {
                    case 'r' -> {
                        return;
                    }
                    case 'e' -> {
                        endwin();
                        System.out.println("first\nsecond");
                        return;
                    }
                    case 't' -> throw new IllegalStateException("thrown on purpose");
                    case 'x' -> System.exit(7);
                    case 'c' -> catches = true;
                    case 'w' -> raw();
                    default -> {}
                }
                Curses.MEVENT mouse = key == KEY_MOUSE ? getmouse() : null;
                keys.append(mouse == null ? keyname(key) : "mouse@" + mouse.y() + "," + mouse.x());
                keys.append(' ');
            } catch (InterruptException e) {
                if (!catches) {
                    throw e;
                }
                keys.append("interrupt ");
            }
        }
    }

    /** Shows the last event by the object API, on the terminal opened twice. */
    private static void events() {
        LocalTerminal.open().close();
        try (LocalTerminal terminal = LocalTerminal.open()) {
            Screen screen = terminal.screen();
            screen.mouse(Mouse.Tracking.CLICKS);
            Event event = null;
            while (!Key.of('q').equals(event)) {
                if (Key.ctrl('z').equals(event)) {
                    terminal.suspend();
                }
                screen.window().erase();
                screen.window().put(0, 0, "charset=" + screen.terminal().charset() + " 日本", Style.DEFAULT);
                screen.window().put(1, 0, "size=" + screen.columns() + "x" + screen.rows(), Style.DEFAULT);
                String shown = event instanceof Paste paste
                        ? "paste " + paste.text().lines().toList()
                        : Key.ctrl('c').equals(event) ? "Ctrl+C" : String.valueOf(event);
                screen.window().put(2, 0, "event=" + shown, Style.DEFAULT);
                event = screen.read();
            }
        }
        System.out.println("closed, and the C names have " + stdscr());
    }

    /** Never reads. */
    private static void busy(Runnable step) {
        initscr();
        mvaddstr(0, 0, "busy");
        refresh();
        while (true) {
            step.run();
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** In raw mode, refreshes and sleeps with keys waiting, and then shows them. */
    private static void unread() {
        initscr();
        noecho();
        raw();
        mvaddstr(0, 0, "raw");
        int first = getch();
        refresh();
        Curses.napms(100);
        mvaddstr(1, 0, keyname(first) + keyname(getch()) + keyname(getch()));
        getch();
    }

    /** Leaves a thread behind that keeps the JVM alive. */
    private static void pooled() {
        Executors.newFixedThreadPool(1).execute(() -> {});
        keys();
    }

    /** Ends before the terminal can have answered the probes. */
    private static void brief() {
        initscr();
        mvaddstr(0, 0, "brief");
        refresh();
        endwin();
        System.out.println("over");
    }

    /** Steps out of curses to read a line and then a key by each API, and goes back. */
    private static void prompts() throws IOException {
        initscr();
        noecho();
        mvaddstr(0, 0, "inside");
        getch();
        endwin();
        System.out.println("name?");
        String name = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
        System.out.println("key?");
        int key = getch();
        System.out.println("again?");
        Screen screen = set_term(null);
        set_term(screen);
        mvaddstr(
                1,
                0,
                "name=" + name + " key=" + keyname(key)
                        + Character.toString(screen.readKey().codePoint()));
        mvaddstr(2, 0, "then=" + keyname(getch()));
        getch();
    }

    private static void ripped() {
        ripoffline(-1, (window, columns) -> {
            waddstr(window, "ripped off");
            wnoutrefresh(window);
        });
        initscr();
        System.out.println("opened");
        mvaddstr(0, 0, "lines=" + LINES());
        getch();
    }

    private static void owners() {
        String seen = "same=" + initscr().equals(initscr());
        seen += " other=" + CompletableFuture.supplyAsync(Curses::initscr).join();
        try {
            LocalTerminal.open();
        } catch (IllegalStateException e) {
            seen += " refused";
        }
        mvaddstr(0, 0, "first");
        refresh();
        delscreen(set_term(null));
        initscr();
        mvaddstr(1, 0, seen);
        getch();
    }

    /** Counts keys, of which more arrive at once than the queue holds. */
    private static void flood() {
        initscr();
        noecho();
        mvaddstr(0, 0, "counting");
        int count = 0;
        while (getch() != '.') {
            if (count++ == 0) {
                Curses.napms(300);
            }
        }
        mvaddstr(1, 0, "count=" + count);
        getch();
    }

    private static void look() {
        System.err.println("initscr=" + initscr() + " getch=" + getch() + " available=" + LocalTerminal.isAvailable());
        try {
            LocalTerminal.open();
        } catch (IllegalStateException e) {
            System.err.println(e.getMessage());
        }
    }
}
