package dev.wirecurses.xopen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected strings are what the C library prints. */
class PrintfTest {
    @Test
    void integers() {
        assertEquals(
                "[  7][7  ][007][+7][-07][ 007][]",
                Printf.format("[%3d][%-3i][%03ld][%+d][%03d][%4.3d][%.0d]", 7, 7, 7L, 7, -7, 7, 0));
        assertEquals(
                "4294967295 18446744073709551615 ff 0X00FF 017 -9223372036854775808",
                Printf.format("%u %llu %hhx %#06X %#o %lld", -1, -1L, -1, 255, 15, Long.MIN_VALUE));
    }

    @Test
    void stringsAndCharacters() {
        assertEquals(
                "[  ab][ab  ][😀b][x😀][(null)] 100% $1",
                Printf.format(
                        "[%*s][%*s][%.*s][%c%lc][%s] 100%% %s",
                        4, "ab", -4, "ab", 2, "😀bc", 'x', 0x1f600, null, "$1"));
    }

    @Test
    void reals() {
        assertEquals(
                "3.141593 2 0.1 -001.50 1.234500e+03 0.000000e+00",
                Printf.format("%f %.0f %.1f %07.2f %e %e", Math.PI, 2.5, 0.15, -1.5, 1234.5, 0.0));
        assertEquals(
                "100000 1e+06 0.0001 1E-05 0 2.50000 inf",
                Printf.format("%g %g %g %G %g %#g %f", 1e5, 1e6, 1e-4, 1e-5, 0.0, 2.5, Double.POSITIVE_INFINITY));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        for (String format : List.of("%d %d", "%", "%n", "%f%s", "%999999d", "%99999999999d")) {
            assertNull(Printf.format(format, 1), format);
        }
        assertNull(Printf.format("%d", "one"));
        assertNull(Printf.format("%c", 0x110000));
    }
}
