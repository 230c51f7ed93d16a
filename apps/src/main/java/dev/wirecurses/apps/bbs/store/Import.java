package dev.wirecurses.apps.bbs.store;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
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
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an {@link Export} in one transaction, so that a fault on its last line leaves the database as it was. */
final class Import {
    private static final int BATCH = 500;
    /** Far above the longest row, even with every character escaped. */
    private static final int MAX_LINE = 1 << 20;

    private static final Gson JSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    private final BufferedReader in;
    private final List<Object[]> batch = new ArrayList<>();
    private String table = "";
    private List<Export.Column> columns = List.of();
    private long line;
    private boolean firstVersion;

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
        firstVersion = new JsonPrimitive(1).equals(header.get("version"));
        if (!firstVersion && !new JsonPrimitive(Export.VERSION).equals(header.get("version"))) {
            throw new IOException("its version is " + header.get("version") + ", not 1 or " + Export.VERSION
                    + "; if it is from a newer release, upgrade this one");
        }
    }

    private long load(Sql sql) throws SQLException, IOException {
        sql.engine.lockOut(sql, Export.TABLES);
        if (sql.number("SELECT count(*) FROM members") > 0) {
            throw new IOException(sql.engine + " has members already; import into a new database");
        }
        sql.update("DELETE FROM boards");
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
        index(sql);
        sql.engine.loaded(sql, List.of("boards", "topics", "posts", "letters"));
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
        if (firstVersion && table.equals("members")) {
            values.addProperty("standing", "");
            values.addProperty("removed", 0);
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
            String places = String.join(",", Collections.nCopies(columns.size(), "?"));
            sql.batch("INSERT INTO " + table + " VALUES (" + places + ")", batch);
        } catch (SQLException e) {
            throw new IOException(
                    "one of its " + table + " before line " + line + " is refused: " + Database.reason(e), e);
        }
        batch.clear();
    }

    private void index(Sql sql) throws SQLException, IOException {
        sql.each(Post.SELECT + "ORDER BY p.id", row -> {
            Post post = Post.read(row);
            batch.add(new Object[] {post.id(), post.words()});
            if (batch.size() == BATCH) {
                sql.batch(sql.engine.indexing(), batch);
                batch.clear();
            }
        });
        sql.batch(sql.engine.indexing(), batch);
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
