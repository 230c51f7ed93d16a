package dev.wirecurses.testing.conformance;

import static dev.wirecurses.xopen.Curses.COLOR_BLACK;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.curscr;
import static dev.wirecurses.xopen.Curses.getcchar;
import static dev.wirecurses.xopen.Curses.getmaxy;
import static dev.wirecurses.xopen.Curses.getyx;
import static dev.wirecurses.xopen.Curses.init_pair;
import static dev.wirecurses.xopen.Curses.initscr;
import static dev.wirecurses.xopen.Curses.mvwin_wchstr;
import static dev.wirecurses.xopen.Curses.setcchar;
import static dev.wirecurses.xopen.Curses.start_color;
import static dev.wirecurses.xopen.Curses.stdscr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Window;
import dev.wirecurses.testkit.TestScreen;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.Curses.CChar;
import dev.wirecurses.xopen.Curses.YX;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays one case through the public {@link Curses} class, finding each function by its name. */
public final class Replay {
    private final Map<String, Window> windows = new LinkedHashMap<>();
    private final Map<String, Panel> panels = new HashMap<>();

    private Replay() {}

    public static JsonObject answer(JsonObject question) {
        JsonObject answer = new JsonObject();
        answer.add("name", question.get("name"));
        try (TestScreen screen = TestScreen.start(24, 80, unused -> new Replay().play(question, answer))) {
            if (!screen.hasEnded()) {
                throw new IllegalArgumentException(question.get("name") + " waits for input");
            }
        } catch (AssertionError e) {
            throw new IllegalArgumentException(question.get("name") + ": " + e.getMessage(), e);
        }
        return answer;
    }

    private void play(JsonObject question, JsonObject answer) throws ReflectiveOperationException {
        initscr();
        start_color();
        for (int pair = 1; pair <= 7; pair++) {
            init_pair(pair, pair, COLOR_BLACK);
        }
        JsonArray returns = new JsonArray();
        for (JsonElement call : question.getAsJsonArray("calls")) {
            returns.add(call(call.getAsJsonArray().asList()));
        }
        JsonObject dumps = new JsonObject();
        windows.forEach((name, window) -> dumps.add(name, dump(window)));
        answer.add("returns", returns);
        answer.add("windows", dumps);
    }

    private JsonElement call(List<JsonElement> call) throws IllegalAccessException, InvocationTargetException {
        String name = call.get(0).getAsString();
        Method function = Cases.function(name);
        Class<?>[] types = function.getParameterTypes();
        int first = Cases.firstArgument(function);
        if (call.size() - first != types.length) {
            throw new IllegalArgumentException(name + " takes " + types.length + " arguments");
        }
        @Nullable Object[] arguments = new Object[types.length];
        for (int index = 0; index < types.length; index++) {
            arguments[index] = argument(name, types[index], call.get(first + index));
        }
        Object result = function.invoke(null, arguments);
        if (result instanceof Window window) {
            windows.put(call.get(1).getAsString(), window);
        } else if (result instanceof Panel panel) {
            panels.put(call.get(1).getAsString(), panel);
        }
        return function.getReturnType() == void.class ? new JsonPrimitive("OK") : json(name, result);
    }

    private @Nullable Object argument(String function, Class<?> type, JsonElement value) {
        if (value.isJsonNull()) {
            return null;
        } else if (type == int.class) {
            return Cases.integer(function, value);
        } else if (type == boolean.class) {
            return value.getAsBoolean();
        } else if (type == Cell.class) {
            return cell(value);
        } else if (type == Cell[].class) {
            return value.getAsJsonArray().asList().stream().map(Replay::cell).toArray(Cell[]::new);
        } else if (type == int[].class) {
            return Cases.chtypes(value);
        } else if (type == Panel.class) {
            return panels.get(value.getAsString());
        } else if (type == Window.class) {
            return switch (value.getAsString()) {
                case "stdscr" -> stdscr();
                case "curscr" -> curscr();
                default -> windows.get(value.getAsString());
            };
        }
        return value.getAsString();
    }

    private static @Nullable Cell cell(JsonElement json) {
        CChar cell = Cases.cell(json);
        return setcchar(cell.wch(), cell.attrs(), cell.pair());
    }

    private static JsonElement json(String function, @Nullable Object result) {
        if (result instanceof Integer number) {
            return Cases.returnsNumber(function)
                    ? new JsonPrimitive(number)
                    : new JsonPrimitive(number == ERR ? "ERR" : "OK");
        } else if (result instanceof Boolean truth) {
            return new JsonPrimitive(truth);
        } else if (result instanceof String text) {
            return new JsonPrimitive(text);
        } else if (result instanceof Cell cell) {
            return json(cell);
        } else if (result instanceof Cell[] cells) {
            return Cases.array(Arrays.stream(cells).map(Replay::json).toArray());
        } else if (result instanceof int[] chtypes) {
            return Cases.array(Arrays.stream(chtypes).boxed().toArray());
        }
        return new JsonPrimitive(result == null ? "ERR" : "OK");
    }

    private static JsonElement json(Cell cell) {
        return Cases.json(Objects.requireNonNull(getcchar(cell)));
    }

    private static JsonObject dump(Window window) {
        YX cursor = getyx(window);
        JsonArray rows = new JsonArray();
        for (int y = 0; y < getmaxy(window); y++) {
            JsonArray row = new JsonArray();
            for (Cell cell : Objects.requireNonNull(mvwin_wchstr(window, y, 0))) {
                row.add(json(cell));
                if (cell.width() == 2) {
                    row.add(JsonNull.INSTANCE);
                }
            }
            rows.add(row);
        }
        return Cases.window(cursor.y(), cursor.x(), rows);
    }
}
