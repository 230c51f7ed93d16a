package dev.wirecurses.spring.internal;

import dev.wirecurses.widgets.Table;
import java.time.Duration;
import java.util.List;

/** Something about the host that the console shows in a tab, as a table that is read again and again. */
interface Report {
    /**
     * A line of the table.
     *
     * @param key what tells it from the other rows, from one reading to the next
     * @param number what the value sorts by
     */
    record Row(Object key, String name, String value, double number, String details) {}

    String title();

    /** Whether the host has the bean that it is read from. */
    boolean isAvailable();

    Duration period();

    /** An empty table with this report's columns and key. */
    Table<Row> table();

    /** It may block, as on a database that is down. */
    List<Row> read();
}
