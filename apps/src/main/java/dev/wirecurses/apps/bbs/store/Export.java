package dev.wirecurses.apps.bbs.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The export format: a header, then {@code {"TABLE": {"COLUMN": value}}} for each row, then the count of rows. */
final class Export {
    static final String FORMAT = "wirecurses-bbs";
    static final int VERSION = 3;

    /** Parents come before their children. Who is online and the search index are left out. */
    static final List<String> TABLES = List.of(
            "members",
            "member_keys",
            "boards",
            "topics",
            "posts",
            "topic_marks",
            "board_marks",
            "letters",
            "drafts",
            "rooms",
            "chat_lines",
            "settings",
            "invitations",
            "board_members",
            "replies",
            "reports",
            "actions",
            "ignores",
            "bulletin_marks",
            "whispers",
            "member_numbers");

    record Column(String name, boolean isText) {}

    private Export() {}

    static void write(Database database, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("{\"format\":\"" + FORMAT + "\",\"version\":" + VERSION + "}\n");
            long rows = database.transaction(Engine.Transaction.SNAPSHOT, sql -> {
                long count = 0;
                for (String table : TABLES) {
                    count += write(sql, table, out);
                }
                return count;
            });
            out.write("{\"rows\":" + rows + "}\n");
        }
    }

    private static long write(Sql sql, String table, Writer out) throws SQLException, IOException {
        List<Column> columns = columns(sql, table);
        sql.each("SELECT * FROM " + table, row -> {
            JsonObject values = new JsonObject();
            for (Column column : columns) {
                String name = column.name();
                values.add(
                        name,
                        column.isText()
                                ? new JsonPrimitive(row.getString(name))
                                : new JsonPrimitive(row.getLong(name)));
            }
            out.write("{\"" + table + "\":" + values + "}\n");
        });
        return sql.number("SELECT count(*) FROM " + table);
    }

    static List<Column> columns(Sql sql, String table) throws SQLException {
        try (PreparedStatement statement = sql.connection.prepareStatement("SELECT * FROM " + table + " LIMIT 0");
                ResultSet none = statement.executeQuery()) {
            ResultSetMetaData shape = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int index = 1; index <= shape.getColumnCount(); index++) {
                columns.add(new Column(
                        shape.getColumnName(index),
                        shape.getColumnTypeName(index).equalsIgnoreCase("text")));
            }
            return columns;
        }
    }
}
