package dev.wirecurses.internal.terminfo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterLanguageTest {
    private static String expand(String capability, Object... parameters) {
        return Parameterized.compile(capability).expand(parameters);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '"', textBlock = """
            %p1%d;%p2%d -> 7;3
            %i%i%p1%d;%p2%d;%p3%d -> 8;4;0
            %i%d;%d -> 8;4
            100%% -> 100%
            [%p1%3d][%p1%:-3d][%p1%03d][%p1%.2d][%p1%:+d][%p1% d] -> [  7][7  ][007][07][+7][ 7]
            %{255}%x %{255}%#X %{8}%o %{8}%#o %{10}%4.3x -> ff 0XFF 10 010  00a
            %p2%p1%-%d %p2%p1%-%04d %p1%~%x -> -4 -004 fffffff8
            %p1%p2%+%d %p1%p2%*%d %p1%p2%/%d %p1%p2%m%d -> 10 21 2 1
            %p1%{0}%/%d %p1%{0}%m%d -> 0 0
            %p1%p2%&%d %p1%{8}%|%d %p1%p2%^%d -> 3 15 4
            %p1%p2%=%d%p1%p2%>%d%p1%p2%<%d%p1%{0}%A%d%p1%{0}%O%d%p1%!%d -> 010010
            %p1%'A'%+%c%'%'%c -> H%
            %p1%Pa%p2%PZ%gZ%ga%d%d -> 73
            %?%p1%{1}%=%tone%e%p1%{7}%=%tseven%eother%;! -> seven!
            %?%p3%t%?%p1%ta%eb%;%e%?%p3%tc%ed%;e%;f -> def
            %?%p1%tunclosed%eelse -> unclosed
            %p1%d%d%z% -> 70
            """)
    void evaluates(String capability, String expected) {
        assertEquals(expected, expand(capability, 7, 3));
    }

    @Test
    void takesStrings() {
        assertEquals("5:hello|he   |", expand("%p1%l%d:%p1%s|%p1%:-5.2s|%p2%s", "hello", 1));
    }

    @Test
    void writesAZeroAsTerminfoStoresIt() {
        assertEquals("\200", expand("%p1%c", 0));
    }

    @Test
    void staticVariablesOutliveAStringAndDynamicOnesDoNot() {
        Evaluator evaluator = new Evaluator();
        evaluator.expand(Parameterized.compile("%p1%PA%p1%Pa"), 5);
        assertEquals("50", evaluator.expand(Parameterized.compile("%p1%gA%d%ga%d")));
    }

    @Test
    void paddingIsStrippedAndOtherDollarsStay() {
        assertEquals("ab$<x>c$", Parameterized.withoutPadding("a$<5>b$<x>$<2.5*/>c$<.1*>$"));
    }

    @Test
    void anyStringEndsWithBoundedOutput() {
        Random random = new Random(1);
        String alphabet = "%%%%%%?te;pPg{}'019d.:-#csxil+/ma";
        for (int i = 0; i < 3000; i++) {
            StringBuilder capability = new StringBuilder();
            random.ints(40, 0, alphabet.length()).forEach(index -> capability.append(alphabet.charAt(index)));
            assertTrue(expand(capability.toString(), random.nextInt(), "text").length() < 10_000, capability::toString);
        }
    }
}
