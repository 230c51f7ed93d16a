package dev.wirecurses.testing.conformance;

import static dev.wirecurses.xopen.Curses.A_BLINK;
import static dev.wirecurses.xopen.Curses.A_BOLD;
import static dev.wirecurses.xopen.Curses.A_DIM;
import static dev.wirecurses.xopen.Curses.A_ITALIC;
import static dev.wirecurses.xopen.Curses.A_REVERSE;
import static dev.wirecurses.xopen.Curses.A_STANDOUT;
import static dev.wirecurses.xopen.Curses.A_UNDERLINE;
import static dev.wirecurses.xopen.Curses.COLOR_PAIR;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Window;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.Curses.CChar;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The notation of the case files. */
public final class Cases {
    private static final String LETTERS = "BDIKRSU";
    private static final List<Integer> BITS =
            List.of(A_BOLD, A_DIM, A_ITALIC, A_BLINK, A_REVERSE, A_STANDOUT, A_UNDERLINE);

    private static final Map<String, Method> FUNCTIONS = Arrays.stream(Curses.class.getMethods())
            .filter(method -> method.getDeclaringClass() == Curses.class)
            .collect(Collectors.toMap(Method::getName, method -> method));

    private Cases() {}

    static Method function(String name) {
        Method function = FUNCTIONS.get(name);
        if (function == null) {
            throw new IllegalArgumentException("there is no function " + name);
        }
        return function;
    }

    /** Where a call's arguments begin: a function that makes a window or a panel takes the new name first. */
    static int firstArgument(Method function) {
        return function.getReturnType() == Window.class || function.getReturnType() == Panel.class ? 2 : 1;
    }

    /** An int parameter is a number, a set of attributes or a chtype. */
    static int integer(String function, JsonElement value) {
        if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
            return value.getAsInt();
        }
        return function.contains("attr") || function.contains("chgat")
                ? attributes(value.getAsString())
                : chtype(value);
    }

    static int[] chtypes(JsonElement array) {
        return array.getAsJsonArray().asList().stream().mapToInt(Cases::chtype).toArray();
    }

    public static List<JsonObject> read(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new IOException("cannot be read");
        }
        List<JsonObject> cases = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (int index = 0; index < lines.size(); index++) {
            try {
                if (!lines.get(index).isBlank()) {
                    cases.add(JsonParser.parseString(lines.get(index)).getAsJsonObject());
                }
            } catch (JsonParseException | IllegalStateException e) {
                throw new IOException("line " + (index + 1) + " is not a JSON object", e);
            }
        }
        return cases;
    }

    private static int attributes(String letters) {
        return letters.chars().map(letter -> BITS.get(LETTERS.indexOf(letter))).reduce(0, (one, other) -> one | other);
    }

    static CChar cell(JsonElement cell) {
        if (!cell.isJsonArray()) {
            return new CChar(cell.getAsString(), 0, 0);
        }
        JsonArray parts = cell.getAsJsonArray();
        return new CChar(
                parts.get(0).getAsString(),
                attributes(parts.get(1).getAsString()),
                parts.get(2).getAsInt());
    }

    private static int chtype(JsonElement json) {
        CChar cell = cell(json);
        return cell.wch().codePointAt(0) | cell.attrs() | COLOR_PAIR(cell.pair());
    }

    static JsonElement json(CChar cell) {
        StringBuilder letters = new StringBuilder();
        for (int index = 0; index < BITS.size(); index++) {
            if ((cell.attrs() & BITS.get(index)) != 0) {
                letters.append(LETTERS.charAt(index));
            }
        }
        return letters.isEmpty() && cell.pair() == 0
                ? new JsonPrimitive(cell.wch())
                : array(cell.wch(), letters.toString(), cell.pair());
    }

    static JsonArray array(@Nullable Object... values) {
        JsonArray array = new JsonArray();
        for (Object value : values) {
            if (value instanceof JsonElement element) {
                array.add(element);
            } else if (value instanceof Number number) {
                array.add(number);
            } else if (value instanceof Boolean truth) {
                array.add(truth);
            } else {
                array.add((String) value);
            }
        }
        return array;
    }

    static JsonObject window(int cursorY, int cursorX, JsonArray rows) {
        JsonObject window = new JsonObject();
        window.add("cursor", array(cursorY, cursorX));
        window.add("rows", rows);
        return window;
    }

    /** Whether a function's result is a number to report, rather than OK or ERR. */
    static boolean returnsNumber(String function) {
        return function.matches("(mv)?w?inch|getbkgd|get(cur|beg|max|par)[yx]");
    }
}
