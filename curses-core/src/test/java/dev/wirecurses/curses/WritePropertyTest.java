package dev.wirecurses.curses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.window.CursorWriter;
import dev.wirecurses.internal.window.WindowState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A string takes shortcuts, and must leave a window just as its code points do when they are added one by one. */
class WritePropertyTest {
    private static final List<String> PIECES = List.of(
            "a", "word", " ", "   ", "é", "──", "日", "本語", "\u0301", "👩", "\u200d", "\n", "\t", "\b", "\u007f");
    private static final List<Style> STYLES =
            List.of(Style.DEFAULT, Style.DEFAULT.bold(), Style.DEFAULT.fg(Color.RED), Style.DEFAULT.pair(3));

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(strings = {" ", "."})
    void aStringIsItsCodePointsInTurn(String background) {
        Window whole = WindowTest.window(4, 24);
        Window piecemeal = WindowTest.window(4, 24);
        // The second of each pair has wide characters across its edges.
        List<Window> wholes = List.of(whole, whole.sub(1, 3, 2, 16));
        List<Window> piecemeals = List.of(piecemeal, piecemeal.sub(1, 3, 2, 16));
        for (int step = 0; step < 5000; step++) {
            int which = random.nextInt(2);
            Window one = wholes.get(which);
            Window other = piecemeals.get(which);
            if (step % 50 < 2) {
                Cell cell = Cell.of(background, pick(STYLES));
                Style pen = pick(STYLES);
                List.of(one, other).forEach(window -> {
                    window.background(cell);
                    window.style(pen);
                });
            }
            if (random.nextBoolean()) {
                one.move(random.nextInt(one.rows()), random.nextInt(one.columns()));
                other.move(one.cursorY(), one.cursorX());
            }
            String text = text();
            Style style = pick(STYLES);
            one.windowState.refreshed();
            other.windowState.refreshed();
            one.put(text, style);
            long packed = style.pack(other.windowState.tables());
            // A failure is the window's end, after which only what joins the last character is added.
            if (!text.codePoints().allMatch(codePoint -> CursorWriter.add(other.windowState, codePoint, packed))) {
                List.of(whole, piecemeal, one, other).forEach(Window::erase);
            }
            assertEquals(cells(piecemeal), cells(whole), "step " + step);
            assertEquals(cursorAndDamage(other.windowState), cursorAndDamage(one.windowState), "step " + step);
        }
    }

    @Test
    void soIsEveryCharacterOfTheBasicPlaneBetweenTwoWideOnes() {
        Window whole = WindowTest.window(2, 12);
        Window piecemeal = WindowTest.window(2, 12);
        for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
            String text = "日" + (char) unit + "本";
            whole.erase();
            piecemeal.erase();
            whole.put(text);
            text.codePoints().forEach(codePoint -> CursorWriter.add(piecemeal.windowState, codePoint, 0));
            assertEquals(piecemeal.text(0), whole.text(0), Integer.toHexString(unit));
            assertEquals(piecemeal.cursorX(), whole.cursorX(), Integer.toHexString(unit));
        }
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(5); count > 0; count--) {
            text.append(pick(random.nextBoolean() ? PIECES : PIECES.subList(0, 7)));
        }
        return text.toString();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Cell> cells(Window window) {
        List<Cell> cells = new ArrayList<>();
        for (int y = 0; y < window.rows(); y++) {
            for (int x = 0; x < window.columns(); x++) {
                cells.add(window.cell(y, x));
            }
        }
        return cells;
    }

    private static List<Integer> cursorAndDamage(WindowState window) {
        List<Integer> numbers = new ArrayList<>(List.of(window.y(), window.x()));
        Damage damage = window.damage();
        for (int y = 0; y < window.height(); y++) {
            numbers.addAll(List.of(damage.from(y), damage.to(y)));
        }
        return numbers;
    }
}
