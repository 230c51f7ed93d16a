package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;

import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.curses.Window;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.PanelStack;
import dev.wirecurses.internal.terminfo.Parameterized;
import dev.wirecurses.internal.window.Chtypes;
import dev.wirecurses.internal.window.SubwindowSync;
import dev.wirecurses.internal.window.WindowEditor;
import dev.wirecurses.internal.window.WindowState;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Curses under its C names, with C's argument order and its {@code OK} and {@code ERR}.
 *
 * <ul>
 *   <li>The current screen is the calling thread's. With none, calls return {@code ERR}, null or false.
 *   <li>{@code WINDOW *} is {@link Window}, {@code cchar_t} is {@link Cell}, and {@code chtype} is an {@code int}.
 *   <li>C's variables are methods: {@link #stdscr()}, {@link #LINES()}, {@link #COLS()}.
 *   <li>What C passes out through pointers is returned, and is null where C returns {@code ERR}. The reserved {@code
 *       opts} pointers are left out.
 *   <li>Once the caller has gone, every read and refresh throws {@link dev.wirecurses.curses.DisconnectedException}.
 * </ul>
 */
public final class Curses {
    public static final int OK = 0;
    public static final int ERR = -1;
    public static final boolean TRUE = true;
    public static final boolean FALSE = false;

    // Attributes. A chtype is an int: a Latin-1 character, a colour pair up to 255, and these.

    public static final int A_NORMAL = 0;
    public static final int A_CHARTEXT = 0xff;
    public static final int A_COLOR = 0xff00;
    public static final int A_ATTRIBUTES = ~A_CHARTEXT;
    public static final int A_STANDOUT = 1 << 16;
    public static final int A_UNDERLINE = 1 << 17;
    public static final int A_REVERSE = 1 << 18;
    public static final int A_BLINK = 1 << 19;
    public static final int A_DIM = 1 << 20;
    public static final int A_BOLD = 1 << 21;
    public static final int A_ALTCHARSET = 1 << 22;
    public static final int A_INVIS = 1 << 23;
    public static final int A_PROTECT = 1 << 24;
    public static final int A_HORIZONTAL = 1 << 25;
    public static final int A_LEFT = 1 << 26;
    public static final int A_LOW = 1 << 27;
    public static final int A_RIGHT = 1 << 28;
    public static final int A_TOP = 1 << 29;
    public static final int A_VERTICAL = 1 << 30;
    public static final int A_ITALIC = 1 << 31;
    public static final int WA_NORMAL = A_NORMAL;
    public static final int WA_ATTRIBUTES = A_ATTRIBUTES;
    public static final int WA_STANDOUT = A_STANDOUT;
    public static final int WA_UNDERLINE = A_UNDERLINE;
    public static final int WA_REVERSE = A_REVERSE;
    public static final int WA_BLINK = A_BLINK;
    public static final int WA_DIM = A_DIM;
    public static final int WA_BOLD = A_BOLD;
    public static final int WA_ALTCHARSET = A_ALTCHARSET;
    public static final int WA_INVIS = A_INVIS;
    public static final int WA_PROTECT = A_PROTECT;
    public static final int WA_HORIZONTAL = A_HORIZONTAL;
    public static final int WA_LEFT = A_LEFT;
    public static final int WA_LOW = A_LOW;
    public static final int WA_RIGHT = A_RIGHT;
    public static final int WA_TOP = A_TOP;
    public static final int WA_VERTICAL = A_VERTICAL;
    public static final int WA_ITALIC = A_ITALIC;

    // Colours

    public static final int COLOR_BLACK = 0;
    public static final int COLOR_RED = 1;
    public static final int COLOR_GREEN = 2;
    public static final int COLOR_YELLOW = 3;
    public static final int COLOR_BLUE = 4;
    public static final int COLOR_MAGENTA = 5;
    public static final int COLOR_CYAN = 6;
    public static final int COLOR_WHITE = 7;

    // Line drawing, as chtypes and as cells

    public static final int ACS_ULCORNER = 'l' | A_ALTCHARSET;
    public static final int ACS_LLCORNER = 'm' | A_ALTCHARSET;
    public static final int ACS_URCORNER = 'k' | A_ALTCHARSET;
    public static final int ACS_LRCORNER = 'j' | A_ALTCHARSET;
    public static final int ACS_LTEE = 't' | A_ALTCHARSET;
    public static final int ACS_RTEE = 'u' | A_ALTCHARSET;
    public static final int ACS_BTEE = 'v' | A_ALTCHARSET;
    public static final int ACS_TTEE = 'w' | A_ALTCHARSET;
    public static final int ACS_HLINE = 'q' | A_ALTCHARSET;
    public static final int ACS_VLINE = 'x' | A_ALTCHARSET;
    public static final int ACS_PLUS = 'n' | A_ALTCHARSET;
    public static final int ACS_S1 = 'o' | A_ALTCHARSET;
    public static final int ACS_S3 = 'p' | A_ALTCHARSET;
    public static final int ACS_S7 = 'r' | A_ALTCHARSET;
    public static final int ACS_S9 = 's' | A_ALTCHARSET;
    public static final int ACS_DIAMOND = '`' | A_ALTCHARSET;
    public static final int ACS_CKBOARD = 'a' | A_ALTCHARSET;
    public static final int ACS_DEGREE = 'f' | A_ALTCHARSET;
    public static final int ACS_PLMINUS = 'g' | A_ALTCHARSET;
    public static final int ACS_BULLET = '~' | A_ALTCHARSET;
    public static final int ACS_LARROW = ',' | A_ALTCHARSET;
    public static final int ACS_RARROW = '+' | A_ALTCHARSET;
    public static final int ACS_DARROW = '.' | A_ALTCHARSET;
    public static final int ACS_UARROW = '-' | A_ALTCHARSET;
    public static final int ACS_BOARD = 'h' | A_ALTCHARSET;
    public static final int ACS_LANTERN = 'i' | A_ALTCHARSET;
    public static final int ACS_BLOCK = '0' | A_ALTCHARSET;
    public static final int ACS_LEQUAL = 'y' | A_ALTCHARSET;
    public static final int ACS_GEQUAL = 'z' | A_ALTCHARSET;
    public static final int ACS_PI = '{' | A_ALTCHARSET;
    public static final int ACS_NEQUAL = '|' | A_ALTCHARSET;
    public static final int ACS_STERLING = '}' | A_ALTCHARSET;
    public static final Cell WACS_ULCORNER = Cell.of('┌');
    public static final Cell WACS_LLCORNER = Cell.of('└');
    public static final Cell WACS_URCORNER = Cell.of('┐');
    public static final Cell WACS_LRCORNER = Cell.of('┘');
    public static final Cell WACS_LTEE = Cell.of('├');
    public static final Cell WACS_RTEE = Cell.of('┤');
    public static final Cell WACS_BTEE = Cell.of('┴');
    public static final Cell WACS_TTEE = Cell.of('┬');
    public static final Cell WACS_HLINE = Cell.of('─');
    public static final Cell WACS_VLINE = Cell.of('│');
    public static final Cell WACS_PLUS = Cell.of('┼');
    public static final Cell WACS_S1 = Cell.of('⎺');
    public static final Cell WACS_S3 = Cell.of('⎻');
    public static final Cell WACS_S7 = Cell.of('⎼');
    public static final Cell WACS_S9 = Cell.of('⎽');
    public static final Cell WACS_DIAMOND = Cell.of('◆');
    public static final Cell WACS_CKBOARD = Cell.of('▒');
    public static final Cell WACS_DEGREE = Cell.of('°');
    public static final Cell WACS_PLMINUS = Cell.of('±');
    public static final Cell WACS_BULLET = Cell.of('·');
    public static final Cell WACS_LARROW = Cell.of('←');
    public static final Cell WACS_RARROW = Cell.of('→');
    public static final Cell WACS_DARROW = Cell.of('↓');
    public static final Cell WACS_UARROW = Cell.of('↑');
    public static final Cell WACS_BOARD = Cell.of('▒');
    public static final Cell WACS_LANTERN = Cell.of('☃');
    public static final Cell WACS_BLOCK = Cell.of('▮');
    public static final Cell WACS_LEQUAL = Cell.of('≤');
    public static final Cell WACS_GEQUAL = Cell.of('≥');
    public static final Cell WACS_PI = Cell.of('π');
    public static final Cell WACS_NEQUAL = Cell.of('≠');
    public static final Cell WACS_STERLING = Cell.of('£');
    public static final Cell WACS_T_ULCORNER = Cell.of('┏');
    public static final Cell WACS_T_LLCORNER = Cell.of('┗');
    public static final Cell WACS_T_URCORNER = Cell.of('┓');
    public static final Cell WACS_T_LRCORNER = Cell.of('┛');
    public static final Cell WACS_T_LTEE = Cell.of('┣');
    public static final Cell WACS_T_RTEE = Cell.of('┫');
    public static final Cell WACS_T_BTEE = Cell.of('┻');
    public static final Cell WACS_T_TTEE = Cell.of('┳');
    public static final Cell WACS_T_HLINE = Cell.of('━');
    public static final Cell WACS_T_VLINE = Cell.of('┃');
    public static final Cell WACS_T_PLUS = Cell.of('╋');
    public static final Cell WACS_D_ULCORNER = Cell.of('╔');
    public static final Cell WACS_D_LLCORNER = Cell.of('╚');
    public static final Cell WACS_D_URCORNER = Cell.of('╗');
    public static final Cell WACS_D_LRCORNER = Cell.of('╝');
    public static final Cell WACS_D_LTEE = Cell.of('╠');
    public static final Cell WACS_D_RTEE = Cell.of('╣');
    public static final Cell WACS_D_BTEE = Cell.of('╩');
    public static final Cell WACS_D_TTEE = Cell.of('╦');
    public static final Cell WACS_D_HLINE = Cell.of('═');
    public static final Cell WACS_D_VLINE = Cell.of('║');
    public static final Cell WACS_D_PLUS = Cell.of('╬');

    // Keys

    public static final int KEY_CODE_YES = 256;
    public static final int KEY_BREAK = 257;
    public static final int KEY_MIN = 257;
    public static final int KEY_DOWN = 258;
    public static final int KEY_UP = 259;
    public static final int KEY_LEFT = 260;
    public static final int KEY_RIGHT = 261;
    public static final int KEY_HOME = 262;
    public static final int KEY_BACKSPACE = 263;
    public static final int KEY_F0 = 264;
    public static final int KEY_DL = 328;
    public static final int KEY_IL = 329;
    public static final int KEY_DC = 330;
    public static final int KEY_IC = 331;
    public static final int KEY_EIC = 332;
    public static final int KEY_CLEAR = 333;
    public static final int KEY_EOS = 334;
    public static final int KEY_EOL = 335;
    public static final int KEY_SF = 336;
    public static final int KEY_SR = 337;
    public static final int KEY_NPAGE = 338;
    public static final int KEY_PPAGE = 339;
    public static final int KEY_STAB = 340;
    public static final int KEY_CTAB = 341;
    public static final int KEY_CATAB = 342;
    public static final int KEY_ENTER = 343;
    public static final int KEY_SRESET = 344;
    public static final int KEY_RESET = 345;
    public static final int KEY_PRINT = 346;
    public static final int KEY_LL = 347;
    public static final int KEY_A1 = 348;
    public static final int KEY_A3 = 349;
    public static final int KEY_B2 = 350;
    public static final int KEY_C1 = 351;
    public static final int KEY_C3 = 352;
    public static final int KEY_BTAB = 353;
    public static final int KEY_BEG = 354;
    public static final int KEY_CANCEL = 355;
    public static final int KEY_CLOSE = 356;
    public static final int KEY_COMMAND = 357;
    public static final int KEY_COPY = 358;
    public static final int KEY_CREATE = 359;
    public static final int KEY_END = 360;
    public static final int KEY_EXIT = 361;
    public static final int KEY_FIND = 362;
    public static final int KEY_HELP = 363;
    public static final int KEY_MARK = 364;
    public static final int KEY_MESSAGE = 365;
    public static final int KEY_MOVE = 366;
    public static final int KEY_NEXT = 367;
    public static final int KEY_OPEN = 368;
    public static final int KEY_OPTIONS = 369;
    public static final int KEY_PREVIOUS = 370;
    public static final int KEY_REDO = 371;
    public static final int KEY_REFERENCE = 372;
    public static final int KEY_REFRESH = 373;
    public static final int KEY_REPLACE = 374;
    public static final int KEY_RESTART = 375;
    public static final int KEY_RESUME = 376;
    public static final int KEY_SAVE = 377;
    public static final int KEY_SBEG = 378;
    public static final int KEY_SCANCEL = 379;
    public static final int KEY_SCOMMAND = 380;
    public static final int KEY_SCOPY = 381;
    public static final int KEY_SCREATE = 382;
    public static final int KEY_SDC = 383;
    public static final int KEY_SDL = 384;
    public static final int KEY_SELECT = 385;
    public static final int KEY_SEND = 386;
    public static final int KEY_SEOL = 387;
    public static final int KEY_SEXIT = 388;
    public static final int KEY_SFIND = 389;
    public static final int KEY_SHELP = 390;
    public static final int KEY_SHOME = 391;
    public static final int KEY_SIC = 392;
    public static final int KEY_SLEFT = 393;
    public static final int KEY_SMESSAGE = 394;
    public static final int KEY_SMOVE = 395;
    public static final int KEY_SNEXT = 396;
    public static final int KEY_SOPTIONS = 397;
    public static final int KEY_SPREVIOUS = 398;
    public static final int KEY_SPRINT = 399;
    public static final int KEY_SREDO = 400;
    public static final int KEY_SREPLACE = 401;
    public static final int KEY_SRIGHT = 402;
    public static final int KEY_SRSUME = 403;
    public static final int KEY_SSAVE = 404;
    public static final int KEY_SSUSPEND = 405;
    public static final int KEY_SUNDO = 406;
    public static final int KEY_SUSPEND = 407;
    public static final int KEY_UNDO = 408;
    public static final int KEY_MOUSE = 409;
    public static final int KEY_RESIZE = 410;
    public static final int KEY_MAX = 511;

