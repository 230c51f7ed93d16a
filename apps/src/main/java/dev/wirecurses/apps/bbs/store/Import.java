package dev.wirecurses.apps.bbs.store;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an {@link Export} in one transaction, so that a fault on its last line leaves the database as it was. */
final class Import {
    private static final int BATCH = 500;
    /** Far above the longest row, even with every character escaped. */
    private static final int MAX_LINE = 1 << 20;

    private static final Gson JSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    /** The columns that the first version lacks. In an older row, each is empty or 0. */
    private static final Map<String, Set<String>> ADDED = Map.of(
            "members",
                    Set.of(
                            "standing",
                            "removed",
                            "display_name",
                            "zone",
                            "applied",
                            "waiting",
                            "application",
                            "ban_end",
                            "muted",
                            "mute_reason",
                            "mute_end",
                            "closed",
                            "last_whisper"),
            "boards", Set.of("private"),
            "topics", Set.of("pinned", "locked", "renamed", "removed_tail"),
            "posts", Set.of("edited", "withdrawn"),
            "letters", Set.of("to_sysops"),
            "drafts", Set.of("answers"),
            "rooms", Set.of("topic", "topic_author"));

    private final BufferedReader in;
    private final List<Object[]> batch = new ArrayList<>();
    private String table = "";
    private List<Export.Column> columns = List.of();
    private long line;
    private int version;

    private Import(BufferedReader in) {
        this.in = in;
    }

    static void read(Database database, Path file, Charset charset) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file, charset)) {
            Import reading = new Import(in);
            reading.header();
            database.transaction(Engine.Transaction.LONG_WRITE, reading::load);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private void header() throws IOException {
        JsonObject header;
        try {
            header = next();
        } catch (IOException notJson) {
            header = null;
        }
        if (header == null || !new JsonPrimitive(Export.FORMAT).equals(header.get("format"))) {
            throw new IOException("it is neither an export nor a backup of a BBS, or not in UTF-8");
        }
        JsonElement given = header.get("version");
        version = IntStream.rangeClosed(1, Export.VERSION)
                .filter(known -> new JsonPrimitive(known).equals(given))
                .findFirst()
                .orElse(0);
        if (version == 0) {
            throw new IOException("its version is " + given + ", not 1 to " + Export.VERSION
                    + "; if it is from a newer release, upgrade this one");
        }
    }

    private long load(Sql sql) throws SQLException, IOException {
        sql.engine.lockOut(sql, Export.TABLES);
        if (sql.number("SELECT count(*) FROM members") > 0) {
            throw new IOException(sql.engine + " has members already; import into a new database");
        }
        // A BBS with no members may yet have been set up from the shell.
        for (String preset : List.of("boards", "invitations", "actions")) {
            sql.update("DELETE FROM " + preset);
        }
        long rows = 0;
        JsonObject row = next();
        for (; row != null && !row.has("rows"); row = next()) {
            add(sql, row);
            rows++;
        }
        if (row == null || !new JsonPrimitive(rows).equals(row.get("rows")) || next() != null) {
            throw new IOException(
                    "it is cut short or has been added to: its last line must count its " + rows + " rows");
        }
        flush(sql);
        // An account that cannot be read would keep the server from starting.
        MemberAccounts.all(sql);
        SearchIndex.rebuild(sql, text -> true);
        sql.engine.loaded(sql, List.of("boards", "topics", "posts", "letters", "actions", "member_numbers"));
        sql.signal(Signal.ANYTHING);
        return rows;
    }

    private void add(Sql sql, JsonObject row) throws SQLException, IOException {
        String name = row.size() == 1 ? row.keySet().iterator().next() : "";
        if (!Export.TABLES.contains(name) || !(row.get(name) instanceof JsonObject values)) {
            throw fault("is not a row of a known table");
        }
        if (!name.equals(table) || batch.size() == BATCH) {
            flush(sql);
            table = name;
            columns = Export.columns(sql, table);
        }
        if (table.equals("settings") && values.get("name") instanceof JsonPrimitive setting) {
            // One by one: a board that was shut beforehand must not be opened by a file that says nothing of sign-up.
            sql.update("DELETE FROM settings WHERE name = ?", setting.getAsString());
        }
        if (version < Export.VERSION) {
            upgrade(values);
        }
        Object[] parameters = new Object[columns.size()];
        for (int index = 0; index < parameters.length; index++) {
            parameters[index] = value(values, columns.get(index));
        }
        if (values.size() > columns.size()) {
            throw fault("has a column that " + table + " does not");
        }
        batch.add(parameters);
    }

    /** Gives a row of an older version what the migrations would. */
    private void upgrade(JsonObject values) {
        if (table.equals("drafts") && values.get("kind") instanceof JsonPrimitive kind) {
            values.addProperty("token", kind.getAsString() + "-" + values.get("target"));
        }
        for (Export.Column column : columns) {
            boolean added = ADDED.getOrDefault(table, Set.of()).contains(column.name());
            if (added && !values.has(column.name())) {
                values.add(column.name(), column.isText() ? new JsonPrimitive("") : new JsonPrimitive(0));
            }
        }
    }

    private Object value(JsonObject values, Export.Column column) throws IOException {
        if (values.get(column.name()) instanceof JsonPrimitive value) {
            if (column.isText() && value.isString()) {
                return value.getAsString();
            }
            if (!column.isText() && value.isNumber() && value.getAsString().matches("\\d{1,18}")) {
                return value.getAsLong();
            }
        }
        throw fault("needs " + (column.isText() ? "text" : "a whole number") + " for \"" + column.name() + "\"");
    }

    private void flush(Sql sql) throws IOException {
        if (batch.isEmpty()) {
            return;
        }
        try {
            sql.batch("INSERT INTO " + table + " VALUES " + Sql.places(columns.size()), batch);
        } catch (SQLException e) {
            throw new IOException(
                    "one of its " + table + " before line " + line + " is refused: " + Database.reason(e), e);
        }
        batch.clear();
    }

    /** The next line that is not blank, or null at the end. */
    private @Nullable JsonObject next() throws IOException {
        try {
            for (String text = readLine(); text != null; text = readLine()) {
                if (!text.isBlank()) {
                    return JSON.fromJson(text, JsonObject.class);
                }
            }
            return null;
        } catch (JsonParseException e) {
            throw fault("is not a whole JSON object; the file is damaged or cut short");
        } catch (CharacterCodingException e) {
            throw fault("or one soon after has bytes that are not UTF-8");
        }
    }

    private @Nullable String readLine() throws IOException {
        line++;
        StringBuilder text = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return text.isEmpty() ? null : text.toString();
            }
            if (next == '\r') {
                skipLineFeed();
                break;
            }
            if (text.length() == MAX_LINE) {
                throw fault("is too long to be a row");
            }
            text.append((char) next);
        }
        return text.toString();
    }

    private void skipLineFeed() throws IOException {
        in.mark(1);
        if (in.read() != '\n') {
            in.reset();
        }
    }

    private IOException fault(String complaint) {
        return new IOException("line " + line + " " + complaint);
    }
}
