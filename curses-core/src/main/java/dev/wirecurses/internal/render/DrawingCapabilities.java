package dev.wirecurses.internal.render;

import dev.wirecurses.internal.terminfo.Parameterized;
import dev.wirecurses.internal.terminfo.Terminfo;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** A terminfo entry made ready for drawing, once for all sessions. Strings have no padding, and are empty if absent. */
final class DrawingCapabilities {
    private static final Map<Terminfo, DrawingCapabilities> SHARED = Collections.synchronizedMap(new WeakHashMap<>());

    final ControlSequence address;
    final ControlSequence toRow;
    final ControlSequence toColumn;
    final ControlSequence up;
    final ControlSequence down;
    final ControlSequence left;
    final ControlSequence right;
    /** Down from the first column, where it does not matter whether something on the way adds a CR. */
    final ControlSequence newLine;

    final String carriageReturn;

    final ControlSequence region;
    final ControlSequence scrollUp;
    final ControlSequence scrollDown;
    final ControlSequence insertLines;
    final ControlSequence deleteLines;
    final ControlSequence insertCells;
    final ControlSequence deleteCells;
    final ControlSequence eraseCells;
    final String eraseLine;
    final String eraseBelow;

    final boolean ecma48;
    /** Skips the queries and operating system commands that it does not know, as xterm does. */
    final boolean xtermLike;
    /** Can show a picture, and not merely print lines. */
    final boolean addressable;

    final boolean erasesInColor;
    final boolean movesInStyle;
    /** Wraps as soon as the last column is written, so the bottom-right cell would scroll the screen. */
    final boolean wrapsAtOnce;
    /** After the last column is written the cursor is still on that row. */
    final boolean staysOnRow;
    /** May bring back old rows, and not blank ones, when it scrolls. */
    final boolean retainsRows;

    final StyleCapabilities styling;

    private final Map<String, String> strings = new HashMap<>();
    private final Map<Charset, SingleByteEncoding> repertoires = new ConcurrentHashMap<>();

    private DrawingCapabilities(Terminfo entry) {
        entry.strings().forEach((name, value) -> strings.put(name, Parameterized.withoutPadding(value)));
        address = control("cup", "");
        toRow = control("vpa", "");
        toColumn = control("hpa", "");
        up = control("cuu", "cuu1");
        down = control("cud", "cud1");
        left = control("cub", "cub1");
        // On a few terminals the step to the right is a space that erases.
        right = control("cuf", string("cuf1").equals(" ") ? "" : "cuf1");
        newLine = string("ind").equals("\n") ? control("cud", "ind") : down;
        carriageReturn = string("cr");
        region = control("csr", "");
        scrollUp = control("indn", "ind");
        scrollDown = control("rin", "ri");
        insertLines = control("il", "il1");
        deleteLines = control("dl", "dl1");
        // Beside an insert mode, ich1 and dch1 may be only a part of what has to be sent.
        insertCells = control("ich", entry.has("smir") ? "" : "ich1");
        deleteCells = entry.has("smdc") ? control("", "") : control("dch", "dch1");
        eraseCells = control("ech", "");
        eraseLine = string("el");
        eraseBelow = string("ed");
        ecma48 = entry.isEcma48();
        xtermLike = ecma48 && entry.flag("XT");
        addressable = address.exists() && !entry.flag("hc") && !entry.flag("os");
        erasesInColor = entry.flag("bce");
        movesInStyle = entry.flag("msgr");
        wrapsAtOnce = entry.flag("am") && !entry.flag("xenl");
        staysOnRow = !entry.flag("am") || (ecma48 && entry.flag("xenl"));
        retainsRows = entry.flag("da") || entry.flag("db") || entry.flag("ndscr");
        styling = new StyleCapabilities(entry, this::string);
    }

    static DrawingCapabilities of(Terminfo entry) {
        return SHARED.computeIfAbsent(entry, DrawingCapabilities::new);
    }

    String string(String name) {
        return strings.getOrDefault(name, "");
    }

    boolean has(String name) {
        return !string(name).isEmpty();
    }

    /** How this terminal shows text in a single-byte charset. */
    SingleByteEncoding encoding(Charset charset) {
        return repertoires.computeIfAbsent(
                charset, key -> new SingleByteEncoding(key, has("smacs") ? string("acsc") : ""));
    }

    private ControlSequence control(String parameterized, String once) {
        return new ControlSequence(string(parameterized), string(once));
    }
}
