package dev.wirecurses.xopen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.CChar;
import dev.wirecurses.xopen.Curses.MEVENT;
import dev.wirecurses.xopen.Curses.YX;
import dev.wirecurses.xopen.Menus.MenuSpacing;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each call twice, on the calling thread's screen and on one of the system's ncurses (64-bit Linux), and holds
 * the results equal. Callers use our handles; each has a twin in C.
 */
final class MenuTwins implements AutoCloseable {
    static final String LIBRARY = "libmenuw.so.6";
    private static final int LC_ALL = 6;
    private static final int CCHAR_INTS = 7;
    private static final Map<String, Method> METHODS = new HashMap<>();

    static {
        Stream.of(Curses.class.getMethods(), Menus.class.getMethods())
                .flatMap(Arrays::stream)
                .forEach(method -> METHODS.put(method.getName(), method));
    }

    /** C's Menu_Hook. */
    public interface Hook extends Callback {
        void invoke(Pointer menu);
    }

    /** One of the two libraries. */
    interface Side {
        @Nullable
        Object call(String name, @Nullable Object... arguments);
    }

    private final NativeLibrary library = NativeLibrary.getInstance(LIBRARY);
    private final Map<Object, Pointer> twins = new HashMap<>();
    /** C keeps pointers to strings, arrays and hooks, so these must outlive the calls. */
    private final List<Object> kept = new ArrayList<>();

    private final List<String> history = new ArrayList<>();
    private final List<String> ourHooks = new ArrayList<>();
    private final List<String> theirHooks = new ArrayList<>();
    private final Pointer nowhere;
    private final Pointer screen;
    private boolean comparesHooks = true;

    MenuTwins() {
        c("setlocale").invokePointer(new Object[] {LC_ALL, "C.UTF-8"});
        c("setenv").invokeInt(new Object[] {"LINES", "24", 1});
        c("setenv").invokeInt(new Object[] {"COLUMNS", "80", 1});
        nowhere = c("fopen").invokePointer(new Object[] {"/dev/null", "r+"});
        screen = c("newterm").invokePointer(new Object[] {"xterm-256color", nowhere, nowhere});
        twins.put(
                Objects.requireNonNull(Curses.stdscr()),
                library.getGlobalVariableAddress("stdscr").getPointer(0));
    }

    private Function c(String name) {
        return library.getFunction(name);
    }

    @Nullable
    Object both(String name, @Nullable Object... arguments) {
        history.add(name + Arrays.deepToString(arguments));
        return query(name, arguments);
    }

    /** Like {@link #both}, for a call that a failure's history can do without. */
    @Nullable
    Object query(String name, @Nullable Object... arguments) {
        Object ours = ours(name, arguments);
        Object theirs = theirs(name, arguments);
        if (ours != null && theirs instanceof Pointer made) {
            twins.values().remove(made);
            twins.put(ours, made);
        } else {
            same(name, theirs, ours);
        }
        if (comparesHooks) {
            same("hooks", theirHooks, ourHooks);
        }
        theirHooks.clear();
        ourHooks.clear();
        return ours;
    }

    private void same(String what, @Nullable Object theirs, @Nullable Object ours) {
        assertEquals(theirs, ours, () -> String.join("\n", history) + "\n" + what);
    }

    private static @Nullable Object ours(String name, @Nullable Object... arguments) {
        try {
            return method(name).invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static Method method(String name) {
        return Objects.requireNonNull(METHODS.get(name), name);
    }

    @Nullable
    Object theirs(String name, @Nullable Object... arguments) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Object argument : arguments) {
            values.add(toC(argument));
        }
        Class<?> type = method(name).getReturnType();
        if (type.isRecord()) {
            return record(name, type, values);
        }
        if (type.isPrimitive()) {
            int result = c(name).invokeInt(values.toArray());
            return type == void.class
                    ? null
                    : type == boolean.class ? (Object) ((result & 0xff) != 0) : (Object) result;
        }
        Pointer result = c(name).invokePointer(values.toArray());
        if (result == null || name.startsWith("new") || name.equals("derwin")) {
            return result;
        }
        return type == String.class
                ? result.getString(0, "UTF-8")
                : twins.keySet().stream()
                        .filter(handle -> result.equals(twins.get(handle)))
                        .findAny()
                        .orElseThrow();
    }

