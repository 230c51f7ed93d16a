package dev.wirecurses.bench.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.reflect.Method;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TargetTest {
    @ParameterizedTest
    @EnumSource(Target.class)
    void seedsWithAFewBytesChangedBreakNoPromise(Target target) throws Exception {
        Method entryPoint = target.entryPoint().getMethod("fuzzerTestOneInput", byte[].class);
        Random random = new Random(5);
        for (byte[] seed : target.seeds()) {
            for (int round = 0; round < 200; round++) {
                byte[] input = seed.clone();
                for (int change = 0; change < round % 5; change++) {
                    input[random.nextInt(input.length)] = seed[random.nextInt(seed.length)];
                }
                assertDoesNotThrow(
                        () -> entryPoint.invoke(null, (Object) input),
                        () -> HexFormat.of().formatHex(input));
            }
        }
    }
}
