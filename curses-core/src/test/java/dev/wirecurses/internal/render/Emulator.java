package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wirecurses.internal.terminfo.Terminfo;
import dev.wirecurses.testing.Prerequisites;
import dev.wirecurses.testing.Vterm;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * libvterm, made to behave as a lesser terminal does: it wraps at once without {@code xenl}, erases to black without
 * {@code bce}, and refuses the sequences that the real one never had.
 */
final class Emulator implements AutoCloseable {
    private static final Pattern TOKEN = Pattern.compile(
            "\033\\[[ -?]*[@-~]|\033[P\\]].*?(\033\\\\|\007)|\033Y..|\033[ -/]*[0-~]|[\0-\037]"
                    // A character, with the combining marks that the tests use.
                    + "|.[\200-\277]*(\314.|\340\270\265|\340\271\210)*",
            Pattern.DOTALL);
    private static final Pattern ERASING = Pattern.compile("\033\\[[\\d;]*[JKXLM@PST]|\n|\033[DM]");
    private static final String VT100 =
            "\033\\[[\\d;]*[ABCDHJKr]|\033\\[[014570;]*m|\033\\[\\?[17][hl]|\033[M=>]|\033[()][B0]";
    /** From the terminals' manuals, not from their entries. */
    private static final Map<String, Pattern> SEQUENCES = Map.of(
            "vt100", Pattern.compile(VT100),
            "vt102", Pattern.compile(VT100 + "|\033\\[\\d*[LMP]"),
            "vt52", Pattern.compile("\033[ABCDHIJK]|\033Y..", Pattern.DOTALL));

    private static final Map<String, String> FROM_VT52 = Map.of(
            "\033A", "\033[A", "\033B", "\033[B", "\033C", "\033[C", "\033D", "\033[D", "\033H", "\033[H", "\033I",
            "\033M", "\033J", "\033[J", "\033K", "\033[K");

    final Vterm terminal;
    private final Terminfo entry;
    private final StringBuilder rendition = new StringBuilder();
    private boolean wrapping = true;

    Emulator(RendererFixture fixture) {
        this(fixture.renderer.profile().terminfo(), fixture.picture.grid.height(), fixture.picture.grid.width());
    }

    Emulator(Terminfo entry, int rows, int columns) {
        Prerequisites.libvterm();
        this.entry = entry;
        terminal = new Vterm(rows, columns);
    }

    void feed(String bytes) {
        if (entry.flag("xenl") && entry.flag("bce")) {
            send(bytes);
        } else {
            TOKEN.matcher(bytes).results().forEach(token -> take(token.group()));
        }
    }

    String takeReplies() {
        return new String(terminal.takeReplies(), ISO_8859_1);
    }

    @Override
    public void close() {
        terminal.close();
    }

    private void take(String token) {
        Pattern known = SEQUENCES.get(entry.name());
        if (known != null && token.startsWith("\033")) {
            assertTrue(known.matcher(token).matches(), () -> entry + " does not have " + Expected.printable(token));
        }
        if (token.startsWith("\033Y")) {
            send("\033[" + (token.charAt(2) - 31) + ";" + (token.charAt(3) - 31) + "H");
        } else if (!entry.isEcma48() && FROM_VT52.containsKey(token)) {
            send(FROM_VT52.get(token));
        } else if (token.charAt(0) >= ' ') {
            print(token);
        } else if (!entry.flag("bce") && ERASING.matcher(token).matches()) {
            send("\033[m" + token + rendition);
        } else {
            if (token.equals("\033[m") || token.startsWith("\033[0")) {
                rendition.setLength(0);
            }
            rendition.append(token.endsWith("m") ? token : "");
            wrapping = token.equals("\033[?7h") || (wrapping && !token.equals("\033[?7l"));
            send(token);
        }
    }

    private void print(String character) {
        if (!wrapping || !entry.flag("am") || entry.flag("xenl")) {
            send(character);
            return;
        }
        Vterm.Position before = terminal.cursor();
        send(character);
        int last = terminal.width() - 1;

        if (before.x() == last || (before.x() == last - 1 && terminal.cursor().equals(before))) {
            send("\r\n");
        }
    }

    private void send(String bytes) {
        terminal.feed(bytes.getBytes(ISO_8859_1));
    }
}
