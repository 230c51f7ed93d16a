package dev.wirecurses.xopen;

import dev.wirecurses.internal.window.WindowOptions;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The words and numbers of scr_dump(5) that the reader and the writer share. */
final class DumpFormat {
    /** The bit of {@code _flags} that marks a pad. */
    static final int PAD = 16;

    /** In the order of their bits in a cell. */
    static final List<String> ATTRIBUTES = List.of(
            "STANDOUT",
            "UNDERLINE",
            "REVERSE",
            "BLINK",
            "DIM",
            "BOLD",
            "ALTCHARSET",
            "INVIS",
            "PROTECT",
            "HORIZONTAL",
            "LEFT",
            "LOW",
            "RIGHT",
            "TOP",
            "VERTICAL",
            "ITALIC");

    /** An option that is on if the header has a line {@code flag=name}. */
    record Flag(String name, Predicate<WindowOptions> isOn, Consumer<WindowOptions> turnOn) {}

    static final List<Flag> FLAGS = List.of(
            new Flag("_notimeout", options -> options.waitsForSequences, options -> options.waitsForSequences = true),
            new Flag("_clear", options -> options.clears, options -> options.clears = true),
            new Flag("_leaveok", options -> options.leavesCursor, options -> options.leavesCursor = true),
            new Flag("_scroll", options -> options.scrolls, options -> options.scrolls = true),
            new Flag("_idlok", options -> options.insertsLines, options -> options.insertsLines = true),
            new Flag("_idcok", options -> options.insertsCharacters, options -> options.insertsCharacters = true),
            new Flag("_immed", options -> options.immediate, options -> options.immediate = true),
            new Flag("_sync", options -> options.syncsUp, options -> options.syncsUp = true),
            new Flag("_use_keypad", options -> options.keypad, options -> options.keypad = true));

    private DumpFormat() {}
}
