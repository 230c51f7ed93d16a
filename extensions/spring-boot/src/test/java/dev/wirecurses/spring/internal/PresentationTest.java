package dev.wirecurses.spring.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How beans' names and meters' values are shown. */
class PresentationTest {
    @ParameterizedTest
    @CsvSource({
        "orders, Orders",
        "orderQueueTab, Order queue",
        "tab, Tab",
        "SLA by region, SLA by region",
        "shop.OrdersTab, Orders",
        "com.example.Shop$OrdersTab, Orders"
    })
    void aTabsTitleComesFromItsBean(String bean, String title) {
        assertEquals(title, ServerAssembler.title(bean));
    }

    @ParameterizedTest
    @CsvSource({"reindex, reindex", "purgeCacheCommand, purge-cache", "shop.SyncCommand, sync", "a_b-c, a_b-c"})
    void aCommandsNameComesFromItsBean(String bean, String name) {
        assertEquals(name, ServerAssembler.name(bean, "Command"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, , 0",
        "1234567, , 1234567",
        "0.123456, seconds, 0.1235 s",
        "12, threads, 12 threads",
        "1023, bytes, 1023 B",
        "1572864, bytes, 1.5 MiB",
        "-1, bytes, -1 B",
        "1e300, , 1.000e+300",
        "NaN, bytes, -"
    })
    void aMetersValueIsShortAndHasItsUnit(double value, String unit, String shown) {
        assertEquals(shown, MetricsReport.format(value, unit));
    }
}
