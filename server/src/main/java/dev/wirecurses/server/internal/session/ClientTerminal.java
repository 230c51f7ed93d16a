package dev.wirecurses.server.internal.session;

import dev.wirecurses.internal.host.TerminalType;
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

    /** A map's entry and two strings, here and in the terminal's profile. */
    private static final int VARIABLE_OVERHEAD = 160;

    private final Limits limits;
    private final Runnable onResize;
    private final Map<String, String> variables = new HashMap<>();
    private String term = "";
    private @Nullable Charset charset;
    private long variableBytes;
    private TerminalType.@Nullable Mtts mtts;
    private int rows;
    private int columns;

    public ClientTerminal(Limits limits, Runnable onResize) {
        this.limits = limits;
        this.onResize = onResize;
        rows = Math.min(DEFAULT_ROWS, limits.get(Limit.ROWS));
        columns = Math.min(DEFAULT_COLUMNS, limits.get(Limit.COLUMNS));
    }

    /** Sets what the protocol negotiated. Only a MUD client says what it can do. */
    public void describe(String term, @Nullable Charset charset, TerminalType.@Nullable Mtts mtts) {
        this.term = term.substring(0, Math.min(term.length(), MAX_TERM_LENGTH));
        this.charset = charset;
        this.mtts = mtts;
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
            String earlier = variables.put(name, value);
            variableBytes += cost(name, value) - (earlier == null ? 0 : cost(name, earlier));
        }
        return fits;
    }

    private static long cost(String name, String value) {
        return VARIABLE_OVERHEAD + (long) Character.BYTES * (name.length() + value.length());
    }

    long heldBytes() {
        return variableBytes;
    }

    void forgetVariables() {
        variables.clear();
        variableBytes = 0;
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
    public Supplier<TerminalType> type() {
        String name = term;
        Map<String, String> environment = Map.copyOf(variables);
        Charset stated = charset;
        TerminalType.Mtts client = mtts;
        return () -> client == null
                ? TerminalType.of(name, environment, stated, 0)
                : TerminalType.of(name, environment, stated, client);
    }
}
