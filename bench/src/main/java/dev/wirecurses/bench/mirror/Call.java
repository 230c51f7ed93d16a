package dev.wirecurses.bench.mirror;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call as it was replayed. */
record Call(String name, List<@Nullable Object> arguments) {
    @Override
    public String toString() {
        return arguments.stream().map(Call::describe).collect(Collectors.joining(", ", name + "(", ")"));
    }

    static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return new JsonPrimitive(text).toString();
        }
        String described = String.valueOf(Values.comparable(value));
        return described.replaceAll("(?:dev|java)\\.[a-z.]+(\\w+)\\S*@\\p{XDigit}+", "$1");
    }
}
