package dev.wirecurses.apps.config;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A value as the operator gave it. Each method that reads it throws {@link IllegalArgumentException} with what it
 * should have been, worded to follow the setting's name.
 *
 * @param subject how a message about it begins: {@code wirecurses.toml:7: ssh.port} or {@code --ssh-port}
 * @param value text from a flag or variable, or any TOML value from a file
 * @param file the file that it came from, if any
 */
record Given(String subject, Object value, @Nullable Path file) {
    /** The value as one piece of text. */
    String text(String expected) {
        if (!(value instanceof String text)) {
            throw mistake(expected + " in quotes");
        }
        if (SavedText.isDamaged(text)) {
            throw new IllegalArgumentException("has a character that cannot be decoded; "
                    + (file == null ? "run in a UTF-8 locale, such as LANG=C.UTF-8" : "save the file as UTF-8"));
        }
        return text;
    }

    /** The members of a list: a TOML array or a single value in a file, and separated by commas elsewhere. */
    List<Given> items() {
        Stream<?> items;
        if (value instanceof TomlArray array) {
            items = array.toList().stream();
        } else if (file == null) {
            items = Stream.of(value.toString().split(",", -1)).map(String::strip);
        } else {
            items = Stream.of(value);
        }
        return items.map(item -> new Given(subject, item, file)).toList();
    }

    /** Any value as text, for an app that reads it by itself. An array's members are joined by commas. */
    String flattened() {
        if (value instanceof TomlArray) {
            return items().stream().map(Given::flattened).collect(Collectors.joining(","));
        }
        if (value instanceof TomlTable) {
            throw mistake("text, a number, true, false or a list of those");
        }
        return value instanceof String ? text("text") : value.toString();
    }

    IllegalArgumentException mistake(String expected) {
        return new IllegalArgumentException("must be " + expected + ", not " + shown());
    }

    private String shown() {
        if (value instanceof TomlArray) {
            return "a list";
        }
        if (value instanceof TomlTable) {
            return "a section";
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
}
