package dev.wirecurses.apps.demo;

import dev.wirecurses.curses.Border;
import dev.wirecurses.curses.Style;
import dev.wirecurses.curses.Text;
import dev.wirecurses.curses.Window;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Theme;
import java.util.Arrays;
import java.util.List;

/** Text of every width. The table's right edge is straight only if the server and the terminal agree. */
final class ScriptsPage implements Page {
    private record Sample(String name, String text) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample("Latin", "Voilà: naïve façades, smørrebrød, Łódź"),
            new Sample("Combining", "Tie\u0302\u0301ng Vie\u0323\u0302t, cafe\u0301, man\u0303ana"),
            new Sample("Greek", "Καλημέρα κόσμε"),
            new Sample("Cyrillic", "Здравствуй, мир"),
            new Sample("Japanese", "こんにちは、世界。ｶﾀｶﾅ"),
            new Sample("Chinese", "你好，世界"),
            new Sample("Korean", "안녕하세요 세계"),
            new Sample("Thai", "สวัสดีชาวโลก ที่นี่"),
            new Sample("Devanagari", "नमस्ते दुनिया"),
            new Sample("Emoji", "🚀 🎉 🐙 🌈 🍕 ✨"),
            new Sample("Sequences", "👩\u200d💻  👍🏽 🇯🇵 🇧🇷 ❤\ufe0f 🏕\ufe0f"),
            new Sample("Symbols", "∀x∈ℝ: x² ≥ 0  ← ↑ → ↓  ♠ ♥ ♦ ♣"),
            new Sample("Drawing", "┌─┬─┐ ╔═╦═╗ ░▒▓█ ▁▃▅▇"),
            new Sample("Controls", "\u001b[2J and \u0007 stay text"));

    @Override
    public String title() {
        return "Scripts";
    }

    @Override
    public void draw(Window body, Theme theme) {
        int width = Math.min(body.columns(), 62);
        int top = Math.max(0, (body.rows() - SAMPLES.size() - 5) / 2);
        Window table = body.sub(top, (body.columns() - width) / 2, SAMPLES.size() + 3, width);
        table.putClipped(1, 2, "Script", theme.style(Role.MUTED));
        table.putClipped(1, width - 9, "Columns", theme.style(Role.MUTED));
        for (int index = 0; index < SAMPLES.size(); index++) {
            Sample sample = SAMPLES.get(index);
            table.putClipped(index + 2, 2, sample.name(), theme.style(Role.ACCENT));
            if (isMostlyShown(body, sample.text())) {
                table.putClipped(index + 2, 14, sample.text(), Style.DEFAULT, width - 19);
            } else {
                String absent = "(not in " + body.screen().terminal().charset() + ")";
                table.putClipped(index + 2, 14, absent, theme.style(Role.MUTED), width - 19);
            }
            table.putClipped(
                    index + 2,
                    width - 4,
                    Text.padStart(Integer.toString(Text.width(sample.text())), 2),
                    theme.style(Role.MUTED));
        }
        table.box(Border.ROUNDED, theme.style(Role.BORDER));
        Palette.center(
                body,
                top + SAMPLES.size() + 4,
                "Whatever your terminal makes of a character, the edge stays straight.",
                theme.style(Role.MUTED));
    }

    private static boolean isMostlyShown(Window body, String text) {
        int[] characters = text.replace(" ", "").codePoints().toArray();
        long shown = Arrays.stream(characters)
                .filter(character -> Palette.canShow(body, Character.toString(character)))
                .count();
        return 2 * shown > characters.length;
    }
}
