package dev.wirecurses.server.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.server.CommandException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;

/** Splits a line into words by the quoting rules of a POSIX shell. Nothing is expanded, and no other character is special. */
public final class CommandLine {
    public static final int MAX_BYTES = 32 * 1024;

    private static final String BLANKS = " \t\n\r";
    private static final String ESCAPED_IN_DOUBLE_QUOTES = "\"\\$`\n";

    private final String line;
    private final StringBuilder word = new StringBuilder();
    private int next;

    private CommandLine(String line) {
        this.line = line;
    }

    /**
     * The text of a line as the client sent it.
     *
     * @throws CommandException if the line is too long, or is not UTF-8
     */
    public static String decode(byte[] line) {
        if (line.length > MAX_BYTES) {
            throw mistake("has " + line.length + " bytes, and the limit is " + MAX_BYTES
                    + ". Send long data on standard input.");
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
        } catch (CharacterCodingException e) {
            throw mistake("is not UTF-8.");
        }
    }

    /**
     * The words of a line, with their quotes removed.
     *
     * @throws CommandException if a quote is left open, or the line ends in a backslash
     */
    public static List<String> split(String line) {
        return new CommandLine(line).words();
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        while (next < line.length()) {
            if (isBlank()) {
                next++;
            } else if (line.startsWith("\\\n", next)) {
                next += 2;
            } else {
                words.add(word());
            }
        }
        return List.copyOf(words);
    }

    private boolean isBlank() {
        return BLANKS.indexOf(line.charAt(next)) >= 0;
    }

    private String word() {
        word.setLength(0);
        while (next < line.length() && !isBlank()) {
            char c = line.charAt(next++);
            switch (c) {
                case '\'', '"' -> quoted(c);
                case '\\' -> escaped();
                default -> word.append(c);
            }
        }
        return word.toString();
    }

    private void quoted(char quote) {
        int opening = next;
        while (next < line.length()) {
            char c = line.charAt(next++);
            if (c == quote) {
                return;
            }
            if (quote == '"'
                    && c == '\\'
                    && next < line.length()
                    && ESCAPED_IN_DOUBLE_QUOTES.indexOf(line.charAt(next)) >= 0) {
                escaped();
            } else {
                word.append(c);
            }
        }
        throw mistake("has a quote (" + quote + ") at character " + line.codePointCount(0, opening)
                + " that is never closed.");
    }

    private void escaped() {
        if (next == line.length()) {
            throw mistake("ends in a backslash.");
        }
        char c = line.charAt(next++);
        if (c != '\n') {
            word.append(c);
        }
    }

    private static CommandException mistake(String what) {
        return new CommandException("The command line " + what, CommandException.USAGE);
    }
}
