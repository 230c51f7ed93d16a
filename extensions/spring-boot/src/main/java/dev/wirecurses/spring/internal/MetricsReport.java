package dev.wirecurses.spring.internal;

import dev.wirecurses.widgets.Column;
import dev.wirecurses.widgets.Table;
import io.micrometer.core.instrument.Measurement;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Statistic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** The host's meters, a row for each measurement: one for a gauge or a counter, and several for a timer. */
record MetricsReport(ObjectProvider<MeterRegistry> registry) implements Report {
    private static final Set<Statistic> UNITLESS = Set.of(Statistic.COUNT, Statistic.ACTIVE_TASKS);
    private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB");
    private static final MathContext DIGITS = new MathContext(4);

    @Override
    public String title() {
        return "Metrics";
    }

    @Override
    public boolean isAvailable() {
        return registry.getIfUnique() != null;
    }

    @Override
    public Duration period() {
        return Duration.ofSeconds(2);
    }

    @Override
    public Table<Row> table() {
        return new Table<Row>()
                .column("Meter", Row::name)
                .column("Value", Row::number, column -> column.text(Row::value))
                .column("Tags", row -> row.details().replace('\n', ' '), Column::grow)
                .key(Row::key);
    }

    @Override
    public List<Row> read() {
        List<Row> rows = new ArrayList<>();
        for (Meter meter : registry.getObject().getMeters()) {
            Meter.Id id = meter.getId();
            String tags = id.getTags().stream()
                    .map(tag -> SecretMask.entry(tag.getKey(), tag.getValue()))
                    .collect(Collectors.joining("\n"));
            List<Measurement> measurements = new ArrayList<>();
            meter.measure().forEach(measurements::add);
            for (Measurement measurement : measurements) {
                Statistic statistic = measurement.getStatistic();
                boolean several = measurements.size() > 1;
                String unit = several && UNITLESS.contains(statistic) ? null : id.getBaseUnit();
                String name = id.getName() + (several ? " " + statistic.getTagValueRepresentation() : "");
                double value = valueOf(measurement);
                rows.add(new Row(List.of(id, statistic), name, format(value, unit), value, tags));
            }
        }
        rows.sort(Comparator.comparing(Row::name).thenComparing(Row::details));
        return rows;
    }

    /** One meter whose function throws must not hide the others. */
    private static double valueOf(Measurement measurement) {
        try {
            return measurement.getValue();
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }

    static String format(double value, @Nullable String unit) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        if ("bytes".equals(unit)) {
            int power = 0;
            while (power < BYTE_UNITS.size() - 1 && Math.abs(value) >= Math.pow(1024, power + 1)) {
                power++;
            }
            return number(value / Math.pow(1024, power)) + " " + BYTE_UNITS.get(power);
        }
        return number(value) + (unit == null ? "" : " " + unit.replaceFirst("^seconds$", "s"));
    }

    private static String number(double value) {
        if (Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        return Math.abs(value) >= 1000
                ? Long.toString(Math.round(value))
                : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