    // Mouse events

    public static final int BUTTON1_RELEASED = 1 << 0;
    public static final int BUTTON1_PRESSED = 1 << 1;
    public static final int BUTTON1_CLICKED = 1 << 2;
    public static final int BUTTON1_DOUBLE_CLICKED = 1 << 3;
    public static final int BUTTON1_TRIPLE_CLICKED = 1 << 4;
    public static final int BUTTON2_RELEASED = 1 << 5;
    public static final int BUTTON2_PRESSED = 1 << 6;
    public static final int BUTTON2_CLICKED = 1 << 7;
    public static final int BUTTON2_DOUBLE_CLICKED = 1 << 8;
    public static final int BUTTON2_TRIPLE_CLICKED = 1 << 9;
    public static final int BUTTON3_RELEASED = 1 << 10;
    public static final int BUTTON3_PRESSED = 1 << 11;
    public static final int BUTTON3_CLICKED = 1 << 12;
    public static final int BUTTON3_DOUBLE_CLICKED = 1 << 13;
    public static final int BUTTON3_TRIPLE_CLICKED = 1 << 14;
    public static final int BUTTON4_RELEASED = 1 << 15;
    public static final int BUTTON4_PRESSED = 1 << 16;
    public static final int BUTTON4_CLICKED = 1 << 17;
    public static final int BUTTON4_DOUBLE_CLICKED = 1 << 18;
    public static final int BUTTON4_TRIPLE_CLICKED = 1 << 19;
    public static final int BUTTON5_RELEASED = 1 << 20;
    public static final int BUTTON5_PRESSED = 1 << 21;
    public static final int BUTTON5_CLICKED = 1 << 22;
    public static final int BUTTON5_DOUBLE_CLICKED = 1 << 23;
    public static final int BUTTON5_TRIPLE_CLICKED = 1 << 24;
    public static final int BUTTON_CTRL = 1 << 25;
    public static final int BUTTON_SHIFT = 1 << 26;
    public static final int BUTTON_ALT = 1 << 27;
    public static final int REPORT_MOUSE_POSITION = 1 << 28;
    public static final int ALL_MOUSE_EVENTS = REPORT_MOUSE_POSITION - 1;

    // What C passes out through pointers

    /** A position or a size. */
    public record YX(int y, int x) {}

    /** The first and last rows that scroll. */
    public record ScrollRegion(int top, int bottom) {}

    /** Attributes and a colour pair. */
    public record AttrPair(int attrs, int pair) {}

    /** The parts of a cell. */
    public record CChar(String wch, int attrs, int pair) {}

    /** The components of a colour, from 0 to 1000. */
    public record ColorContent(int red, int green, int blue) {}

    /** The colours of a pair; -1 is the terminal's default. */
    public record PairContent(int fg, int bg) {}

    /** A code point with status {@code OK}, a {@code KEY_} code with {@code KEY_CODE_YES}, or {@code ERR}. */
    public record WideKey(int status, int wch) {}

    /** A mouse event: its position on the terminal, and its {@code BUTTON} bits. */
    public record MEVENT(int y, int x, int bstate) {}

    /** The mouse events that will be reported, and those that were. */
    public record MouseMasks(int mask, int oldmask) {}

    /**
     * What {@link #wscanw} has read.
     *
     * @param count what C returns: how many fields matched, or {@code ERR} if the input ended before the first
     * @param values what C stores, in the order of its pointers, with those of {@code %n}: an Integer, or a Long for
     *     {@code %ld}; a Float, or a Double for {@code %lf}; a String for {@code %s}, {@code %c} and {@code %[}
     */
    public record Scanned(int count, List<@Nullable Object> values) {
        /** Copies the values. */
        public Scanned {
            values = Collections.unmodifiableList(new ArrayList<>(values));
        }

        /** Returns a number, counting from 0, as an int. */
        public int getInt(int index) {
            return get(index, Number.class).intValue();
        }

        /** Returns a number as a long. */
        public long getLong(int index) {
            return get(index, Number.class).longValue();
        }

        /** Returns a number as a double. */
        public double getDouble(int index) {
            return get(index, Number.class).doubleValue();
        }

        /** Returns the text of a {@code %s}, {@code %c} or {@code %[}. */
        public String getString(int index) {
            return get(index, String.class);
        }

        private <T> T get(int index, Class<T> type) {
            Object value = index >= 0 && index < values.size() ? values.get(index) : null;
            if (value == null || !type.isInstance(value)) {
                throw new IllegalArgumentException("value " + index + " of " + values + " is no " + type.getSimpleName()
                        + "; check count() and the format");
            }
            return type.cast(value);
        }
    }

    private Curses() {}

    // curs_initscr, curs_variables, curs_kernel

    /**
     * Returns the standard window of this thread's screen, after setting up any soft labels and ripped-off lines. A
     * thread with no screen gets the terminal that started the process, if the local-terminal extension is present and
     * the process runs no server. Otherwise the result is null.
     */
    public static @Nullable Window initscr() {
        return Screens.initscr();
    }

    /** Gives the terminal back in the modes that it had, until the next refresh. */
    public static int endwin() {
        return Screens.endwin();
    }

    /** Returns whether {@link #endwin} has been called with no refresh since. */
    public static boolean isendwin() {
        return Screens.isendwin();
    }

    /** Makes a screen on two streams, such as a serial line's, and makes it this thread's. Its size is that of the terminfo entry, and its refreshes wait for the stream. */
    public static @Nullable Screen newterm(
            @Nullable String type, @Nullable OutputStream out, @Nullable InputStream in) {
        return Screens.newterm(type, out, in);
    }

    /** Makes a screen this thread's, and returns the one that was. */
    public static @Nullable Screen set_term(@Nullable Screen screen) {
        return Screens.setTerm(screen);
    }

    /** Ends a screen from {@link #newterm}, leaving its streams open. A session's own is only let go by this thread. */
    public static void delscreen(@Nullable Screen screen) {
        Screens.delscreen(screen);
    }

    /** Makes the next {@link #initscr} or {@link #newterm} use only the line that the terminal's cursor is on. */
    public static void filter() {
        TerminalChoice.current().filters = true;
    }

    /** Cancels {@link #filter}, for the screens that are still to be set up. */
    public static void nofilter() {
        TerminalChoice.current().filters = false;
    }

    /** With false, the next {@link #initscr} or {@link Term#setupterm} takes its size from the terminfo entry alone. */
    public static void use_env(boolean f) {
        TerminalChoice.current().usesRealSize = f;
    }

    /** Sets whether the terminals that are set up next have their extended capabilities. Returns what it was. */
    public static boolean use_extended_names(boolean enable) {
        TerminalChoice choice = TerminalChoice.current();
        boolean old = choice.usesExtendedNames;
        choice.usesExtendedNames = enable;
        return old;
    }

    /**
     * Calls a function with a screen as this thread's, and returns its result. Threads that share a screen take turns,
     * as long as each of them uses it only in this way or by {@link #use_window}.
     */
    public static <T extends @Nullable Object> int use_screen(
            @Nullable Screen scr, ToIntBiFunction<Screen, T> func, T data) {
        return scr == null ? ERR : Screens.use(ApiBridge.API.screenState(scr), () -> func.applyAsInt(scr, data));
    }

    /** {@link #use_screen} for a window's screen. */
    public static <T extends @Nullable Object> int use_window(
            @Nullable Window win, ToIntBiFunction<Window, T> func, T data) {
        return win == null
                ? ERR
                : Screens.use(ApiBridge.API.screenState(win.screen()), () -> func.applyAsInt(win, data));
    }

    /** Returns the standard window, or null if this thread has no screen. */
    public static @Nullable Window stdscr() {
        return Screens.stdscr();
    }

    /** Returns a window with the screen as of the last refresh before this call. Refreshing it repaints the terminal. */
    public static @Nullable Window curscr() {
        return Screens.curscr();
    }

    /** Returns the height of the screen, less ripped-off lines. */
    public static int LINES() {
        return CursesState.call(state -> state.screenState.rows());
    }

    /** Returns the width of the screen. */
    public static int COLS() {
        return CursesState.call(state -> state.screenState.columns());
    }

    /** Returns the distance between tab stops. */
    public static int TABSIZE() {
        return CursesState.call(state -> state.screenState.tabSize());
    }

    /** Sets the distance between tab stops. */
    public static int set_tabsize(int size) {
        return size < 1 ? ERR : CursesState.run(state -> state.screenState.tabSize(size));
    }

    /** Returns the name and version of this library. */
    public static String curses_version() {
        return Screens.version();
    }

    /** Saves the input modes as the program's. */
    public static int def_prog_mode() {
        return CursesState.run(state -> state.discipline.saveProgram());
    }

    /** Saves the input modes as the shell's, which start as line-at-a-time. */
    public static int def_shell_mode() {
        return CursesState.run(state -> state.discipline.saveShell());
    }

    /** Restores the modes of {@link #def_prog_mode}. */
    public static int reset_prog_mode() {
        return CursesState.run(state -> state.discipline.restoreProgram());
    }

    /** Restores the modes of {@link #def_shell_mode}. */
    public static int reset_shell_mode() {
        return CursesState.run(state -> state.discipline.restoreShell());
    }

    /** Saves the input modes for {@link #resetty}. */
    public static int savetty() {
        return CursesState.run(state -> state.discipline.save());
    }

    /** Restores the modes of {@link #savetty}. */
    public static int resetty() {
        return CursesState.run(state -> state.discipline.restore());
    }

    /** Takes a row from the top (positive) or bottom (negative) of the screen, at most five times. {@code init} gets its window and width in {@link #initscr}, or at once after it. */
    public static int ripoffline(int line, @Nullable ObjIntConsumer<Window> init) {
        Screens.useLocalTerminalIfNone();
        return CursesState.call(state -> Screens.ripoffline(state, line, init));
    }

    /** Makes the cursor invisible (0), normal (1) or very visible (2), and returns what it was. */
    public static int curs_set(int visibility) {
        return CursesState.call(state -> Screens.cursor(state, visibility));
    }

    /** Sleeps for some milliseconds. On the local terminal, Ctrl+C outside raw mode throws {@link InterruptException}. */
    public static int napms(int ms) {
        return CursesState.run(state -> SignalKeys.sleep(state, Math.max(0, ms) * 1_000_000L));
    }

    // resizeterm, wresize

    /** Returns whether {@link #resize_term} would change anything. */
    public static boolean is_term_resized(int lines, int cols) {
        return CursesState.test(state -> Screens.isResized(state, lines, cols));
    }

    /** Gives the screen a size, which windows that had its height or width follow. The terminal shows as much as it has room for. */
    public static int resize_term(int lines, int cols) {
        return CursesState.call(state -> Screens.resize(state, lines, cols));
    }

    /** {@link #resize_term}, and queues {@code KEY_RESIZE} if the size changed. */
    public static int resizeterm(int lines, int cols) {
        return CursesState.call(state -> Screens.resizeAndTell(state, lines, cols));
    }

    /** Changes the size of a window, filling new cells with its background. */
    public static int wresize(@Nullable Window win, int lines, int cols) {
        return Windows.edit(win, windowState -> windowState.resize(lines, cols));
    }

    // curs_window

    /** Returns a new window. A size of 0 reaches to the edge of the screen. */
    public static @Nullable Window newwin(int nlines, int ncols, int begin_y, int begin_x) {
        return Windows.newwin(nlines, ncols, begin_y, begin_x);
    }

    /** Deletes a window that has no subwindow and is in no panel. The screen keeps its image. */
    public static int delwin(@Nullable Window win) {
        return Windows.delwin(win);
    }

    /** Moves a window, unless part of it would be off the screen. */
    public static int mvwin(@Nullable Window win, int y, int x) {
        return Windows.mvwin(win, y, x);
    }

    /** {@link #derwin} at a position on the screen. */
    public static @Nullable Window subwin(@Nullable Window orig, int nlines, int ncols, int begin_y, int begin_x) {
        return derwin(orig, nlines, ncols, begin_y - getbegy(orig), begin_x - getbegx(orig));
    }

    /** Returns a window that shares the cells of a rectangle of another. A size of 0 reaches to that one's edge. */
    public static @Nullable Window derwin(@Nullable Window orig, int nlines, int ncols, int begin_y, int begin_x) {
        return Windows.derwin(orig, nlines, ncols, begin_y, begin_x);
    }

    /** Makes a subwindow show another part of its parent, in the same place on the screen. */
    public static int mvderwin(@Nullable Window win, int par_y, int par_x) {
        return Windows.check(win, windowState -> windowState.moveInParent(par_y, par_x));
    }