    private @Nullable Object record(String name, Class<?> type, List<@Nullable Object> values) {
        int[] first = new int[5];
        int[] second = {0};
        int[] third = {0};
        values.addAll(List.of(first, second, third));
        if (c(name).invokeInt(values.toArray()) != 0 && !name.equals("menu_format")) {
            return null;
        }
        if (type == MEVENT.class) {
            return new MEVENT(first[2], first[1], first[4]);
        }
        return type == YX.class ? new YX(first[0], second[0]) : new MenuSpacing(first[0], second[0], third[0]);
    }

    private @Nullable Object toC(@Nullable Object value) {
        if (value instanceof String text) {
            byte[] bytes = (text + '\0').getBytes(UTF_8);
            Memory memory = allocate(bytes.length);
            memory.write(0, bytes, 0, bytes.length);
            return memory;
        } else if (value instanceof MenuItem[] items) {
            Memory memory = allocate(8L * (items.length + 1));
            for (int index = 0; index < items.length; index++) {
                memory.setPointer(8L * index, twins.get(items[index]));
            }
            return memory;
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof MEVENT event) {
            return new int[] {0, event.x(), event.y(), 0, event.bstate()};
        }
        return value == null || value instanceof Integer ? value : Objects.requireNonNull(twins.get(value));
    }

    private Memory allocate(long size) {
        Memory memory = new Memory(size);
        memory.clear();
        kept.add(memory);
        return memory;
    }

    void comparesHooks(boolean on) {
        comparesHooks = on;
    }

    void mousemask(int mask) {
        Curses.mousemask(mask);
        c("mousemask").invokeInt(new Object[] {mask, null});
    }

    /** Sets a hook on both sides. Each must be called at the same moments, and return the same report. */
    void hook(String setter, CursesMenu menu, java.util.function.Function<Side, String> body) {
        Consumer<CursesMenu> ours = unused -> ourHooks.add(setter + body.apply(MenuTwins::ours));
        Hook theirs = unused -> theirHooks.add(setter + body.apply(this::theirs));
        kept.add(theirs);
        history.add(setter);
        same(setter, c(setter).invokeInt(new Object[] {twins.get(menu), theirs}), ours(setter, menu, ours));
    }

    /** Compares the cursor, and the text and rendition of every cell. */
    void compare(Window window) {
        Pointer copy = c("dupwin").invokePointer(new Object[] {twins.get(window)}); // reading moves the cursor
        Window ourCopy = Curses.dupwin(window);
        int[] row = new int[CCHAR_INTS * (window.columns() + 1)];
        for (int y = 0; y < window.rows(); y++) {
            Arrays.fill(row, 0);
            c("mvwin_wchnstr").invokeInt(new Object[] {copy, y, 0, row, window.columns()});
            List<CChar> theirs = new ArrayList<>();
            for (int at = 0; row[at + 1] != 0; at += CCHAR_INTS) {
                theirs.add(cell(Arrays.copyOfRange(row, at, at + CCHAR_INTS)));
            }
            List<@Nullable CChar> ours = new ArrayList<>();
            Arrays.stream(Objects.requireNonNull(Curses.mvwin_wchstr(ourCopy, y, 0)))
                    .forEach(cell -> ours.add(Curses.getcchar(cell)));
            if (!theirs.equals(ours)) {
                same(
                        "row " + y,
                        theirs.toString().replaceAll("CChar|\\w+=", ""),
                        ours.toString().replaceAll("CChar|\\w+=", ""));
            }
        }
        c("delwin").invokeInt(new Object[] {copy});
        query("getcury", window);
        query("getcurx", window);
    }

    private static CChar cell(int[] ints) {
        int[] text = Arrays.stream(ints, 1, CCHAR_INTS - 1)
                .takeWhile(codePoint -> codePoint != 0)
                .toArray();
        return new CChar(
                new String(text, 0, text.length),
                ints[0] & ~(Curses.A_CHARTEXT | Curses.A_COLOR),
                Curses.PAIR_NUMBER(ints[0]));
    }

    @Override
    public void close() {
        c("endwin").invokeInt(new Object[0]);
        c("delscreen").invokeVoid(new Object[] {screen});
        c("fclose").invokeInt(new Object[] {nowhere});
    }
}
