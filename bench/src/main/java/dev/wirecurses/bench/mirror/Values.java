package dev.wirecurses.bench.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.wirecurses.curses.Cell;
import dev.wirecurses.xopen.Curses;
import dev.wirecurses.xopen.Term;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the values in a trace into Java's, and knows which of our objects stands for each of ncurses' addresses. */
final class Values {
    private final Map<String, Object> objects = new HashMap<>();

    /** The program's own pointer, which the libraries only hand back. */
    private record UserPointer(String address) {}

    void bind(JsonElement address, Object ours) {
        objects.put(address.getAsString(), ours);
    }

    boolean knows(JsonElement address) {
        return objects.containsKey(address.getAsString())
                || Set.of("stdscr", "curscr", "cur_term").contains(address.getAsString());
    }

    @Nullable
    Object of(Signature.Kind kind, JsonElement value) {
        if (value.isJsonNull()) {
            return null;
        }
        return switch (kind) {
            case INT, SHORT, CHAR, INOUT_INT, PAIR_OPTS, OUT_INT, OUT_SHORT -> value.getAsInt();
            case BOOL -> value.getAsInt() != 0;
            case WINDOW, HANDLE -> object(value.getAsString());
            case HANDLES ->
                elements(value).map(address -> object(address.getAsString())).toArray();
            case USER -> new UserPointer(value.getAsString());
            case TEXT, TEXT_N, OUT_TEXT -> text(value);
            case BYTES -> value.getAsString();
            case WIDE, WIDE_N, OUT_WIDE -> Trace.codePoints(value.getAsJsonArray(), 0);
            case CELL, OUT_CELL -> cell(value);
            case CELLS, CELLS_N, OUT_CELLS -> elements(value).map(Values::cell).toArray();
            case CHTYPES, CHTYPES_N, OUT_CHTYPES -> numbers(value);
            case EVENT, OUT_EVENT -> new Curses.MEVENT(numbers(value)[0], numbers(value)[1], numbers(value)[2]);
            case STREAM_IN -> new ByteArrayInputStream(Trace.bytes(value));
            case STREAM_OUT -> OutputStream.nullOutputStream();
            case REST -> variadic(value);
            default -> throw new CannotReplayException("no Java value stands for " + kind);
        };
    }

    private Object object(String address) {
        Object found = switch (address) {
            case "stdscr" -> Curses.stdscr();
            case "curscr" -> Curses.curscr();
            case "cur_term" -> Term.cur_term();
            default -> objects.get(address);
        };
        if (found == null) {
            throw new CannotReplayException("no call has returned the object at " + address);
        }
        return found;
    }

    private static String text(JsonElement value) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(Trace.bytes(value)))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new CannotReplayException("no String holds " + value + ", which is not UTF-8");
        }
    }

    private static Cell cell(JsonElement value) {
        JsonArray parts = value.getAsJsonArray();
        Cell cell = Curses.setcchar(
                Trace.codePoints(parts, 2),
                parts.get(0).getAsInt(),
                parts.get(1).getAsInt());
        if (cell == null) {
            throw new CannotReplayException("setcchar refuses " + value);
        }
        return cell;
    }

    private static Object variadic(JsonElement value) {
        if (value instanceof JsonObject number) {
            return number.has("long")
                    ? (Object) number.get("long").getAsLong()
                    : (Object) Double.parseDouble(number.get("double")
                            .getAsString()
                            .replace("nan", "NaN")
                            .replace("inf", "Infinity"));
        }
        if (value instanceof JsonPrimitive simple) {
            return simple.isString()
                    ? text(value)
                    : simple.isBoolean() ? (Object) simple.getAsBoolean() : (Object) simple.getAsInt();
        }
        return elements(value).map(Values::text).toArray(String[]::new);
    }

    private static int[] numbers(JsonElement array) {
        return elements(array).mapToInt(JsonElement::getAsInt).toArray();
    }

    private static Stream<JsonElement> elements(JsonElement array) {
        return array.getAsJsonArray().asList().stream();
    }

    /** A value in a form that {@code equals} can compare: an array or a result record is a list. */
    static @Nullable Object comparable(@Nullable Object value) {
        if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (value instanceof Record && value.getClass().getEnclosingClass() != Values.class) {
            List<@Nullable Object> parts = new ArrayList<>();
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                parts.add(Functions.invoke(part.getAccessor(), value));
            }
            return parts;
        }
        return value;
    }
}