    /** Returns an independent copy of a window. */
    public static @Nullable Window dupwin(@Nullable Window win) {
        return Windows.live(win) == null || win == null ? null : win.duplicate();
    }

    /** Touches in a window's ancestors what has changed in it. */
    public static void wsyncup(@Nullable Window win) {
        Windows.run(win, SubwindowSync::up);
    }

    /** Touches in a window what has changed in its ancestors. */
    public static void wsyncdown(@Nullable Window win) {
        Windows.run(win, SubwindowSync::down);
    }

    /** Moves the cursors of a window's ancestors to where its own is. */
    public static void wcursyncup(@Nullable Window win) {
        Windows.run(win, SubwindowSync::cursorUp);
    }

    /** Sets whether every change is followed by {@link #wsyncup}. */
    public static int syncok(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.syncsUp = bf);
    }

    // curs_move, curs_getyx, curs_legacy, curs_opaque

    /** Moves the cursor; fails outside the window. */
    public static int wmove(@Nullable Window win, int y, int x) {
        return Windows.move(win, y, x);
    }

    /** {@link #wmove} on the standard window. */
    public static int move(int y, int x) {
        return wmove(stdscr(), y, x);
    }

    /** Returns the cursor's row. */
    public static int getcury(@Nullable Window win) {
        return Windows.number(win, WindowState::y);
    }

    /** Returns the cursor's column. */
    public static int getcurx(@Nullable Window win) {
        return Windows.number(win, WindowState::x);
    }

    /** Returns {@link #getcury} and {@link #getcurx}. */
    public static YX getyx(@Nullable Window win) {
        return new YX(getcury(win), getcurx(win));
    }

    /** Returns the screen row where the window begins. */
    public static int getbegy(@Nullable Window win) {
        return Windows.number(win, Screens::beginY);
    }

    /** Returns the screen column where the window begins. */
    public static int getbegx(@Nullable Window win) {
        return Windows.number(win, WindowState::left);
    }

    /** Returns {@link #getbegy} and {@link #getbegx}. */
    public static YX getbegyx(@Nullable Window win) {
        return new YX(getbegy(win), getbegx(win));
    }

    /** Returns the number of rows. */
    public static int getmaxy(@Nullable Window win) {
        return Windows.number(win, WindowState::height);
    }

    /** Returns the number of columns. */
    public static int getmaxx(@Nullable Window win) {
        return Windows.number(win, WindowState::width);
    }

    /** Returns {@link #getmaxy} and {@link #getmaxx}. */
    public static YX getmaxyx(@Nullable Window win) {
        return new YX(getmaxy(win), getmaxx(win));
    }

    /** Returns the row of its parent where a subwindow begins, or -1. */
    public static int getpary(@Nullable Window win) {
        return Windows.number(win, WindowState::parentY);
    }

    /** Returns the column of its parent where a subwindow begins, or -1. */
    public static int getparx(@Nullable Window win) {
        return Windows.number(win, WindowState::parentX);
    }

    /** Returns {@link #getpary} and {@link #getparx}. */
    public static YX getparyx(@Nullable Window win) {
        return new YX(getpary(win), getparx(win));
    }

    /** Returns the setting of {@link #clearok}. */
    public static boolean is_cleared(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.clears);
    }

    /** Returns the setting of {@link #idcok}. */
    public static boolean is_idcok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.insertsCharacters);
    }

    /** Returns the setting of {@link #idlok}. */
    public static boolean is_idlok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.insertsLines);
    }

    /** Returns the setting of {@link #immedok}. */
    public static boolean is_immedok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.immediate);
    }

    /** Returns the setting of {@link #keypad}. */
    public static boolean is_keypad(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.keypad);
    }

    /** Returns the setting of {@link #leaveok}. */
    public static boolean is_leaveok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.leavesCursor);
    }

    /** Returns the setting of {@link #notimeout}. */
    public static boolean is_notimeout(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.waitsForSequences);
    }

    /** Returns the setting of {@link #scrollok}. */
    public static boolean is_scrollok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.scrolls);
    }

    /** Returns the setting of {@link #syncok}. */
    public static boolean is_syncok(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.syncsUp);
    }

    /** Returns the setting of {@link #nodelay}. */
    public static boolean is_nodelay(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.options.delay == 0);
    }

    /** Returns whether a window is a pad. */
    public static boolean is_pad(@Nullable Window win) {
        return Windows.test(win, Pads::isPad);
    }

    /** Returns whether a window has a parent. */
    public static boolean is_subwin(@Nullable Window win) {
        return wgetparent(win) != null;
    }

    /** Returns a subwindow's parent, else null. */
    public static @Nullable Window wgetparent(@Nullable Window win) {
        return Windows.get(win, windowState -> windowOf(windowState).parent().orElse(null));
    }

    /** Returns the setting of {@link #wtimeout}. */
    public static int wgetdelay(@Nullable Window win) {
        return Windows.number(win, windowState -> windowState.options.delay);
    }

    /** Returns the setting of {@link #wsetscrreg}. */
    public static @Nullable ScrollRegion wgetscrreg(@Nullable Window win) {
        return Windows.get(win, windowState -> new ScrollRegion(windowState.regionTop(), windowState.regionBottom()));
    }

    // curs_add_wch, curs_addch

    /** Writes a character at the cursor and advances it, wrapping and, with {@link #scrollok}, scrolling. A non-spacing character joins the one just written. Tab, newline, carriage return and backspace move the cursor; other controls appear as {@code ^X}. Fails when the cursor can go no further. */
    public static int wadd_wch(@Nullable Window win, @Nullable Cell wch) {
        return Output.cell(win, wch);
    }

    /** {@link #wadd_wch} on the standard window. */
    public static int add_wch(@Nullable Cell wch) {
        return wadd_wch(stdscr(), wch);
    }

    /** {@link #wmove}, then {@link #wadd_wch}. */
    public static int mvwadd_wch(@Nullable Window win, int y, int x, @Nullable Cell wch) {
        return wmove(win, y, x) == ERR ? ERR : wadd_wch(win, wch);
    }

    /** {@link #mvwadd_wch} on the standard window. */
    public static int mvadd_wch(int y, int x, @Nullable Cell wch) {
        return mvwadd_wch(stdscr(), y, x, wch);
    }

    /** {@link #wadd_wch}, then {@link #wrefresh}. */
    public static int wecho_wchar(@Nullable Window win, @Nullable Cell wch) {
        return wadd_wch(win, wch) == ERR ? ERR : wrefresh(win);
    }

    /** {@link #wecho_wchar} on the standard window. */
    public static int echo_wchar(@Nullable Cell wch) {
        return wecho_wchar(stdscr(), wch);
    }

    /** {@link #wadd_wch} for a chtype. Bytes that make up UTF-8 are put together; any other is a Latin-1 character. */
    public static int waddch(@Nullable Window win, int ch) {
        return Output.chtype(win, ch);
    }

    /** {@link #waddch} on the standard window. */
    public static int addch(int ch) {
        return waddch(stdscr(), ch);
    }

    /** {@link #wmove}, then {@link #waddch}. */
    public static int mvwaddch(@Nullable Window win, int y, int x, int ch) {
        return wmove(win, y, x) == ERR ? ERR : waddch(win, ch);
    }

    /** {@link #mvwaddch} on the standard window. */
    public static int mvaddch(int y, int x, int ch) {
        return mvwaddch(stdscr(), y, x, ch);
    }

    /** {@link #waddch}, then {@link #wrefresh}. */
    public static int wechochar(@Nullable Window win, int ch) {
        return waddch(win, ch) == ERR ? ERR : wrefresh(win);
    }

    /** {@link #wechochar} on the standard window. */
    public static int echochar(int ch) {
        return wechochar(stdscr(), ch);
    }

    // curs_addwstr, curs_addstr, curs_printw

    /** Writes at most n code points as {@link #wadd_wch} does, or all for a negative n, stopping at a null character. */
    public static int waddnwstr(@Nullable Window win, @Nullable String wstr, int n) {
        return Output.string(win, wstr, n);
    }

    /** {@link #waddnwstr} on the standard window. */
    public static int addnwstr(@Nullable String wstr, int n) {
        return waddnwstr(stdscr(), wstr, n);
    }

    /** {@link #wmove}, then {@link #waddnwstr}. */
    public static int mvwaddnwstr(@Nullable Window win, int y, int x, @Nullable String wstr, int n) {
        return wmove(win, y, x) == ERR ? ERR : waddnwstr(win, wstr, n);
    }

    /** {@link #mvwaddnwstr} on the standard window. */
    public static int mvaddnwstr(int y, int x, @Nullable String wstr, int n) {
        return mvwaddnwstr(stdscr(), y, x, wstr, n);
    }

    /** {@link #waddnwstr} for a whole string. */
    public static int waddwstr(@Nullable Window win, @Nullable String wstr) {
        return waddnwstr(win, wstr, -1);
    }

    /** {@link #waddwstr} on the standard window. */
    public static int addwstr(@Nullable String wstr) {
        return waddwstr(stdscr(), wstr);
    }

    /** {@link #wmove}, then {@link #waddwstr}. */
    public static int mvwaddwstr(@Nullable Window win, int y, int x, @Nullable String wstr) {
        return wmove(win, y, x) == ERR ? ERR : waddwstr(win, wstr);
    }

    /** {@link #mvwaddwstr} on the standard window. */
    public static int mvaddwstr(int y, int x, @Nullable String wstr) {
        return mvwaddwstr(stdscr(), y, x, wstr);
    }

    /** The same as {@link #waddnwstr}: Java has one kind of string. */
    public static int waddnstr(@Nullable Window win, @Nullable String str, int n) {
        return waddnwstr(win, str, n);
    }

    /** {@link #waddnstr} on the standard window. */
    public static int addnstr(@Nullable String str, int n) {
        return waddnstr(stdscr(), str, n);
    }

    /** {@link #wmove}, then {@link #waddnstr}. */
    public static int mvwaddnstr(@Nullable Window win, int y, int x, @Nullable String str, int n) {
        return wmove(win, y, x) == ERR ? ERR : waddnstr(win, str, n);
    }

    /** {@link #mvwaddnstr} on the standard window. */
    public static int mvaddnstr(int y, int x, @Nullable String str, int n) {
        return mvwaddnstr(stdscr(), y, x, str, n);
    }

    /** The same as {@link #waddwstr}. */
    public static int waddstr(@Nullable Window win, @Nullable String str) {
        return waddnwstr(win, str, -1);
    }

    /** {@link #waddstr} on the standard window. */
    public static int addstr(@Nullable String str) {
        return waddstr(stdscr(), str);
    }

    /** {@link #wmove}, then {@link #waddstr}. */
    public static int mvwaddstr(@Nullable Window win, int y, int x, @Nullable String str) {
        return wmove(win, y, x) == ERR ? ERR : waddstr(win, str);
    }

    /** {@link #mvwaddstr} on the standard window. */
    public static int mvaddstr(int y, int x, @Nullable String str) {
        return mvwaddstr(stdscr(), y, x, str);
    }

    /** Writes a string formatted as by C's printf. Fails, writing nothing, if the arguments do not fit the format. */
    public static int wprintw(@Nullable Window win, @Nullable String fmt, @Nullable Object... args) {
        return Output.formatted(win, fmt, args);
    }

    /** {@link #wprintw} on the standard window. */
    public static int printw(@Nullable String fmt, @Nullable Object... args) {
        return wprintw(stdscr(), fmt, args);
    }

    /** {@link #wmove}, then {@link #wprintw}. */
    public static int mvwprintw(@Nullable Window win, int y, int x, @Nullable String fmt, @Nullable Object... args) {
        return wmove(win, y, x) == ERR ? ERR : wprintw(win, fmt, args);
    }

    /** {@link #mvwprintw} on the standard window. */
    public static int mvprintw(int y, int x, @Nullable String fmt, @Nullable Object... args) {
        return mvwprintw(stdscr(), y, x, fmt, args);
    }

    /** {@link #wprintw} with the arguments in an array, which stands for C's {@code va_list}. */
    public static int vw_printw(@Nullable Window win, @Nullable String fmt, @Nullable Object[] varglist) {
        return wprintw(win, fmt, varglist);
    }

    // curs_scanw

    /** Reads a line as {@link #wgetstr} does, and takes it apart as C's sscanf does. */
    public static Scanned wscanw(@Nullable Window win, @Nullable String fmt) {
        return fmt == null ? Scanf.NOTHING : Scanf.scan(wgetstr(win), fmt);
    }

    /** {@link #wscanw} on the standard window. */
    public static Scanned scanw(@Nullable String fmt) {
        return wscanw(stdscr(), fmt);
    }

    /** {@link #wmove}, then {@link #wscanw}. */
    public static Scanned mvwscanw(@Nullable Window win, int y, int x, @Nullable String fmt) {
        return wmove(win, y, x) == ERR ? Scanf.NOTHING : wscanw(win, fmt);
    }

    /** {@link #mvwscanw} on the standard window. */
    public static Scanned mvscanw(int y, int x, @Nullable String fmt) {
        return mvwscanw(stdscr(), y, x, fmt);
    }

    /** The same as {@link #wscanw}: the values are returned, so there is no {@code va_list}. */
    public static Scanned vw_scanw(@Nullable Window win, @Nullable String fmt) {
        return wscanw(win, fmt);
    }

    // curs_add_wchstr, curs_addchstr

    /** Copies at most n cells to the cursor, or all for a negative n, stopping at a null one or the right edge. The cursor stays, and controls are stored as they are. */
    public static int wadd_wchnstr(@Nullable Window win, @Nullable Cell @Nullable [] wchstr, int n) {
        return Output.cells(win, wchstr, n);
    }

    /** {@link #wadd_wchnstr} on the standard window. */
    public static int add_wchnstr(@Nullable Cell @Nullable [] wchstr, int n) {
        return wadd_wchnstr(stdscr(), wchstr, n);
    }

    /** {@link #wmove}, then {@link #wadd_wchnstr}. */
    public static int mvwadd_wchnstr(@Nullable Window win, int y, int x, @Nullable Cell @Nullable [] wchstr, int n) {
        return wmove(win, y, x) == ERR ? ERR : wadd_wchnstr(win, wchstr, n);
    }

    /** {@link #mvwadd_wchnstr} on the standard window. */
    public static int mvadd_wchnstr(int y, int x, @Nullable Cell @Nullable [] wchstr, int n) {
        return mvwadd_wchnstr(stdscr(), y, x, wchstr, n);
    }

    /** {@link #wadd_wchnstr} for a whole array. */
    public static int wadd_wchstr(@Nullable Window win, @Nullable Cell @Nullable [] wchstr) {
        return wadd_wchnstr(win, wchstr, -1);
    }

    /** {@link #wadd_wchstr} on the standard window. */
    public static int add_wchstr(@Nullable Cell @Nullable [] wchstr) {
        return wadd_wchstr(stdscr(), wchstr);
    }

    /** {@link #wmove}, then {@link #wadd_wchstr}. */
    public static int mvwadd_wchstr(@Nullable Window win, int y, int x, @Nullable Cell @Nullable [] wchstr) {
        return wmove(win, y, x) == ERR ? ERR : wadd_wchstr(win, wchstr);
    }

    /** {@link #mvwadd_wchstr} on the standard window. */
    public static int mvadd_wchstr(int y, int x, @Nullable Cell @Nullable [] wchstr) {
        return mvwadd_wchstr(stdscr(), y, x, wchstr);
    }

    /** {@link #wadd_wchnstr} for chtypes, which are copied without the window's attributes or background. */
    public static int waddchnstr(@Nullable Window win, int @Nullable [] chstr, int n) {
        return Output.chtypes(win, chstr, n);
    }

    /** {@link #waddchnstr} on the standard window. */
    public static int addchnstr(int @Nullable [] chstr, int n) {
        return waddchnstr(stdscr(), chstr, n);
    }

    /** {@link #wmove}, then {@link #waddchnstr}. */
    public static int mvwaddchnstr(@Nullable Window win, int y, int x, int @Nullable [] chstr, int n) {
        return wmove(win, y, x) == ERR ? ERR : waddchnstr(win, chstr, n);
    }

    /** {@link #mvwaddchnstr} on the standard window. */
    public static int mvaddchnstr(int y, int x, int @Nullable [] chstr, int n) {
        return mvwaddchnstr(stdscr(), y, x, chstr, n);
    }

    /** {@link #waddchnstr} for a whole array. */
    public static int waddchstr(@Nullable Window win, int @Nullable [] chstr) {
        return waddchnstr(win, chstr, -1);
    }

    /** {@link #waddchstr} on the standard window. */
    public static int addchstr(int @Nullable [] chstr) {
        return waddchstr(stdscr(), chstr);
    }

    /** {@link #wmove}, then {@link #waddchstr}. */
    public static int mvwaddchstr(@Nullable Window win, int y, int x, int @Nullable [] chstr) {
        return wmove(win, y, x) == ERR ? ERR : waddchstr(win, chstr);
    }

    /** {@link #mvwaddchstr} on the standard window. */
    public static int mvaddchstr(int y, int x, int @Nullable [] chstr) {
        return mvwaddchstr(stdscr(), y, x, chstr);
    }

    // curs_ins_wch, curs_insch, curs_ins_wstr, curs_insstr

    /** Inserts a character before the cursor, which stays. What is pushed past the right edge is lost. */
    public static int wins_wch(@Nullable Window win, @Nullable Cell wch) {
        return Output.insert(win, wch);
    }

    /** {@link #wins_wch} on the standard window. */
    public static int ins_wch(@Nullable Cell wch) {
        return wins_wch(stdscr(), wch);
    }

    /** {@link #wmove}, then {@link #wins_wch}. */
    public static int mvwins_wch(@Nullable Window win, int y, int x, @Nullable Cell wch) {
        return wmove(win, y, x) == ERR ? ERR : wins_wch(win, wch);
    }

    /** {@link #mvwins_wch} on the standard window. */
    public static int mvins_wch(int y, int x, @Nullable Cell wch) {
        return mvwins_wch(stdscr(), y, x, wch);
    }

    /** {@link #wins_wch} for a chtype. */
    public static int winsch(@Nullable Window win, int ch) {
        return Output.insert(win, ch);
    }

    /** {@link #winsch} on the standard window. */
    public static int insch(int ch) {
        return winsch(stdscr(), ch);
    }

    /** {@link #wmove}, then {@link #winsch}. */
    public static int mvwinsch(@Nullable Window win, int y, int x, int ch) {
        return wmove(win, y, x) == ERR ? ERR : winsch(win, ch);
    }

    /** {@link #mvwinsch} on the standard window. */
    public static int mvinsch(int y, int x, int ch) {
        return mvwinsch(stdscr(), y, x, ch);
    }

    /** Inserts at most n code points as {@link #wins_wch} does, or all for an n under 1. */
    public static int wins_nwstr(@Nullable Window win, @Nullable String wstr, int n) {
        return Output.insert(win, wstr, n);
    }

    /** {@link #wins_nwstr} on the standard window. */
    public static int ins_nwstr(@Nullable String wstr, int n) {
        return wins_nwstr(stdscr(), wstr, n);
    }

    /** {@link #wmove}, then {@link #wins_nwstr}. */
    public static int mvwins_nwstr(@Nullable Window win, int y, int x, @Nullable String wstr, int n) {
        return wmove(win, y, x) == ERR ? ERR : wins_nwstr(win, wstr, n);
    }

    /** {@link #mvwins_nwstr} on the standard window. */
    public static int mvins_nwstr(int y, int x, @Nullable String wstr, int n) {
        return mvwins_nwstr(stdscr(), y, x, wstr, n);
    }

    /** {@link #wins_nwstr} for a whole string. */
    public static int wins_wstr(@Nullable Window win, @Nullable String wstr) {
        return wins_nwstr(win, wstr, -1);
    }

    /** {@link #wins_wstr} on the standard window. */
    public static int ins_wstr(@Nullable String wstr) {
        return wins_wstr(stdscr(), wstr);
    }

    /** {@link #wmove}, then {@link #wins_wstr}. */
    public static int mvwins_wstr(@Nullable Window win, int y, int x, @Nullable String wstr) {
        return wmove(win, y, x) == ERR ? ERR : wins_wstr(win, wstr);
    }

    /** {@link #mvwins_wstr} on the standard window. */
    public static int mvins_wstr(int y, int x, @Nullable String wstr) {
        return mvwins_wstr(stdscr(), y, x, wstr);
    }

    /** The same as {@link #wins_nwstr}. */
    public static int winsnstr(@Nullable Window win, @Nullable String str, int n) {
        return wins_nwstr(win, str, n);
    }

    /** {@link #winsnstr} on the standard window. */
    public static int insnstr(@Nullable String str, int n) {
        return winsnstr(stdscr(), str, n);
    }

    /** {@link #wmove}, then {@link #winsnstr}. */
    public static int mvwinsnstr(@Nullable Window win, int y, int x, @Nullable String str, int n) {
        return wmove(win, y, x) == ERR ? ERR : winsnstr(win, str, n);
    }

    /** {@link #mvwinsnstr} on the standard window. */
    public static int mvinsnstr(int y, int x, @Nullable String str, int n) {
        return mvwinsnstr(stdscr(), y, x, str, n);
    }

    /** The same as {@link #wins_wstr}. */
    public static int winsstr(@Nullable Window win, @Nullable String str) {
        return wins_nwstr(win, str, -1);
    }

    /** {@link #winsstr} on the standard window. */
    public static int insstr(@Nullable String str) {
        return winsstr(stdscr(), str);
    }

    /** {@link #wmove}, then {@link #winsstr}. */
    public static int mvwinsstr(@Nullable Window win, int y, int x, @Nullable String str) {
        return wmove(win, y, x) == ERR ? ERR : winsstr(win, str);
    }

    /** {@link #mvwinsstr} on the standard window. */
    public static int mvinsstr(int y, int x, @Nullable String str) {
        return mvwinsstr(stdscr(), y, x, str);
    }

    // curs_delch, curs_deleteln, curs_clear, curs_scroll

    /** Deletes the character at the cursor, and moves the rest of the row left. */
    public static int wdelch(@Nullable Window win) {
        return Windows.change(win, WindowEditor::delete);
    }

    /** {@link #wdelch} on the standard window. */
    public static int delch() {
        return wdelch(stdscr());
    }

    /** {@link #wmove}, then {@link #wdelch}. */
    public static int mvwdelch(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? ERR : wdelch(win);
    }

    /** {@link #mvwdelch} on the standard window. */
    public static int mvdelch(int y, int x) {
        return mvwdelch(stdscr(), y, x);
    }

    /** Inserts n blank rows at the cursor's, or deletes rows there for a negative n. */
    public static int winsdelln(@Nullable Window win, int n) {
        return Windows.change(
                win, windowState -> WindowEditor.scrollFromCursor(windowState, -Math.max(n, -WindowState.MAX_SIDE)));
    }

    /** {@link #winsdelln} on the standard window. */
    public static int insdelln(int n) {
        return winsdelln(stdscr(), n);
    }

    /** Inserts a blank row at the cursor's. */
    public static int winsertln(@Nullable Window win) {
        return winsdelln(win, 1);
    }

    /** {@link #winsertln} on the standard window. */
    public static int insertln() {
        return winsertln(stdscr());
    }

    /** Deletes the cursor's row. */
    public static int wdeleteln(@Nullable Window win) {
        return winsdelln(win, -1);
    }

    /** {@link #wdeleteln} on the standard window. */
    public static int deleteln() {
        return wdeleteln(stdscr());
    }

    /** Fills a window with its background and homes the cursor. */
    public static int werase(@Nullable Window win) {
        return Windows.change(win, WindowEditor::erase);
    }

    /** {@link #werase} on the standard window. */
    public static int erase() {
        return werase(stdscr());
    }

    /** {@link #werase}, and the next refresh repaints the terminal. */
    public static int wclear(@Nullable Window win) {
        return clearok(win, true) == ERR ? ERR : werase(win);
    }

    /** {@link #wclear} on the standard window. */
    public static int clear() {
        return wclear(stdscr());
    }

    /** Erases from the cursor to the end of the window. */
    public static int wclrtobot(@Nullable Window win) {
        return Windows.change(win, WindowEditor::eraseToBottom);
    }

    /** {@link #wclrtobot} on the standard window. */
    public static int clrtobot() {
        return wclrtobot(stdscr());
    }

    /** Erases from the cursor to the end of its row. Fails on the last row when the cursor got there by wrapping. */
    public static int wclrtoeol(@Nullable Window win) {
        return Windows.edit(win, WindowEditor::clearToEndOfLine);
    }

    /** {@link #wclrtoeol} on the standard window. */
    public static int clrtoeol() {
        return wclrtoeol(stdscr());
    }

    /** Scrolls the region up n rows, or down for a negative n. Needs {@link #scrollok}. */
    public static int wscrl(@Nullable Window win, int n) {
        return is_scrollok(win) ? Windows.change(win, windowState -> WindowEditor.scrollRegion(windowState, n)) : ERR;
    }

    /** {@link #wscrl} on the standard window. */
    public static int scrl(int n) {
        return wscrl(stdscr(), n);
    }

    /** Scrolls the region up a row. */
    public static int scroll(@Nullable Window win) {
        return wscrl(win, 1);
    }

    // curs_border_set, curs_border

    /** Draws the sides and corners of a border inside the window's edge. Null stands for the usual line. */
    public static int wborder_set(
            @Nullable Window win,
            @Nullable Cell ls,
            @Nullable Cell rs,
            @Nullable Cell ts,
            @Nullable Cell bs,
            @Nullable Cell tl,
            @Nullable Cell tr,
            @Nullable Cell bl,
            @Nullable Cell br) {
        return Borders.border(win, ls, rs, ts, bs, tl, tr, bl, br);
    }

    /** {@link #wborder_set} on the standard window. */
    public static int border_set(
            @Nullable Cell ls,
            @Nullable Cell rs,
            @Nullable Cell ts,
            @Nullable Cell bs,
            @Nullable Cell tl,
            @Nullable Cell tr,
            @Nullable Cell bl,
            @Nullable Cell br) {
        return wborder_set(stdscr(), ls, rs, ts, bs, tl, tr, bl, br);
    }

    /** {@link #wborder_set} for chtypes. 0 stands for the usual line. */
    public static int wborder(@Nullable Window win, int ls, int rs, int ts, int bs, int tl, int tr, int bl, int br) {
        return wborder_set(
                win,
                Borders.cell(ls),
                Borders.cell(rs),
                Borders.cell(ts),
                Borders.cell(bs),
                Borders.cell(tl),
                Borders.cell(tr),
                Borders.cell(bl),
                Borders.cell(br));
    }

    /** {@link #wborder} on the standard window. */
    public static int border(int ls, int rs, int ts, int bs, int tl, int tr, int bl, int br) {
        return wborder(stdscr(), ls, rs, ts, bs, tl, tr, bl, br);
    }

    /** {@link #wborder_set} with the usual corners. */
    public static int box_set(@Nullable Window win, @Nullable Cell verch, @Nullable Cell horch) {
        return wborder_set(win, verch, verch, horch, horch, null, null, null, null);
    }

    /** {@link #wborder} with the usual corners. */
    public static int box(@Nullable Window win, int verch, int horch) {
        return wborder(win, verch, verch, horch, horch, 0, 0, 0, 0);
    }

    /** Draws a line of at most n cells rightwards from the cursor, which stays. Null stands for the usual line. */
    public static int whline_set(@Nullable Window win, @Nullable Cell wch, int n) {
        return Borders.horizontal(win, wch, n);
    }

    /** {@link #whline_set} on the standard window. */
    public static int hline_set(@Nullable Cell wch, int n) {
        return whline_set(stdscr(), wch, n);
    }

    /** {@link #wmove}, then {@link #whline_set}. */
    public static int mvwhline_set(@Nullable Window win, int y, int x, @Nullable Cell wch, int n) {
        return wmove(win, y, x) == ERR ? ERR : whline_set(win, wch, n);
    }

    /** {@link #mvwhline_set} on the standard window. */
    public static int mvhline_set(int y, int x, @Nullable Cell wch, int n) {
        return mvwhline_set(stdscr(), y, x, wch, n);
    }

    /** {@link #whline_set} for a chtype. 0 stands for the usual line. */
    public static int whline(@Nullable Window win, int ch, int n) {
        return whline_set(win, Borders.cell(ch), n);
    }

    /** {@link #whline} on the standard window. */
    public static int hline(int ch, int n) {
        return whline(stdscr(), ch, n);
    }

    /** {@link #wmove}, then {@link #whline}. */
    public static int mvwhline(@Nullable Window win, int y, int x, int ch, int n) {
        return wmove(win, y, x) == ERR ? ERR : whline(win, ch, n);
    }

    /** {@link #mvwhline} on the standard window. */
    public static int mvhline(int y, int x, int ch, int n) {
        return mvwhline(stdscr(), y, x, ch, n);
    }

    /** Draws a line of at most n cells downwards from the cursor, which stays. Null stands for the usual line. */
    public static int wvline_set(@Nullable Window win, @Nullable Cell wch, int n) {
        return Borders.vertical(win, wch, n);
    }

    /** {@link #wvline_set} on the standard window. */
    public static int vline_set(@Nullable Cell wch, int n) {
        return wvline_set(stdscr(), wch, n);
    }

    /** {@link #wmove}, then {@link #wvline_set}. */
    public static int mvwvline_set(@Nullable Window win, int y, int x, @Nullable Cell wch, int n) {
        return wmove(win, y, x) == ERR ? ERR : wvline_set(win, wch, n);
    }

    /** {@link #mvwvline_set} on the standard window. */
    public static int mvvline_set(int y, int x, @Nullable Cell wch, int n) {
        return mvwvline_set(stdscr(), y, x, wch, n);
    }

    /** {@link #wvline_set} for a chtype. 0 stands for the usual line. */
    public static int wvline(@Nullable Window win, int ch, int n) {
        return wvline_set(win, Borders.cell(ch), n);
    }

    /** {@link #wvline} on the standard window. */
    public static int vline(int ch, int n) {
        return wvline(stdscr(), ch, n);
    }

    /** {@link #wmove}, then {@link #wvline}. */
    public static int mvwvline(@Nullable Window win, int y, int x, int ch, int n) {
        return wmove(win, y, x) == ERR ? ERR : wvline(win, ch, n);
    }

    /** {@link #mvwvline} on the standard window. */
    public static int mvvline(int y, int x, int ch, int n) {
        return mvwvline(stdscr(), y, x, ch, n);
    }

    // curs_in_wch, curs_inch, curs_in_wchstr, curs_inchstr, curs_inwstr, curs_instr

    /** Returns the cell at the cursor. */
    public static @Nullable Cell win_wch(@Nullable Window win) {
        return Windows.get(win, windowState -> windowOf(windowState).cell(windowState.y(), windowState.x()));
    }

    /** {@link #win_wch} on the standard window. */
    public static @Nullable Cell in_wch() {
        return win_wch(stdscr());
    }

    /** {@link #wmove}, then {@link #win_wch}. */
    public static @Nullable Cell mvwin_wch(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : win_wch(win);
    }

    /** {@link #mvwin_wch} on the standard window. */
    public static @Nullable Cell mvin_wch(int y, int x) {
        return mvwin_wch(stdscr(), y, x);
    }

    /** Returns the cell at the cursor as a chtype. Beyond Latin-1 and line drawing, it has the low 8 bits. */
    public static int winch(@Nullable Window win) {
        return Windows.number(
                win,
                windowState ->
                        Chtypes.ofCell(windowState.cell(windowState.y(), windowState.x()), windowState.tables()));
    }

    /** {@link #winch} on the standard window. */
    public static int inch() {
        return winch(stdscr());
    }

    /** {@link #wmove}, then {@link #winch}. */
    public static int mvwinch(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? ERR : winch(win);
    }

    /** {@link #mvwinch} on the standard window. */
    public static int mvinch(int y, int x) {
        return mvwinch(stdscr(), y, x);
    }

    /** Returns the cells that begin within n columns of the cursor, or all for a negative n. A wide character is one. */
    public static Cell @Nullable [] win_wchnstr(@Nullable Window win, int n) {
        return Windows.get(win, windowState -> ReadBack.cells(windowState, n));
    }

    /** {@link #win_wchnstr} on the standard window. */
    public static Cell @Nullable [] in_wchnstr(int n) {
        return win_wchnstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #win_wchnstr}. */
    public static Cell @Nullable [] mvwin_wchnstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : win_wchnstr(win, n);
    }

    /** {@link #mvwin_wchnstr} on the standard window. */
    public static Cell @Nullable [] mvin_wchnstr(int y, int x, int n) {
        return mvwin_wchnstr(stdscr(), y, x, n);
    }

    /** {@link #win_wchnstr} to the right edge. */
    public static Cell @Nullable [] win_wchstr(@Nullable Window win) {
        return win_wchnstr(win, -1);
    }

    /** {@link #win_wchstr} on the standard window. */
    public static Cell @Nullable [] in_wchstr() {
        return win_wchstr(stdscr());
    }

    /** {@link #wmove}, then {@link #win_wchstr}. */
    public static Cell @Nullable [] mvwin_wchstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : win_wchstr(win);
    }

    /** {@link #mvwin_wchstr} on the standard window. */
    public static Cell @Nullable [] mvin_wchstr(int y, int x) {
        return mvwin_wchstr(stdscr(), y, x);
    }

    /** Returns at most n columns from the cursor as {@link #winch} does, or all for a negative n. */
    public static int @Nullable [] winchnstr(@Nullable Window win, int n) {
        return Windows.get(win, windowState -> ReadBack.chtypes(windowState, n));
    }

    /** {@link #winchnstr} on the standard window. */
    public static int @Nullable [] inchnstr(int n) {
        return winchnstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #winchnstr}. */
    public static int @Nullable [] mvwinchnstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : winchnstr(win, n);
    }

    /** {@link #mvwinchnstr} on the standard window. */
    public static int @Nullable [] mvinchnstr(int y, int x, int n) {
        return mvwinchnstr(stdscr(), y, x, n);
    }

    /** {@link #winchnstr} to the right edge. */
    public static int @Nullable [] winchstr(@Nullable Window win) {
        return winchnstr(win, -1);
    }

    /** {@link #winchstr} on the standard window. */
    public static int @Nullable [] inchstr() {
        return winchstr(stdscr());
    }

    /** {@link #wmove}, then {@link #winchstr}. */
    public static int @Nullable [] mvwinchstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : winchstr(win);
    }

    /** {@link #mvwinchstr} on the standard window. */
    public static int @Nullable [] mvinchstr(int y, int x) {
        return mvwinchstr(stdscr(), y, x);
    }

    /** Returns the whole characters from the cursor to the right edge that fit in n code points, or all for a negative n. */
    public static @Nullable String winnwstr(@Nullable Window win, int n) {
        return Windows.get(win, windowState -> ReadBack.text(windowState, n));
    }

    /** {@link #winnwstr} on the standard window. */
    public static @Nullable String innwstr(int n) {
        return winnwstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #winnwstr}. */
    public static @Nullable String mvwinnwstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : winnwstr(win, n);
    }

    /** {@link #mvwinnwstr} on the standard window. */
    public static @Nullable String mvinnwstr(int y, int x, int n) {
        return mvwinnwstr(stdscr(), y, x, n);
    }

    /** {@link #winnwstr} to the right edge. */
    public static @Nullable String winwstr(@Nullable Window win) {
        return winnwstr(win, -1);
    }

    /** {@link #winwstr} on the standard window. */
    public static @Nullable String inwstr() {
        return winwstr(stdscr());
    }

    /** {@link #wmove}, then {@link #winwstr}. */
    public static @Nullable String mvwinwstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : winwstr(win);
    }

    /** {@link #mvwinwstr} on the standard window. */
    public static @Nullable String mvinwstr(int y, int x) {
        return mvwinwstr(stdscr(), y, x);
    }

    /** The same as {@link #winnwstr}. */
    public static @Nullable String winnstr(@Nullable Window win, int n) {
        return winnwstr(win, n);
    }

    /** {@link #winnstr} on the standard window. */
    public static @Nullable String innstr(int n) {
        return winnstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #winnstr}. */
    public static @Nullable String mvwinnstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : winnstr(win, n);
    }

    /** {@link #mvwinnstr} on the standard window. */
    public static @Nullable String mvinnstr(int y, int x, int n) {
        return mvwinnstr(stdscr(), y, x, n);
    }

    /** The same as {@link #winwstr}. */
    public static @Nullable String winstr(@Nullable Window win) {
        return winnwstr(win, -1);
    }

    /** {@link #winstr} on the standard window. */
    public static @Nullable String instr() {
        return winstr(stdscr());
    }

    /** {@link #wmove}, then {@link #winstr}. */
    public static @Nullable String mvwinstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : winstr(win);
    }

    /** {@link #mvwinstr} on the standard window. */
    public static @Nullable String mvinstr(int y, int x) {
        return mvwinstr(stdscr(), y, x);
    }

    // curs_getcchar

    /** Returns a cell, or null if the text is more than one character or the pair is out of range. An empty text gives the null cell, which ends an array. */
    public static @Nullable Cell setcchar(@Nullable String wch, int attrs, int pair) {
        return Rendition.setcchar(wch, attrs, pair);
    }

    /** Returns the parts of a cell. */
    public static @Nullable CChar getcchar(@Nullable Cell wcval) {
        return wcval == null ? null : Rendition.getcchar(wcval);
    }

    // curs_attr

    /** Turns attributes on for what is written next. A {@link #COLOR_PAIR} among them replaces the pair. */
    public static int wattr_on(@Nullable Window win, int attrs) {
        return Windows.run(win, windowState -> Rendition.on(windowState, attrs));
    }

    /** {@link #wattr_on} on the standard window. */
    public static int attr_on(int attrs) {
        return wattr_on(stdscr(), attrs);
    }

    /** Turns attributes off. Any {@link #COLOR_PAIR} among them goes back to pair 0. */
    public static int wattr_off(@Nullable Window win, int attrs) {
        return Windows.run(win, windowState -> Rendition.off(windowState, attrs));
    }

    /** {@link #wattr_off} on the standard window. */
    public static int attr_off(int attrs) {
        return wattr_off(stdscr(), attrs);
    }

    /** Sets the attributes and the colour pair for what is written next. */
    public static int wattr_set(@Nullable Window win, int attrs, int pair) {
        return Windows.check(win, windowState -> Rendition.set(windowState, attrs, pair));
    }

    /** {@link #wattr_set} on the standard window. */
    public static int attr_set(int attrs, int pair) {
        return wattr_set(stdscr(), attrs, pair);
    }

    /** Returns the attributes and the colour pair for what is written next. */
    public static @Nullable AttrPair wattr_get(@Nullable Window win) {
        return Windows.get(win, Rendition::get);
    }

    /** {@link #wattr_get} on the standard window. */
    public static @Nullable AttrPair attr_get() {
        return wattr_get(stdscr());
    }

    /** The same as {@link #wattr_on}. */
    public static int wattron(@Nullable Window win, int attrs) {
        return wattr_on(win, attrs);
    }

    /** {@link #wattron} on the standard window. */
    public static int attron(int attrs) {
        return wattron(stdscr(), attrs);
    }

    /** The same as {@link #wattr_off}. */
    public static int wattroff(@Nullable Window win, int attrs) {
        return wattr_off(win, attrs);
    }

    /** {@link #wattroff} on the standard window. */
    public static int attroff(int attrs) {
        return wattroff(stdscr(), attrs);
    }

    /** {@link #wattr_set} with the pair among the attributes. */
    public static int wattrset(@Nullable Window win, int attrs) {
        return wattr_set(win, attrs, PAIR_NUMBER(attrs));
    }

    /** {@link #wattrset} on the standard window. */
    public static int attrset(int attrs) {
        return wattrset(stdscr(), attrs);
    }

    /** Sets the colour pair for what is written next. */
    public static int wcolor_set(@Nullable Window win, int pair) {
        return Windows.check(win, windowState -> Rendition.color(windowState, pair));
    }

    /** {@link #wcolor_set} on the standard window. */
    public static int color_set(int pair) {
        return wcolor_set(stdscr(), pair);
    }

    /** Turns {@code A_STANDOUT} on. */
    public static int wstandout(@Nullable Window win) {
        return wattr_on(win, A_STANDOUT);
    }

    /** {@link #wstandout} on the standard window. */
    public static int standout() {
        return wstandout(stdscr());
    }

    /** Turns every attribute off. */
    public static int wstandend(@Nullable Window win) {
        return wattrset(win, A_NORMAL);
    }

    /** {@link #wstandend} on the standard window. */
    public static int standend() {
        return wstandend(stdscr());
    }

    /** Returns the attributes for what is written next, with the pair if it is under 256. */
    public static int getattrs(@Nullable Window win) {
        return Windows.live(win) == null
                ? 0
                : Windows.number(win, windowState -> Rendition.get(windowState).attrs());
    }

    /** Sets the attributes and pair of n columns from the cursor, or with -1 of the rest of the row. */
    public static int wchgat(@Nullable Window win, int n, int attr, int pair) {
        return Windows.edit(win, windowState -> Rendition.change(windowState, n, attr, pair));
    }

    /** {@link #wchgat} on the standard window. */
    public static int chgat(int n, int attr, int pair) {
        return wchgat(stdscr(), n, attr, pair);
    }

    /** {@link #wmove}, then {@link #wchgat}. */
    public static int mvwchgat(@Nullable Window win, int y, int x, int n, int attr, int pair) {
        return wmove(win, y, x) == ERR ? ERR : wchgat(win, n, attr, pair);
    }

    /** {@link #mvwchgat} on the standard window. */
    public static int mvchgat(int y, int x, int n, int attr, int pair) {
        return mvwchgat(stdscr(), y, x, n, attr, pair);
    }

    // curs_bkgrnd, curs_bkgd

    /** Sets the background for what is written or erased next. It must be one column wide. */
    public static void wbkgrndset(@Nullable Window win, @Nullable Cell wch) {
        Windows.check(win, windowState -> Rendition.setBackground(windowState, wch, A_NORMAL));
    }

    /** {@link #wbkgrndset} on the standard window. */
    public static void bkgrndset(@Nullable Cell wch) {
        wbkgrndset(stdscr(), wch);
    }

    /** Sets the background, in the cells already there too. Fails unless it is one column wide. */
    public static int wbkgrnd(@Nullable Window win, @Nullable Cell wch) {
        return Windows.edit(win, windowState -> Rendition.replaceBackground(windowState, wch, A_NORMAL));
    }

    /** {@link #wbkgrnd} on the standard window. */
    public static int bkgrnd(@Nullable Cell wch) {
        return wbkgrnd(stdscr(), wch);
    }

    /** Returns the background. */
    public static @Nullable Cell wgetbkgrnd(@Nullable Window win) {
        return Windows.get(win, windowState -> windowOf(windowState).background());
    }

    /** {@link #wgetbkgrnd} on the standard window. */
    public static @Nullable Cell getbkgrnd() {
        return wgetbkgrnd(stdscr());
    }

    /** {@link #wbkgrndset} for a chtype. */
    public static void wbkgdset(@Nullable Window win, int ch) {
        Windows.check(win, windowState -> Rendition.setBackground(windowState, Rendition.cell(ch), ch));
    }

    /** {@link #wbkgdset} on the standard window. */
    public static void bkgdset(int ch) {
        wbkgdset(stdscr(), ch);
    }

    /** {@link #wbkgrnd} for a chtype. */
    public static int wbkgd(@Nullable Window win, int ch) {
        return Windows.edit(win, windowState -> Rendition.replaceBackground(windowState, Rendition.cell(ch), ch));
    }

    /** {@link #wbkgd} on the standard window. */
    public static int bkgd(int ch) {
        return wbkgd(stdscr(), ch);
    }

    /** Returns the background as a chtype. */
    public static int getbkgd(@Nullable Window win) {
        return Windows.number(win, Rendition::backgroundChtype);
    }

    // curs_color, default_colors, new_pair

    /** Returns whether the terminal shows colours. */
    public static boolean has_colors() {
        return CursesState.test(state -> state.colors.hasColors());
    }

    /** Returns whether {@link #init_color} works: on terminals of 256 colours or more. */
    public static boolean can_change_color() {
        return CursesState.test(state -> state.colors.canChange());
    }

    /** Starts colour. Pair 0 becomes white on black, unless {@link #use_default_colors} is called. */
    public static int start_color() {
        return CursesState.run(state -> state.colors.start());
    }

    /**
     * Returns how many colour numbers the terminal now has: at most 256, and 0 before {@link #start_color}. If
     * {@link #has_colors} said no and the caller resumes on a colour terminal, colour counts as started.
     */
    public static int COLORS() {
        return CursesState.call(state -> state.colors.colors());
    }

    /** Returns how many pairs there are: 32,768 on any colour terminal, and 0 before {@link #start_color}. */
    public static int COLOR_PAIRS() {
        return CursesState.call(state -> state.colors.pairs());
    }

    /** Returns the attribute for a pair up to 255. */
    public static int COLOR_PAIR(int n) {
        return (n << 8) & A_COLOR;
    }

    /** Returns the pair in a chtype or a set of attributes. */
    public static int PAIR_NUMBER(int attrs) {
        return (attrs & A_COLOR) >> 8;
    }

    /** Sets the colours of a pair. At the next refresh they change wherever it is used. */
    public static int init_pair(int pair, int f, int b) {
        return CursesState.check(state -> state.colors.definePair(pair, f, b));
    }

    /** The same as {@link #init_pair}. */
    public static int init_extended_pair(int pair, int f, int b) {
        return init_pair(pair, f, b);
    }

    /** Gives a colour number components from 0 to 1000. The terminal's own palette is left alone. */
    public static int init_color(int color, int r, int g, int b) {
        return CursesState.check(state -> state.colors.defineColor(color, r, g, b));
    }

    /** The same as {@link #init_color}. */
    public static int init_extended_color(int color, int r, int g, int b) {
        return init_color(color, r, g, b);
    }

    /** Returns the components of a colour. */
    public static @Nullable ColorContent color_content(int color) {
        return CursesState.get(state -> state.colors.content(color));
    }

    /** The same as {@link #color_content}. */
    public static @Nullable ColorContent extended_color_content(int color) {
        return color_content(color);
    }

    /** Returns the colours of a pair. */
    public static @Nullable PairContent pair_content(int pair) {
        return CursesState.get(state -> state.colors.pair(pair));
    }

    /** The same as {@link #pair_content}. */
    public static @Nullable PairContent extended_pair_content(int pair) {
        return pair_content(pair);
    }

    /** Forgets every pair but 0. */
    public static void reset_color_pairs() {
        CursesState.run(state -> state.colors.resetPairs());
    }

    /** Gives pair 0 the terminal's own colours, and lets -1 stand for them. */
    public static int use_default_colors() {
        return assume_default_colors(-1, -1);
    }

    /** Sets the colours of pair 0, for which -1 then stands in other pairs. Here -1 is the terminal's own. */
    public static int assume_default_colors(int fg, int bg) {
        return CursesState.check(state -> state.colors.assumeDefaults(fg, bg));
    }

    /** Returns a pair of these colours, defining one if need be. When all are taken, the least recently asked for is reused. */
    public static int alloc_pair(int fg, int bg) {
        return CursesState.call(state -> state.colors.allocate(fg, bg));
    }

    /** Returns a pair of these colours, or -1. */
    public static int find_pair(int fg, int bg) {
        return CursesState.call(state -> state.colors.find(fg, bg));
    }

    /** Marks a pair as unused. */
    public static int free_pair(int pair) {
        return CursesState.check(state -> state.colors.free(pair));
    }

    // curs_outopts

    /** Sets whether the next refresh of this window repaints the terminal. */
    public static int clearok(@Nullable Window win, boolean bf) {
        return Windows.clearok(win, bf);
    }

    /** Records the setting. The terminal's scrolling is used whenever it saves bytes. */
    public static int idlok(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.insertsLines = bf);
    }

    /** Sets whether a refresh may leave the terminal's cursor anywhere. */
    public static int leaveok(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.leavesCursor = bf);
    }

    /** Sets whether writing past the bottom of the scrolling region scrolls it. */
    public static int scrollok(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.scrolls = bf);
    }

    /** Records the setting. The terminal's insert and delete are used whenever they save bytes. */
    public static void idcok(@Nullable Window win, boolean bf) {
        Windows.run(win, windowState -> windowState.options.insertsCharacters = bf);
    }

    /** Sets whether every change to the window refreshes it. */
    public static void immedok(@Nullable Window win, boolean bf) {
        Windows.run(win, windowState -> windowState.options.immediate = bf);
    }

    /** Sets the first and last rows that scroll. */
    public static int wsetscrreg(@Nullable Window win, int top, int bot) {
        return Windows.check(win, windowState -> windowState.region(top, bot));
    }

    /** {@link #wsetscrreg} on the standard window. */
    public static int setscrreg(int top, int bot) {
        return wsetscrreg(stdscr(), top, bot);
    }

    // curs_refresh, curs_touch

    /** Shows a window's changes. It never waits for the network. */
    public static int wrefresh(@Nullable Window win) {
        return Windows.check(win, Screens::wrefresh);
    }

    /** {@link #wrefresh} on the standard window. */
    public static int refresh() {
        return wrefresh(stdscr());
    }

    /** Adds a window's changes to the next {@link #doupdate}. */
    public static int wnoutrefresh(@Nullable Window win) {
        return Windows.check(win, Pads::stage);
    }

    /** Shows what {@link #wnoutrefresh} has gathered, as one frame. */
    public static int doupdate() {
        return CursesState.run(Screens::doupdate);
    }

    /** {@link #wredrawln} for all of a window's rows. */
    public static int redrawwin(@Nullable Window win) {
        return wredrawln(win, 0, getmaxy(win));
    }

    /** Says that the terminal has garbled these rows, so that the next refresh sends them whole. */
    public static int wredrawln(@Nullable Window win, int beg_line, int num_lines) {
        return Windows.check(win, windowState -> Windows.redraw(windowState, beg_line, num_lines));
    }

    /** Marks n rows as changed since the last refresh, or with 0 as unchanged. */
    public static int wtouchln(@Nullable Window win, int y, int n, int changed) {
        return Windows.check(win, windowState -> Windows.touch(windowState, y, n, changed != 0));
    }

    /** Marks rows as changed. */
    public static int touchline(@Nullable Window win, int start, int count) {
        return wtouchln(win, start, count, 1);
    }

    /** Marks a whole window as changed. */
    public static int touchwin(@Nullable Window win) {
        return wtouchln(win, 0, getmaxy(win), 1);
    }

    /** Marks a whole window as unchanged. */
    public static int untouchwin(@Nullable Window win) {
        return wtouchln(win, 0, getmaxy(win), 0);
    }

    /** Returns whether a row has changed since the last refresh. */
    public static boolean is_linetouched(@Nullable Window win, int line) {
        return Windows.test(
                win,
                windowState ->
                        windowState.contains(line, 0) && windowState.damage().has(line));
    }

    /** Returns whether any row has changed since the last refresh. */
    public static boolean is_wintouched(@Nullable Window win) {
        return Windows.test(win, windowState -> windowState.damage().any());
    }

    // curs_overlay

    /** Copies all but the spaces of the part of one window that overlaps another on the screen. */
    public static int overlay(@Nullable Window srcwin, @Nullable Window dstwin) {
        return Overlays.overlap(srcwin, dstwin, true);
    }

    /** Copies the part of one window that overlaps another on the screen. */
    public static int overwrite(@Nullable Window srcwin, @Nullable Window dstwin) {
        return Overlays.overlap(srcwin, dstwin, false);
    }

    /** Copies a rectangle, skipping spaces if {@code overlay} is set. Fails if it runs past the bottom or right of either window. */
    public static int copywin(
            @Nullable Window srcwin,
            @Nullable Window dstwin,
            int sminrow,
            int smincol,
            int dminrow,
            int dmincol,
            int dmaxrow,
            int dmaxcol,
            boolean overlay) {
        return Overlays.copy(
                srcwin, dstwin, Pads.corners(sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol), overlay);
    }

    // curs_pad

    /** Returns a window that has no place on the screen, and may be larger than it. */
    public static @Nullable Window newpad(int nlines, int ncols) {
        return CursesState.get(state -> Windows.create(state.screenState, nlines, ncols, WindowState.Kind.PAD));
    }

    /** {@link #derwin} for a pad. */
    public static @Nullable Window subpad(@Nullable Window orig, int nlines, int ncols, int begin_y, int begin_x) {
        return is_pad(orig) ? derwin(orig, nlines, ncols, begin_y, begin_x) : null;
    }

    /** Adds to the next {@link #doupdate} the part of a pad from a corner, shown in a rectangle of the screen. */
    public static int pnoutrefresh(
            @Nullable Window pad, int pminrow, int pmincol, int sminrow, int smincol, int smaxrow, int smaxcol) {
        return Pads.stage(pad, pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol);
    }

    /** {@link #pnoutrefresh}, then {@link #doupdate}. */
    public static int prefresh(
            @Nullable Window pad, int pminrow, int pmincol, int sminrow, int smincol, int smaxrow, int smaxcol) {
        return pnoutrefresh(pad, pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol) == ERR
                ? ERR
                : Windows.run(pad, windowState -> Screens.doupdate(CursesState.of(windowState)));
    }

    /** {@link #wadd_wch}, then shows the pad where it was last shown. */
    public static int pecho_wchar(@Nullable Window pad, @Nullable Cell wch) {
        return wadd_wch(pad, wch) == ERR
                ? ERR
                : Windows.run(pad, windowState -> windowOf(windowState).refresh());
    }

    /** {@link #pecho_wchar} for a chtype. */
    public static int pechochar(@Nullable Window pad, int ch) {
        return waddch(pad, ch) == ERR
                ? ERR
                : Windows.run(pad, windowState -> windowOf(windowState).refresh());
    }

    // curs_getch, curs_get_wch, curs_getstr, curs_get_wstr, define_key

    /** Refreshes the window if it has changed, and returns a key: a character, a byte at a time of its UTF-8; a {@code KEY_} code with {@link #keypad}; or {@code ERR} when the time is up. Ctrl+C outside raw mode throws {@link InterruptException}. */
    public static int wgetch(@Nullable Window win) {
        return Windows.number(
                win, windowState -> CursesState.of(windowState).keyboard.getch(windowState));
    }

    /** {@link #wgetch} on the standard window. */
    public static int getch() {
        return wgetch(stdscr());
    }

    /** {@link #wmove}, then {@link #wgetch}. */
    public static int mvwgetch(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? ERR : wgetch(win);
    }

    /** {@link #mvwgetch} on the standard window. */
    public static int mvgetch(int y, int x) {
        return mvwgetch(stdscr(), y, x);
    }

    /** {@link #wgetch} for whole code points. */
    public static WideKey wget_wch(@Nullable Window win) {
        return Objects.requireNonNullElse(
                Windows.get(
                        win, windowState -> CursesState.of(windowState).keyboard.getWide(windowState)),
                KeyReader.NO_KEY);
    }

    /** {@link #wget_wch} on the standard window. */
    public static WideKey get_wch() {
        return wget_wch(stdscr());
    }

    /** {@link #wmove}, then {@link #wget_wch}. */
    public static WideKey mvwget_wch(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? KeyReader.NO_KEY : wget_wch(win);
    }

    /** {@link #mvwget_wch} on the standard window. */
    public static WideKey mvget_wch(int y, int x) {
        return mvwget_wch(stdscr(), y, x);
    }

    /** Makes a byte or a {@code KEY_} code the next key read. */
    public static int ungetch(int ch) {
        return CursesState.check(state -> state.keyQueue.unget(ch));
    }

    /** Makes a code point the next key read. */
    public static int unget_wch(int wch) {
        return CursesState.check(state -> state.keyQueue.ungetWide(wch));
    }

    /** Returns the code of a function key. */
    public static int KEY_F(int n) {
        return KEY_F0 + n;
    }

    /** Returns whether the terminal has a key with this code. */
    public static boolean has_key(int ch) {
        return CursesState.test(state -> state.keys.sequence(ch, 0) != null);
    }

    /** Makes a sequence of bytes a key. A null sequence removes the code's definitions, and a code of 0 the sequence's. */
    public static int define_key(@Nullable String definition, int keycode) {
        return CursesState.check(state -> state.keys.define(definition, keycode));
    }

    /** Returns the code that a sequence is bound to, 0 if none, or -1 if it is only the start of a longer one. */
    public static int key_defined(@Nullable String definition) {
        return definition == null ? ERR : CursesState.call(state -> state.keys.code(definition));
    }

    /** Returns one of the sequences that are bound to a code, counting from 0, or null after the last. */
    public static @Nullable String keybound(int keycode, int count) {
        return CursesState.get(state -> state.keys.sequence(keycode, count));
    }

    /** Switches a key off, so that it is read as its sequence, or on again. Fails if that changes nothing. */
    public static int keyok(int keycode, boolean enable) {
        return CursesState.check(state -> state.keys.enable(keycode, enable));
    }

    /** Reads a line of at most n code points (2,048 for a negative n), edited with the erase and kill characters. It keeps other control characters. Returns null when the time of {@link #wtimeout} is up; {@link #halfdelay} does not apply. */
    public static @Nullable String wgetn_wstr(@Nullable Window win, int n) {
        return Windows.get(
                win, windowState -> CursesState.of(windowState).keyboard.getLine(windowState, n));
    }

    /** {@link #wgetn_wstr} on the standard window. */
    public static @Nullable String getn_wstr(int n) {
        return wgetn_wstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #wgetn_wstr}. */
    public static @Nullable String mvwgetn_wstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : wgetn_wstr(win, n);
    }

    /** {@link #mvwgetn_wstr} on the standard window. */
    public static @Nullable String mvgetn_wstr(int y, int x, int n) {
        return mvwgetn_wstr(stdscr(), y, x, n);
    }

    /** {@link #wgetn_wstr} with the usual limit. */
    public static @Nullable String wget_wstr(@Nullable Window win) {
        return wgetn_wstr(win, -1);
    }

    /** {@link #wget_wstr} on the standard window. */
    public static @Nullable String get_wstr() {
        return wget_wstr(stdscr());
    }

    /** {@link #wmove}, then {@link #wget_wstr}. */
    public static @Nullable String mvwget_wstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : wget_wstr(win);
    }

    /** {@link #mvwget_wstr} on the standard window. */
    public static @Nullable String mvget_wstr(int y, int x) {
        return mvwget_wstr(stdscr(), y, x);
    }

    /** The same as {@link #wgetn_wstr}. */
    public static @Nullable String wgetnstr(@Nullable Window win, int n) {
        return wgetn_wstr(win, n);
    }

    /** {@link #wgetnstr} on the standard window. */
    public static @Nullable String getnstr(int n) {
        return wgetnstr(stdscr(), n);
    }

    /** {@link #wmove}, then {@link #wgetnstr}. */
    public static @Nullable String mvwgetnstr(@Nullable Window win, int y, int x, int n) {
        return wmove(win, y, x) == ERR ? null : wgetnstr(win, n);
    }

    /** {@link #mvwgetnstr} on the standard window. */
    public static @Nullable String mvgetnstr(int y, int x, int n) {
        return mvwgetnstr(stdscr(), y, x, n);
    }

    /** The same as {@link #wget_wstr}. */
    public static @Nullable String wgetstr(@Nullable Window win) {
        return wgetn_wstr(win, -1);
    }

    /** {@link #wgetstr} on the standard window. */
    public static @Nullable String getstr() {
        return wgetstr(stdscr());
    }

    /** {@link #wmove}, then {@link #wgetstr}. */
    public static @Nullable String mvwgetstr(@Nullable Window win, int y, int x) {
        return wmove(win, y, x) == ERR ? null : wgetstr(win);
    }

    /** {@link #mvwgetstr} on the standard window. */
    public static @Nullable String mvgetstr(int y, int x) {
        return mvwgetstr(stdscr(), y, x);
    }

    // curs_inopts

    /** Makes each key available at once. This is the mode at the start. */
    public static int cbreak() {
        return CursesState.run(state -> state.discipline.mode(LineDiscipline.Mode.CBREAK));
    }

    /** Holds keys back until Enter, with line editing. */
    public static int nocbreak() {
        return CursesState.run(state -> state.discipline.mode(LineDiscipline.Mode.COOKED));
    }

    /** {@link #cbreak}, and Ctrl+C is a key like any other. */
    public static int raw() {
        return CursesState.run(state -> state.discipline.mode(LineDiscipline.Mode.RAW));
    }

    /** Leaves raw mode for that of {@link #nocbreak}. */
    public static int noraw() {
        return CursesState.run(state -> state.discipline.mode(LineDiscipline.Mode.COOKED));
    }

    /** {@link #cbreak}, and a read gives up after 1 to 255 tenths of a second. */
    public static int halfdelay(int tenths) {
        return CursesState.check(state -> state.discipline.halfDelay(tenths));
    }

    /** Shows keys in the window that reads them, as at the start. */
    public static int echo() {
        return CursesState.run(state -> state.discipline.echoes = true);
    }

    /** Stops showing keys as they are read. */
    public static int noecho() {
        return CursesState.run(state -> state.discipline.echoes = false);
    }

    /** Reads Enter as a newline, as at the start. */
    public static int nl() {
        return CursesState.run(state -> state.discipline.translatesReturn = true);
    }

    /** Reads Enter as a carriage return. */
    public static int nonl() {
        return CursesState.run(state -> state.discipline.translatesReturn = false);
    }

    /** Sets whether Ctrl+C discards what was typed ahead. The window is ignored. */
    public static int intrflush(@Nullable Window win, boolean bf) {
        return CursesState.run(state -> state.discipline.flushOnInterrupt(bf));
    }

    /** Makes Ctrl+C discard what was typed ahead, as at the start. */
    public static void qiflush() {
        intrflush(null, true);
    }

    /** Makes Ctrl+C keep what was typed ahead. */
    public static void noqiflush() {
        intrflush(null, false);
    }

    /** Sets whether {@link #wgetch} returns all 8 bits of a byte, as at the start, or 7. The window is ignored. */
    public static int meta(@Nullable Window win, boolean bf) {
        return CursesState.run(state -> state.discipline.eightBits(bf));
    }

    /** Sets whether function keys are read as {@code KEY_} codes rather than as escape sequences. */
    public static int keypad(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.keypad = bf);
    }

    /** Sets whether a read returns {@code ERR} at once when there is no key. */
    public static int nodelay(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.delay = bf ? 0 : -1);
    }

    /** Sets whether an unfinished escape sequence waits for ever for its rest. */
    public static int notimeout(@Nullable Window win, boolean bf) {
        return Windows.run(win, windowState -> windowState.options.waitsForSequences = bf);
    }

    /** Sets how many milliseconds a read waits; for ever if negative. */
    public static void wtimeout(@Nullable Window win, int delay) {
        Windows.run(win, windowState -> windowState.options.delay = delay);
    }

    /** {@link #wtimeout} on the standard window. */
    public static void timeout(int delay) {
        wtimeout(stdscr(), delay);
    }

    /** Succeeds and changes nothing: a refresh never waits, so there is nothing for typing to interrupt. */
    public static int typeahead(int fd) {
        return CursesState.check(state -> true);
    }

    /** Returns how many milliseconds an Escape waits for the rest of a sequence. */
    public static int get_escdelay() {
        return CursesState.call(state -> state.screenState.input().escapeDelayMillis());
    }

    /** Sets how many milliseconds an Escape waits for the rest of a sequence. */
    public static int set_escdelay(int ms) {
        return ms < 0 ? ERR : CursesState.run(state -> state.screenState.input().escapeDelayMillis(ms));
    }

    // curs_mouse

    /** Returns whether the terminal can report the mouse. */
    public static boolean has_mouse() {
        return CursesState.test(state -> state.mouse.exists());
    }

    /** Chooses the events that a window with {@link #keypad} reads as {@code KEY_MOUSE}. */
    public static MouseMasks mousemask(int newmask) {
        return Objects.requireNonNullElse(CursesState.get(state -> state.mouse.mask(newmask)), new MouseMasks(0, 0));
    }

    /** Returns the event behind the latest {@code KEY_MOUSE}, then the ones before it, then null. */
    public static @Nullable MEVENT getmouse() {
        return CursesState.get(state -> state.mouse.take());
    }

    /** Makes {@code KEY_MOUSE} with this event the next key read. */
    public static int ungetmouse(@Nullable MEVENT event) {
        return event == null ? ERR : CursesState.check(state -> state.keyboard.ungetMouse(event));
    }

    /** Sets the most milliseconds between a press and a release that make a click, unless negative. Returns what it was. */
    public static int mouseinterval(int erval) {
        return Objects.requireNonNullElse(
                CursesState.get(state -> state.mouse.interval(erval)), MouseInput.USUAL_INTERVAL);
    }

    /** Returns whether a position on the terminal lies in a window. */
    public static boolean wenclose(@Nullable Window win, int y, int x) {
        return Windows.test(win, windowState -> MouseInput.encloses(windowState, y, x));
    }

    /** Converts a position in a window to one on the terminal, or back. Returns null if it is outside the window. */
    public static @Nullable YX wmouse_trafo(@Nullable Window win, int y, int x, boolean to_screen) {
        return Windows.get(win, windowState -> MouseInput.transform(windowState, y, x, to_screen));
    }

    /** {@link #wmouse_trafo} on the standard window. */
    public static @Nullable YX mouse_trafo(int y, int x, boolean to_screen) {
        return wmouse_trafo(stdscr(), y, x, to_screen);
    }

    // curs_scr_dump, and the window dumps of curs_util

    /** Writes a window or pad to a stream in the format of scr_dump(5), and flushes the stream. */
    public static int putwin(@Nullable Window win, @Nullable OutputStream filep) {
        return Windows.check(win, windowState -> Dumps.put(windowState, filep));
    }

    /** Reads the next window or pad that {@link #putwin} wrote, and no byte more. Returns null if it is damaged. */
    public static @Nullable Window getwin(@Nullable InputStream filep) {
        return CursesState.get(state -> Dumps.get(state.screenState, filep));
    }

    /** Writes what the next {@link #doupdate} would show to a file of this machine. */
    public static int scr_dump(@Nullable String filename) {
        return CursesState.check(state -> Dumps.dump(state.screenState, filename));
    }

    /** Makes the next {@link #doupdate} show what {@link #scr_dump} wrote. */
    public static int scr_restore(@Nullable String filename) {
        return CursesState.check(state -> Dumps.restore(state.screenState, filename));
    }

    /** Only checks that a file is a dump: no other process draws on the terminal, so what it shows is known. */
    public static int scr_init(@Nullable String filename) {
        return CursesState.check(state -> Dumps.load(state.screenState, filename) != null);
    }

    /** {@link #scr_init} and {@link #scr_restore} together. */
    public static int scr_set(@Nullable String filename) {
        return scr_restore(filename);
    }

    // curs_slk

    /** Takes the bottom row for soft labels, grouped 3-2-3 (0), 4-4 (1), 4-4-4 (2) or 4-4-4 under an index row (3). */
    public static int slk_init(int fmt) {
        Screens.useLocalTerminalIfNone();
        return CursesState.check(state -> SoftLabels.start(state, fmt));
    }

    /** Sets a label, from 1, to the left (0), centre (1) or right (2) of its field. */
    public static int slk_set(int labnum, @Nullable String label, int fmt) {
        return SoftLabels.check(labels -> labels.set(labnum, label, fmt));
    }

    /** The same as {@link #slk_set}. */
    public static int slk_wset(int labnum, @Nullable String label, int fmt) {
        return slk_set(labnum, label, fmt);
    }

    /** Returns a label without the blanks around it. */
    public static @Nullable String slk_label(int labnum) {
        return CursesState.get(state -> state.labels == null ? null : state.labels.label(labnum));
    }

    /** Adds the labels to the next {@link #doupdate}. */
    public static int slk_noutrefresh() {
        return SoftLabels.run(SoftLabels::stage);
    }

    /** Shows the labels. */
    public static int slk_refresh() {
        return slk_noutrefresh() == ERR ? ERR : doupdate();
    }

    /** Takes the labels off the screen. */
    public static int slk_clear() {
        return SoftLabels.run(labels -> labels.show(false));
    }

    /** Brings the labels back after {@link #slk_clear}. */
    public static int slk_restore() {
        return SoftLabels.run(labels -> labels.show(true));
    }

    /** Makes the next {@link #slk_noutrefresh} send every label whole. */
    public static int slk_touch() {
        return SoftLabels.run(SoftLabels::touch);
    }

    /** Returns the labels' attributes, at first {@code A_STANDOUT}. */
    public static int slk_attr() {
        return Objects.requireNonNullElse(
                CursesState.get(state -> state.labels == null ? null : getattrs(state.labels.pen())), 0);
    }

    /** {@link #wattr_on} for the labels. */
    public static int slk_attr_on(int attrs) {
        return SoftLabels.check(labels -> wattr_on(labels.pen(), attrs) == OK);
    }

    /** {@link #wattr_off} for the labels. */
    public static int slk_attr_off(int attrs) {
        return SoftLabels.check(labels -> wattr_off(labels.pen(), attrs) == OK);
    }

    /** {@link #wattr_set} for the labels. */
    public static int slk_attr_set(int attrs, int pair) {
        return SoftLabels.check(labels -> wattr_set(labels.pen(), attrs, pair) == OK);
    }

    /** {@link #wattron} for the labels. */
    public static int slk_attron(int attrs) {
        return SoftLabels.check(labels -> wattron(labels.pen(), attrs) == OK);
    }

    /** {@link #wattroff} for the labels. */
    public static int slk_attroff(int attrs) {
        return SoftLabels.check(labels -> wattroff(labels.pen(), attrs) == OK);
    }

    /** {@link #wattrset} for the labels. */
    public static int slk_attrset(int attrs) {
        return SoftLabels.check(labels -> wattrset(labels.pen(), attrs) == OK);
    }

    /** The same as {@link #slk_color}. */
    public static int extended_slk_color(int pair) {
        return slk_color(pair);
    }

    /** {@link #wcolor_set} for the labels. */
    public static int slk_color(int pair) {
        return SoftLabels.check(labels -> wcolor_set(labels.pen(), pair) == OK);
    }

    // curs_beep, curs_util, curs_termattrs, curs_terminfo

    /** Rings the bell, or failing that flashes the screen. */
    public static int beep() {
        return CursesState.check(state -> Capabilities.alert(state.screenState, true));
    }

    /** Flashes the screen, or failing that rings the bell. */
    public static int flash() {
        return CursesState.check(state -> Capabilities.alert(state.screenState, false));
    }

    /** Discards what has been typed and not yet read. */
    public static int flushinp() {
        return CursesState.run(state -> state.keyboard.flush());
    }

    /** The same as {@link #napms}: a network has no padding. */
    public static int delay_output(int ms) {
        return napms(ms);
    }

    /** Returns a chtype's character in printable form, such as {@code ^A} or {@code M-i}. */
    public static String unctrl(int ch) {
        return KeyNames.printableByte(ch & A_CHARTEXT);
    }

    /** Returns a cell's character in printable form. */
    public static @Nullable String wunctrl(@Nullable Cell wch) {
        return wch == null ? null : KeyNames.printable(wch.text());
    }

    /** Returns the name of a result of {@link #wgetch}, such as {@code KEY_UP} or {@code ^A}; null if it has none. */
    public static @Nullable String keyname(int c) {
        return KeyNames.name(
                c, !CursesState.test(state -> !state.discipline.settings().eightBits()));
    }

    /** Returns a code point in printable form. */
    public static @Nullable String key_name(int w) {
        return Character.isValidCodePoint(w) ? KeyNames.printable(w) : null;
    }

    /** Returns 38400, as a pseudo-terminal does: a connection has no fixed speed. */
    public static int baudrate() {
        return CursesState.call(state -> Capabilities.NOMINAL_BAUD);
    }

    /** Returns the character that the Backspace key sends. */
    public static int erasechar() {
        return CursesState.call(state -> Capabilities.erase(state.screenState));
    }

    /** The same as {@link #erasechar}. */
    public static int erasewchar() {
        return erasechar();
    }

    /** Returns the character that erases a line being typed: Ctrl+U. */
    public static int killchar() {
        return CursesState.call(state -> Capabilities.KILL);
    }

    /** The same as {@link #killchar}. */
    public static int killwchar() {
        return killchar();
    }

    /** Returns whether the terminal can insert and delete characters. */
    public static boolean has_ic() {
        return Capabilities.describesAny("ich", "ich1", "smir") && Capabilities.describesAny("dch", "dch1");
    }

    /** Returns whether the terminal can insert and delete rows, or do as much with a scrolling region. */
    public static boolean has_il() {
        return Capabilities.describesAny("il", "il1", "csr") && Capabilities.describesAny("dl", "dl1", "csr");
    }

    /** Returns the current terminal's type: at first the caller's TERM. */
    public static @Nullable String termname() {
        return TerminalChoice.get(TerminalDescription::name);
    }

    /** Returns the description in the terminal's terminfo entry. */
    public static @Nullable String longname() {
        return TerminalChoice.get(terminal -> terminal.entry().description());
    }

    /** Returns the attributes that the terminal shows. */
    public static int termattrs() {
        return Capabilities.attributes();
    }

    /** The same as {@link #termattrs}. */
    public static int term_attrs() {
        return termattrs();
    }

    /** Returns a terminfo flag as 1 or 0, or -1 if the name is not a flag's. */
    public static int tigetflag(String capname) {
        return TerminalChoice.ask(ERR, terminal -> terminal.flag(capname));
    }

    /** Returns a terminfo number, -1 if it is absent, or -2 if the name is not a number's. */
    public static int tigetnum(String capname) {
        return TerminalChoice.ask(ERR, terminal -> terminal.number(capname));
    }

    /** Returns a terminfo string, its bytes as Latin-1 characters, or null. */
    public static @Nullable String tigetstr(String capname) {
        return TerminalChoice.get(terminal -> terminal.entry().string(capname));
    }

    /** Expands a terminfo string with integer and string parameters. */
    public static @Nullable String tparm(@Nullable String str, Object... args) {
        if (str == null) {
            return null;
        }
        String expanded = TerminalChoice.get(terminal -> terminal.expand(str, args));
        return expanded == null ? Parameterized.compile(str).expand(args) : expanded;
    }

    /** The same as {@link #tparm}. */
    public static @Nullable String tiparm(@Nullable String str, Object... args) {
        return tparm(str, args);
    }

    /**
     * Sends a string to the terminal, as {@link Term#tputs} would give it out. A character up to U+00FF is one byte, and
     * any other is sent in the terminal's charset. Nothing is filtered, so never pass it a user's text. It waits while
     * the caller is behind. The next refresh draws again whatever it may have spoiled.
     */
    public static int putp(@Nullable String str) {
        return TerminalWrites.put(str);
    }

    /** Passes to a function what gives the current terminal these attributes and this colour pair, and no others. */
    public static int vid_puts(int attrs, int pair, @Nullable IntConsumer putc) {
        return Term.tputs(VideoAttributes.sequence(attrs, pair), 1, putc);
    }

    /** {@link #vid_puts} with the pair among the attributes. */
    public static int vidputs(int attrs, @Nullable IntConsumer putc) {
        return vid_puts(attrs, PAIR_NUMBER(attrs), putc);
    }

    /** {@link #vid_puts} to the terminal, as by {@link #putp}. */
    public static int vid_attr(int attrs, int pair) {
        return putp(VideoAttributes.sequence(attrs, pair));
    }

    /** {@link #vid_attr} with the pair among the attributes. */
    public static int vidattr(int attrs) {
        return vid_attr(attrs, PAIR_NUMBER(attrs));
    }

    /** Moves the terminal's cursor now, as by {@link #putp}. The old position may be -1, -1. Fails in line mode. */
    public static int mvcur(int oldrow, int oldcol, int newrow, int newcol) {
        return CursesState.call(state -> TerminalWrites.moveCursor(state, oldrow, oldcol, newrow, newcol));
    }

    // panel

    /** Puts a window on top of the stack of panels. */
    public static @Nullable Panel new_panel(@Nullable Window win) {
        return Windows.get(win, Panels::create);
    }

    /** Removes a panel for good. Its window lives on. */
    public static int del_panel(@Nullable Panel pan) {
        return Panels.run(pan, PanelStack.Entry::delete);
    }

    /** Puts a panel on top of the stack. */
    public static int top_panel(@Nullable Panel pan) {
        return Panels.run(pan, PanelStack.Entry::raise);
    }

    /** Shows a hidden panel, on top of the stack. */
    public static int show_panel(@Nullable Panel pan) {
        return top_panel(pan);
    }

    /** Puts a panel at the bottom of the stack. */
    public static int bottom_panel(@Nullable Panel pan) {
        return Panels.run(pan, PanelStack.Entry::sink);
    }

    /** Takes a panel out of the stack until it is shown. */
    public static int hide_panel(@Nullable Panel pan) {
        return Panels.run(pan, PanelStack.Entry::hide);
    }

    /** Returns whether a panel is out of the stack. */
    public static boolean panel_hidden(@Nullable Panel pan) {
        return pan == null || pan.isHidden();
    }

    /** Moves a panel's window, keeping its place in the stack. */
    public static int move_panel(@Nullable Panel pan, int starty, int startx) {
        return Objects.requireNonNullElse(
                Panels.get(pan, entry -> entry.move(() -> mvwin(panel_window(pan), starty, startx))), ERR);
    }

    /** Gives a panel another window. */
    public static int replace_panel(@Nullable Panel pan, @Nullable Window window) {
        return Windows.check(window, windowState -> Panels.replace(pan, windowState));
    }

    /** Returns a panel's window. */
    public static @Nullable Window panel_window(@Nullable Panel pan) {
        return Panels.get(pan, entry -> windowOf(entry.windowState()));
    }

    /** Returns the next panel up, or for null the bottom one. */
    public static @Nullable Panel panel_above(@Nullable Panel pan) {
        return Panels.neighbour(pan, 1);
    }

    /** Returns the next panel down, or for null the top one. */
    public static @Nullable Panel panel_below(@Nullable Panel pan) {
        return Panels.neighbour(pan, -1);
    }

    /** Returns the top panel of a screen, or for null of this thread's. */
    public static @Nullable Panel ceiling_panel(@Nullable Screen sp) {
        return Panels.outermost(sp, true);
    }

    /** Returns the bottom panel of a screen, or for null of this thread's. */
    public static @Nullable Panel ground_panel(@Nullable Screen sp) {
        return Panels.outermost(sp, false);
    }

    /** Attaches a value to a panel. */
    public static int set_panel_userptr(@Nullable Panel pan, @Nullable Object ptr) {
        return Panels.run(pan, entry -> entry.userData(ptr));
    }

    /** Returns the value attached to a panel. */
    public static @Nullable Object panel_userptr(@Nullable Panel pan) {
        return Panels.get(pan, PanelStack.Entry::userData);
    }

    /** Adds the standard window and the stack of panels to the next {@link #doupdate}. */
    public static void update_panels() {
        CursesState.run(state -> state.screenState
                .panelStack()
                .compose(state.screenState.standard(), state.screenState.compositor()::stage));
    }
}
