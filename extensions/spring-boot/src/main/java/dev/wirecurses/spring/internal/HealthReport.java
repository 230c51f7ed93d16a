package dev.wirecurses.spring.internal;

import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;

/**
 * The host's health, a row for the whole and one for each part.
 *
 * @param <E> the type of the health endpoint, which differs between versions of Boot
 */
record HealthReport<E>(ObjectProvider<E> endpoint, Function<E, Node> check) implements Report {
    /** The health of the service, of a group of indicators or of one indicator. */
    record Node(String status, Map<String, Object> details, Map<String, Node> parts) {}

    private static final List<String> WORST_FIRST = List.of("DOWN", "OUT_OF_SERVICE", "UNKNOWN", "UP");

    @Override
    public String title() {
        return "Health";
    }

    @Override
    public boolean isAvailable() {
        return endpoint.getIfUnique() != null;
    }

    @Override
    public Duration period() {
        return Duration.ofSeconds(5);
    }

    @Override
    public Table<Row> table() {
        return new Table<Row>()
                .column("Component", Row::name)
                .column("Status", Row::number, column -> column.format(HealthReport::status))
                .column("Details", row -> row.details().replace("\n", ", "), Column::grow)
                .key(Row::key);
    }

    private static StyledText status(Row row) {
        return StyledText.of(
                row.value(),
                switch (row.value()) {
                    case "UP" -> Role.GOOD;
                    case "DOWN" -> Role.ERROR;
                    default -> Role.WARNING;
                });
    }

    @Override
    public List<Row> read() {
        Node whole = check.apply(endpoint.getObject());
        List<Row> rows = new ArrayList<>(List.of(row("(service)", whole)));
        addParts(rows, "", whole);
        return rows;
    }

    private static void addParts(List<Row> rows, String prefix, Node node) {
        node.parts().entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(part -> {
            rows.add(row(prefix + part.getKey(), part.getValue()));
            addParts(rows, prefix + part.getKey() + "/", part.getValue());
        });
    }

    private static Row row(String name, Node node) {
        String details = node.details().entrySet().stream()
                .map(detail -> SecretMask.entry(detail.getKey(), detail.getValue()))
                .collect(Collectors.joining("\n"));
        return new Row(name, name, node.status(), WORST_FIRST.indexOf(node.status()), details);
    }
}
