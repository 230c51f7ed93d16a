package dev.wirecurses.widgets;

import static java.util.Map.entry;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Modifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an editing key does. The chords are readline's, which also serve a terminal with no Home, End or Delete. */
enum EditCommand {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    WORD_LEFT,
    WORD_RIGHT,
    LINE_START,
    LINE_END,
    TEXT_START,
    TEXT_END,
    DELETE_BEFORE,
    DELETE_AFTER,
    CUT_WORD_BEFORE,
    CUT_WORD_AFTER,
    CUT_TO_BLANK,
    CUT_TO_LINE_START,
    CUT_TO_LINE_END,
    YANK,
    UNDO,
    SWAP_CHARACTERS,
    SWAP_WORDS,
    UPPER_CASE,
    LOWER_CASE,
    CAPITALIZE;

    private static final Map<Key, EditCommand> CHORDS = Map.ofEntries(
            entry(Key.alt('b'), WORD_LEFT),
            entry(Key.alt('f'), WORD_RIGHT),
            entry(Key.ctrl('a'), LINE_START),
            entry(Key.ctrl('e'), LINE_END),
            entry(Key.ctrl('d'), DELETE_AFTER),
            entry(Key.ctrl('w'), CUT_TO_BLANK),
            entry(Key.ctrl('u'), CUT_TO_LINE_START),
            entry(Key.ctrl('k'), CUT_TO_LINE_END),
            entry(Key.ctrl('y'), YANK),
            entry(Key.ctrl('z'), UNDO));

    /** Apps and tabs have their own uses for these, which come first. */
    private static final Map<Key, EditCommand> LAST_RESORT_CHORDS = Map.ofEntries(
            entry(Key.ctrl('b'), LEFT),
            entry(Key.ctrl('f'), RIGHT),
            entry(Key.ctrl('p'), UP),
            entry(Key.ctrl('n'), DOWN),
            entry(Key.ctrl('h'), DELETE_BEFORE),
            entry(Key.ctrl('t'), SWAP_CHARACTERS),
            entry(Key.ctrl('_'), UNDO),
            entry(Key.ctrl('/'), UNDO),
            entry(Key.alt('d'), CUT_WORD_AFTER),
            entry(Key.alt('t'), SWAP_WORDS),
            entry(Key.alt('u'), UPPER_CASE),
            entry(Key.alt('l'), LOWER_CASE),
            entry(Key.alt('c'), CAPITALIZE),
            entry(Key.alt('<'), TEXT_START),
            entry(Key.alt('>'), TEXT_END));

    static boolean isLastResort(Key key) {
        return LAST_RESORT_CHORDS.containsKey(key);
    }

    /** 1 for a key that means a row down or a later line of history, -1 for the opposite, else 0. */
    static int rowStep(Event event) {
        EditCommand command = event instanceof Key key ? of(key) : null;
        return command == DOWN ? 1 : command == UP ? -1 : 0;
    }

    static @Nullable EditCommand of(Key key) {
        boolean byWord = key.has(Modifier.CTRL) || key.has(Modifier.ALT);
        return switch (key.code()) {
            case CHARACTER -> CHORDS.containsKey(key) ? CHORDS.get(key) : LAST_RESORT_CHORDS.get(key);
            case LEFT -> byWord ? WORD_LEFT : LEFT;
            case RIGHT -> byWord ? WORD_RIGHT : RIGHT;
            case UP -> key.modifiers().isEmpty() ? UP : null;
            case DOWN -> key.modifiers().isEmpty() ? DOWN : null;
            case HOME -> byWord ? TEXT_START : LINE_START;
            case END -> byWord ? TEXT_END : LINE_END;
            case BACKSPACE -> byWord ? CUT_WORD_BEFORE : DELETE_BEFORE;
            case DELETE -> byWord ? CUT_WORD_AFTER : DELETE_AFTER;
            default -> null;
        };
    }
}
