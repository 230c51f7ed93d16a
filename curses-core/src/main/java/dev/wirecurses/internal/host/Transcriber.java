package dev.wirecurses.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.curses.CursorShape;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.render.Renderer;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.internal.terminfo.Terminfo;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.Map;
import java.util.Set;

/**
 * Turns snapshots into output for a player: UTF-8 and xterm's sequences, whatever the caller's terminal was. It asks the
 * player's terminal nothing, and shows the same picture in any terminal that is at least as large.
 */
public final class Transcriber {
    /** Ends a transcript after any of its frames. The last picture stays, with the cursor at the foot of the screen. */
    public static final String END = "\033]8;;\033\\\033[m\033[?25h\033[999;1H";

    public static final String TERM = "xterm-256color";

    private static final TerminalProfile PLAYER = player();

    private final Picture picture = new Picture(1, 1);
    private final Renderer renderer = new Renderer(PLAYER, picture);

    public Transcriber() {
        renderer.skipProbes();
    }

    private static TerminalProfile player() {
        String modes = "smcup rmcup smkx rmkx BE BD";
        // What these do depends on where the terminal's edges are.
        String shifts = "csr ind indn ri rin il il1 dl dl1 ich ich1 dch dch1 bce";
        // Without this, text that the app hides is not written at all.
        String hiding = "invis";
        Terminfo entry = TerminalProfile.of(TERM, Map.of(), UTF_8, 0)
                .terminfo()
                .without(Set.of(String.join(" ", modes, shifts, hiding).split(" ")));
        return new TerminalProfile(TERM, entry, UTF_8, TerminalProfile.TRUE_COLOR, false);
    }

    /** What takes the player from the last snapshot to this one. Calls come from one thread at a time. */
    public String frame(Snapshot snapshot) {
        ByteBuf output = Unpooled.buffer();
        picture.lock.lock();
        try {
            copy(snapshot);
            renderer.render(output);
            return output.toString(UTF_8);
        } finally {
            picture.lock.unlock();
            output.release();
        }
    }

    private void copy(Snapshot snapshot) {
        if (snapshot.rows() != picture.grid.height() || snapshot.columns() != picture.grid.width()) {
            picture.resize(snapshot.rows(), snapshot.columns());
        }
        for (int y = 0; y < snapshot.rows(); y++) {
            snapshot.copyRow(y, picture.grid.row(y), picture.tables);
        }
        picture.damage.addRows(0, snapshot.rows());
        picture.cursorY = snapshot.cursorY;
        picture.cursorX = snapshot.cursorX;
        picture.cursorShape = snapshot.cursorShape == CursorShape.HIDDEN ? CursorShape.HIDDEN : CursorShape.DEFAULT;
    }
}
