package dev.wirecurses.testing.conformance;

import static dev.wirecurses.xopen.Curses.A_CHARTEXT;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.PAIR_NUMBER;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses.CChar;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays cases on the system's ncursesw (64-bit Linux), taking each C signature from our function of that name. */
public final class Ncurses {
    private static final int LC_ALL = 6;
    /** A cchar_t is an int of attributes, five of text and one for the pair. */
    private static final int CCHAR_INTS = 7;

    private static final int BUFFER_CELLS = 256;

    private final NativeLibrary curses = NativeLibrary.getInstance("libncursesw.so.6");
    private final NativeLibrary panel = NativeLibrary.getInstance("libpanelw.so.6");
    private final Map<String, Pointer> windows = new LinkedHashMap<>();
    private final Map<String, Pointer> panels = new HashMap<>();
    private final Pointer nowhere;

    public Ncurses() {
        NativeLibrary c = NativeLibrary.getInstance("c");
        c.getFunction("setlocale").invokePointer(new Object[] {LC_ALL, "C.UTF-8"});
        c.getFunction("setenv").invokeInt(new Object[] {"LINES", "24", 1});
        c.getFunction("setenv").invokeInt(new Object[] {"COLUMNS", "80", 1});
        nowhere = c.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "r+"});
    }

    static boolean isInstalled() {
        try {
            NativeLibrary.getInstance("libpanelw.so.6").close();
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    /** The case with its results, or null if ncurses at any step held half a character or lost a cursor. */
    public @Nullable JsonObject record(String name, JsonArray calls) {
        Pointer screen = pointer("newterm", "xterm-256color", nowhere, nowhere);
        try {
            number("start_color");
            IntStream.rangeClosed(1, 7).forEach(pair -> number("init_pair", pair, pair, 0));
            JsonArray returns = new JsonArray();
            JsonObject dumps = new JsonObject();
            for (JsonElement call : calls) {
                returns.add(call(call.getAsJsonArray().asList()));
                windows.forEach((window, pointer) -> dumps.add(window, dump(pointer)));
                if (dumps.asMap().containsValue(JsonNull.INSTANCE)
                        || dump(window("curscr")).isJsonNull()) {
                    return null;
                }
            }
            JsonObject recorded = new JsonObject();
            recorded.addProperty("name", name);
            recorded.add("calls", calls);
            recorded.add("returns", returns);
            recorded.add("windows", dumps);
            return recorded;
        } finally {
            panels.values().forEach(each -> number("del_panel", each));
            panels.clear();
            windows.clear();
            number("endwin");
            number("delscreen", screen);
        }
    }

    private JsonElement call(List<JsonElement> call) {
        String name = call.get(0).getAsString();
        Method ours = Cases.function(name);
        Class<?> result = ours.getReturnType();
        List<@Nullable Object> arguments = new ArrayList<>();
        int first = Cases.firstArgument(ours);
        for (int index = first; index < call.size(); index++) {
            arguments.add(argument(name, ours.getParameterTypes()[index - first], call.get(index)));
        }
        if (first > 1) {
            Pointer made = pointer(name, arguments.toArray());
            if (made != null) {
                (result == Panel.class ? panels : windows).put(call.get(1).getAsString(), made);
            }
            return new JsonPrimitive(made == null ? "ERR" : "OK");
        }
        Memory buffer = new Memory(4L * CCHAR_INTS * BUFFER_CELLS);
        buffer.clear();
        if (!result.isPrimitive()) {
            arguments.add(name.startsWith("mv") ? 3 : 1, buffer);
        }
        // For the functions that end in an opts pointer. The others never look.
        arguments.add(null);
        int code = number(name, arguments.toArray());
        if (name.equals("del_panel")) {
            panels.remove(call.get(1).getAsString());
        }
        return json(name, result, code, buffer);
    }

    private static JsonElement json(String name, Class<?> result, int code, Memory buffer) {
        if (result == boolean.class) {
            return new JsonPrimitive((code & 0xff) != 0);
        } else if (Cases.returnsNumber(name)) {
            return new JsonPrimitive(code);
        } else if (result.isPrimitive() || code == ERR) {
            return new JsonPrimitive(code == ERR && result != void.class ? "ERR" : "OK");
        } else if (result == String.class) {
            return new JsonPrimitive(buffer.getWideString(0));
        } else if (result == int[].class) {
            return Cases.array(
                    Arrays.stream(buffer.getIntArray(0, code)).boxed().toArray());
        } else if (result == Cell.class) {
            return Cases.json(cell(buffer, 0));
        }
        return Cases.array(IntStream.range(0, BUFFER_CELLS)
                .mapToObj(index -> cell(buffer, index))
                .takeWhile(cell -> !cell.wch().isEmpty())
                .map(Cases::json)
                .toArray());
    }

    private @Nullable Object argument(String function, Class<?> type, JsonElement value) {
        if (value.isJsonNull()) {
            return null;
        } else if (type == int.class) {
            return Cases.integer(function, value);
        } else if (type == boolean.class) {
            return value.getAsBoolean() ? 1 : 0;
        } else if (type == Cell.class || type == Cell[].class) {
            List<JsonElement> cells =
                    type == Cell.class ? List.of(value) : value.getAsJsonArray().asList();
            return Arrays.copyOf(
                    cells.stream().map(Cases::cell).flatMapToInt(Ncurses::ints).toArray(),
                    CCHAR_INTS * (cells.size() + 1));
        } else if (type == int[].class) {
            return Arrays.copyOf(Cases.chtypes(value), value.getAsJsonArray().size() + 1);
        } else if (type == Panel.class) {
            return panels.get(value.getAsString());
        } else if (type == Window.class) {
            return window(value.getAsString());
        }
        return function.endsWith("wstr")
                ? new WString(value.getAsString())
                : (value.getAsString() + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private @Nullable Pointer window(String name) {
        return switch (name) {
            case "stdscr" -> curses.getGlobalVariableAddress("stdscr").getPointer(0);
            // ncurses' curscr is what it could send to this terminal; newscr is what the refreshes asked for.
            case "curscr" -> curses.getGlobalVariableAddress("newscr").getPointer(0);
            default -> windows.get(name);
        };
    }

    private static IntStream ints(CChar cell) {
        int[] ints = new int[CCHAR_INTS];
        int[] text = cell.wch().codePoints().toArray();
        ints[0] = cell.attrs() | COLOR_PAIR(cell.pair());
        System.arraycopy(text, 0, ints, 1, text.length);
        ints[CCHAR_INTS - 1] = cell.pair();
        return Arrays.stream(ints);
    }

    /** The low byte of the attributes tells the halves of a wide character: 1 for the left and 2 for the right. */
    private static CChar cell(Memory cells, int index) {
        int[] ints = cells.getIntArray(4L * CCHAR_INTS * index, CCHAR_INTS);
        int[] text = Arrays.stream(ints, 1, CCHAR_INTS - 1)
                .takeWhile(codePoint -> codePoint != 0)
                .toArray();
        int pair = ints[CCHAR_INTS - 1] != 0 ? ints[CCHAR_INTS - 1] : PAIR_NUMBER(ints[0]);
        return new CChar(new String(text, 0, text.length), ints[0], pair);
    }

    private JsonElement dump(@Nullable Pointer window) {
        int cursorY = number("getcury", window);
        int cursorX = number("getcurx", window);
        int height = number("getmaxy", window);
        int width = number("getmaxx", window);
        Pointer copy = pointer("dupwin", window); // reading moves the cursor
        List<JsonElement> rows =
                IntStream.range(0, height).mapToObj(y -> row(copy, y, width)).toList();
        number("delwin", copy);
        boolean whole = !rows.contains(JsonNull.INSTANCE) && cursorY < height && cursorX < width;
        return whole ? Cases.window(cursorY, cursorX, Cases.array(rows.toArray())) : JsonNull.INSTANCE;
    }

    private JsonElement row(@Nullable Pointer window, int y, int width) {
        JsonArray row = new JsonArray();
        JsonElement leftHalf = null;
        try (Memory buffer = new Memory(4L * CCHAR_INTS)) {
            for (int x = 0; x < width; x++) {
                number("mvwin_wch", window, y, x, buffer);
                CChar cell = cell(buffer, 0);
                int half = cell.attrs() & A_CHARTEXT;
                boolean wide = Text.width(cell.wch()) == 2;
                if (half == 2 ? !Cases.json(cell).equals(leftHalf) : leftHalf != null || wide != (half == 1)) {
                    return JsonNull.INSTANCE;
                }
                leftHalf = half == 1 ? Cases.json(cell) : null;
                row.add(half == 2 ? JsonNull.INSTANCE : Cases.json(cell));
            }
        }
        return leftHalf == null ? row : JsonNull.INSTANCE;
    }

    private int number(String function, @Nullable Object... arguments) {
        return library(function).getFunction(function).invokeInt(arguments);
    }

    private @Nullable Pointer pointer(String function, @Nullable Object... arguments) {
        return library(function).getFunction(function).invokePointer(arguments);
    }

    private NativeLibrary library(String function) {
        return function.contains("panel") ? panel : curses;
    }
}
