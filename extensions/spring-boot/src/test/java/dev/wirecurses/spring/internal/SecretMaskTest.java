package dev.wirecurses.spring.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.spring.internal.HealthReport.Node;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.StaticListableBeanFactory;

class SecretMaskTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            password    | two words                              | ******
            apiToken    | abc                                    | ******
            X-Api-Key   | abc                                    | ******
            url         | postgres://app:p@ss@db:5432/shop       | postgres://app:******@db:5432/shop
            url         | redis://:abc@cache                     | redis://:******@cache
            url         | jdbc:x://db/shop?password=a,b&ssl=true | jdbc:x://db/shop?password=******&ssl=true
            url         | jdbc:x://db;PWD=abc;user=app           | jdbc:x://db;PWD=******;user=app
            error       | 401 {"client_secret": "a b", "id": 1}  | 401 {"client_secret": ******, "id": 1}
            error       | sent Authorization=Bearer abc again    | sent Authorization=****** again
            error       | Invalid token: expired                 | Invalid token: expired
            url         | http://host:8080/users/ada@example.com | http://host:8080/users/ada@example.com
            key         | orders                                 | orders
            tokensLeft  | 5                                      | 5
            """)
    void onlySecretsAreHidden(String name, String value, String shown) {
        assertEquals(name + "=" + shown, SecretMask.entry(name, value));
    }

    @Test
    void theHealthTabHidesThemAtAnyDepth() {
        Node node = new Node("UP", Map.of("pools", List.of(Map.of("password", "two words"))), Map.of());
        Report report = new HealthReport<>(provider(Node.class, node), found -> found);
        assertEquals("pools=[{password=******}]", report.read().get(0).details());
    }

    @Test
    void metersThatDifferOnlyInASecretStillHaveARowEach() {
        MeterRegistry registry = new SimpleMeterRegistry();
        registry.counter("calls", "uri", "/a?api_key=one").increment(1);
        registry.counter("calls", "uri", "/a?api_key=two").increment(2);
        List<Report.Row> rows = new MetricsReport(provider(MeterRegistry.class, registry)).read();
        assertEquals(
                List.of("1 uri=/a?api_key=******", "2 uri=/a?api_key=******"),
                rows.stream()
                        .map(row -> row.value() + " " + row.details())
                        .sorted()
                        .toList());
        assertEquals(2, rows.stream().map(Report.Row::key).distinct().count());
    }

    private static <T> ObjectProvider<T> provider(Class<T> type, T bean) {
        return new StaticListableBeanFactory(Map.of("bean", bean)).getBeanProvider(type);
    }
}
