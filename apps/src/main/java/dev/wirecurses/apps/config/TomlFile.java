package dev.wirecurses.apps.config;

import java.nio.file.Path;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A parsed TOML file that can say where each of its keys stands. */
public record TomlFile(Path path, TomlTable root) {
    /**
     * Parses a file's bytes.
     *
     * @throws ConfigurationException for the first syntax error; the later ones are mostly its echoes
     */
    public static TomlFile parse(Path path, byte[] bytes) {
        String text = SavedText.decode(bytes);
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int number = error.position().line();
            String line = text.lines().skip(number - 1L).findFirst().orElse("");
            throw new ConfigurationException(path + ":" + number + ": " + explain(error, line.strip()));
        }
        return new TomlFile(path, result);
    }

    /** The parser lists the tokens it expected, which helps less than naming the usual slips. */
    private static String explain(TomlParseError error, String line) {
        String message = String.valueOf(error.getMessage());
        String code = line.replaceFirst("#.*", "");
        if (message.contains("previously defined") || message.contains("already")) {
            return message + "; keep one of the two";
        }
        if (message.contains("escape sequence")) {
            return message + "; put text that has backslashes in 'single quotes'";
        }
        if (SavedText.isDamaged(code)) {
            return "this line is not UTF-8; save the file as UTF-8";
        }
        if (code.matches(".*[\u2018\u2019\u201C\u201D\u201E].*")) {
            return "curly quotes are not TOML; use straight ones, \"like these\"";
        }
        if (code.matches(".*[\\p{Zs}\\p{Cf}&&[^ ]].*")) {
            return "this line has a no-break or invisible space; type it again with plain spaces";
        }
        if (code.matches("[\\w.-]+\\s*=\\s*[^\\s\"'\\[{].*")) {
            return "cannot read this value; put text in \"quotes\", and write true, false and whole numbers without";
        }
        return message + "; a line is either [section] or key = value";
    }

    /** The line of a key of one of this file's tables. */
    public static int line(TomlTable table, List<String> key) {
        TomlPosition position = table.inputPositionOf(key);
        return position == null ? 1 : position.line();
    }

    /** The same as {@code file:line}. */
    public String place(TomlTable table, List<String> key) {
        return path + ":" + line(table, key);
    }
}
