package dev.wirecurses.internal.host;

import dev.wirecurses.internal.terminfo.MudClient;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A terminal, less its size, as its transport describes it. Hosts have no need to look inside the profile. */
public record TerminalType(TerminalProfile profile) {
    public static final int TRUE_COLOR = TerminalProfile.TRUE_COLOR;

    private static final int USUAL_ROWS = 24;
    private static final int USUAL_COLUMNS = 80;

    /** A MUD client's own name, and the number that it gave after {@code MTTS}. */
    public record Mtts(String client, int abilities) {}

    /** A terminal of which only TERM is known. It reads files unless {@link #isReady}. */
    public static TerminalType of(String term) {
        return of(term, Map.of(), null, 0);
    }

    /**
     * Reads files unless {@link #isReady}.
     *
     * @param charset the charset that the transport negotiated, if any
     * @param colors the number of colours that the transport negotiated, or 0
     */
    public static TerminalType of(String term, Map<String, String> environment, @Nullable Charset charset, int colors) {
        return new TerminalType(TerminalProfile.of(term, environment, charset, colors));
    }

    /** A MUD client, which gets only what it says that it can do. */
    public static TerminalType of(String term, Map<String, String> environment, @Nullable Charset charset, Mtts mtts) {
        return new TerminalType(
                TerminalProfile.of(term, environment, charset, new MudClient(mtts.client(), mtts.abilities())));
    }

    /** Whether {@link #of} does no I/O for this name, and so may run on an event loop. */
    public static boolean isReady(String term) {
        return TerminalProfile.isReady(term);
    }

    /** TERM in lower case, and safe to print. */
    public String term() {
        return profile.term();
    }

    public Charset charset() {
        return profile.charset();
    }

    /** 0, 8, 16, 256 or {@link #TRUE_COLOR}. */
    public int colors() {
        return profile.colors();
    }

    /** The height to assume when the transport cannot tell. */
    public int usualRows() {
        return number("lines", USUAL_ROWS);
    }

    /** The width to assume when the transport cannot tell. */
    public int usualColumns() {
        return number("cols", USUAL_COLUMNS);
    }

    private int number(String capability, int otherwise) {
        int described = profile.terminfo().number(capability);
        return described > 0 ? described : otherwise;
    }
}
