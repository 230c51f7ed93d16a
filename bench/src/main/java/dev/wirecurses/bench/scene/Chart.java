package dev.wirecurses.bench.scene;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/** The comparison as an SVG picture: bytes and time side by side, each as a multiple of what wirecurses takes. */
final class Chart {
    private static final List<String> COLORS = List.of("#0b7a75", "#e09f3e", "#7b8cde", "#b0b0b0");
    private static final int JLINE = Comparison.LIBRARIES.indexOf("JLine");
    private static final int WIDTH = 880;
    private static final int TOP = 76;
    private static final int LABELS = 96;
    private static final int PANEL = 330;
    private static final int BAR = 12;
    private static final int GROUP = BAR * COLORS.size() + 14;

    private final StringBuilder svg = new StringBuilder();
    private final List<Comparison> all;

    private Chart(List<Comparison> all) {
        this.all = all;
    }

    static String of(List<Comparison> all) {
        Chart chart = new Chart(all);
        int height = TOP + GROUP * all.size();
        chart.rectangle(0, 0, WIDTH, height, "#ffffff");
        for (int i = 0; i < COLORS.size(); i++) {
            chart.rectangle(LABELS + 110 * i, 14, BAR, BAR, COLORS.get(i));
            chart.text(LABELS + 110 * i + BAR + 6, 25, 13, Comparison.LIBRARIES.get(i));
        }
        for (int i = 0; i < all.size(); i++) {
            chart.text(12, TOP + GROUP * i + 2 * BAR + 4, 13, all.get(i).scene());
        }
        chart.panel(LABELS, "Bytes sent, as a multiple of ours", Chart::bytes, 3);
        chart.panel(LABELS + PANEL + 66, "Time, as a multiple of ours (JLine: its diff alone)", Chart::micros, 30);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " " + height + "\" width=\"" + WIDTH
                + "\" font-family=\"sans-serif\" fill=\"#222222\">\n" + chart.svg + "</svg>\n";
    }

    private static double bytes(Comparison one, int library) {
        return (double) one.results().get(library).bytes();
    }

    private static double micros(Comparison one, int library) {
        return library == JLINE ? one.diffMicros() : one.results().get(library).micros();
    }

    /** A bar beyond {@code most} is cut off, with a gap near its end to show that. */
    private void panel(int left, String title, ToDoubleBiFunction<Comparison, Integer> figure, double most) {
        text(left, TOP - 14, 14, title);
        for (int scene = 0; scene < all.size(); scene++) {
            Comparison one = all.get(scene);
            for (int library = 0; library < COLORS.size(); library++) {
                double ratio = figure.applyAsDouble(one, library) / figure.applyAsDouble(one, 0);
                int length = (int) Math.round(PANEL * Math.min(ratio, most) / most);
                int y = TOP + GROUP * scene + BAR * library;
                rectangle(left, y, length, BAR - 1, COLORS.get(library));
                if (ratio > most) {
                    rectangle(left + length - 12, y, 4, BAR - 1, "#ffffff");
                }
                text(
                        left + length + 4,
                        y + BAR - 2,
                        10,
                        String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.0f", ratio));
            }
        }
    }

    private void rectangle(int x, int y, int width, int height, String color) {
        svg.append(String.format(
                Locale.ROOT,
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
                x,
                y,
                width,
                height,
                color));
    }

    private void text(int x, int y, int size, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        svg.append(String.format(
                Locale.ROOT, "<text x=\"%d\" y=\"%d\" font-size=\"%d\">%s</text>\n", x, y, size, escaped));
    }
}
