package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.terminfo.TerminalProfile;
import dev.wirecurses.server.Limit;
import dev.wirecurses.server.Limits;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a client says of its terminal, held to the limits. It belongs to the connection's loop. */
public final class ClientTerminal {
    private static final int DEFAULT_ROWS = 24;
    private static final int DEFAULT_COLUMNS = 80;
    private static final int MAX_TERM_LENGTH = 128;

    private final Limits limits;
    private final Runnable onResize;
    private final Map<String, String> variables = new HashMap<>();
    private String term = "";
    private @Nullable Charset charset;
    private int colors;
    private int rows;
    private int columns;

    public ClientTerminal(Limits limits, Runnable onResize) {
        this.limits = limits;
        this.onResize = onResize;
        rows = Math.min(DEFAULT_ROWS, limits.get(Limit.ROWS));
        columns = Math.min(DEFAULT_COLUMNS, limits.get(Limit.COLUMNS));
    }

    /** Sets what the protocol negotiated. The number of colours is 0 if the client did not say. */
    public void describe(String term, @Nullable Charset charset, int colors) {
        this.term = term.substring(0, Math.min(term.length(), MAX_TERM_LENGTH));
        this.charset = charset;
        this.colors = colors;
    }

    /** In both protocols, 0 means that the client does not know, so that dimension stays as it is. */
    public void resize(long newRows, long newColumns) {
        int oldRows = rows;
        int oldColumns = columns;
        rows = newRows == 0 ? rows : (int) Math.min(newRows, limits.get(Limit.ROWS));
        columns = newColumns == 0 ? columns : (int) Math.min(newColumns, limits.get(Limit.COLUMNS));
        if (rows != oldRows || columns != oldColumns) {
            onResize.run();
        }
    }

    /** Keeps a variable if the limits allow, and says whether they did. */
    public boolean setVariable(String name, String value) {
        boolean fits = name.length() + value.length() <= limits.get(Limit.VARIABLE_BYTES)
                && (variables.size() < limits.get(Limit.VARIABLES) || variables.containsKey(name));
        if (fits) {
            variables.put(name, value);
        }
        return fits;
    }

    public Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    public String term() {
        return term;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The lookup of this terminal as it stands now, which any thread may run. */
    public Supplier<TerminalProfile> profile() {
        String name = term;
        Map<String, String> environment = Map.copyOf(variables);
        Charset stated = charset;
        int statedColors = colors;
        return () -> TerminalProfile.of(name, environment, stated, statedColors);
    }
}
