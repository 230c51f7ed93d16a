package dev.wirecurses.internal.render;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Colors;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Changes a picture at random, in all the ways that the renderer has a shortcut for. */
final class RandomScenes {
    static final List<String> ASCII = List.of("a", "the ", "quick", "fox", " ", "       ", "==========", "0123", "xy");
    static final List<String> LINES = List.of("─", "────────", "│", "┌", "┘", "┼");
    static final List<String> UNICODE = List.of("é", "e\u0301", "日", "本語", "ที่", "Привет", "😀", "ああああああ");

    static final List<String> DISPUTED = List.of("\uD83C\uDFD5\uFE0F", "👍🏽", "👨\u200D👩\u200D👧", "🇯🇵", "किताब");

    private final RendererFixture fixture;
    private final Picture picture;
    private final Grid grid;
    private final Random random;
    private final List<String> words;
    private final long[] attributes;
    private final int colors;

    /** Only these attributes and so many colours are used, so that a terminal that has them shows the picture as is. */
    RandomScenes(RendererFixture fixture, long seed, List<String> words, int colors, long... attributes) {
        this.fixture = fixture;
        this.picture = fixture.picture;
        this.grid = picture.grid;
        this.random = new Random(seed);
        this.words = words;
        this.colors = colors;
        this.attributes = attributes;
    }

    void nextFrame() {
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            change(random.nextInt(grid.height()), random.nextInt(grid.width()));
        }
        boolean placed = random.nextBoolean();
        picture.cursorY = placed ? random.nextInt(grid.height()) : -1;
        picture.cursorX = placed ? random.nextInt(grid.width()) : -1;
    }

    private void change(int y, int x) {
        int bottom = end(y, grid.height());
        int right = end(x, grid.width());
        switch (random.nextInt(16)) {
            case 0, 1 -> fixture.put(y, x, text(right - x), style());
            case 2, 3, 4 -> write(random.nextBoolean() ? 0 : y, bottom, random.nextBoolean() ? 0 : x, right);
            case 5 -> fill(y, bottom, random.nextBoolean() ? 0 : x, right);
            case 6, 7 -> scroll(y, bottom, 0, grid.width());
            case 8 -> scroll(grid.height() / 8, grid.height() - grid.height() / 8, 0, grid.width());
            case 9 -> scroll(0, grid.height(), 0, grid.width());
            case 10, 11 -> scroll(y / 2, bottom, x / 2, right);
            case 12, 13 -> shift(y, x / 2, right);
            case 14 -> swap(y, bottom - 1);
            default -> upset(y, bottom);
        }
    }

    private int end(int start, int size) {
        return random.nextInt(3) == 0 ? size : start + 1 + random.nextInt(size - start);
    }

    private String text(int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(random.nextInt(3) == 0 ? "" + random.nextInt(999) : words.get(random.nextInt(words.size())));
        }
        return text.toString();
    }

    private long style() {
        long style = 0;
        for (long attribute : attributes) {
            style |= random.nextInt(2 * attributes.length + 2) == 0 ? attribute : 0;
        }
        return switch (colors == 0 ? 0 : random.nextInt(5)) {
            case 0, 1 -> style;
            case 2 -> style | Cells.pairPaint(random.nextInt(3));
            default -> style | fixture.paint(color(), color(), Colors.DEFAULT, "");
        };
    }

    private int color() {
        if (colors == 0 || random.nextInt(3) == 0) {
            return Colors.DEFAULT;
        }
        return colors > 256 && random.nextBoolean()
                ? Colors.rgb(random.nextInt())
                : Colors.indexed(random.nextInt(Math.min(colors, random.nextBoolean() ? 16 : 256)));
    }

    private void write(int top, int bottom, int left, int right) {
        long style = style();
        for (int y = top; y < bottom; y++) {
            fixture.put(y, left, text(1 + random.nextInt(right - left)), random.nextBoolean() ? style : style());
        }
    }

    private void fill(int top, int bottom, int left, int right) {
        long blank = Cells.BLANK | (random.nextBoolean() ? 0 : style());
        for (int y = top; y < bottom; y++) {
            Arrays.fill(grid.row(y), left, right, blank);
            fixture.changed(y, left, right);
        }
    }

    private void scroll(int top, int bottom, int left, int right) {
        int count = Math.min(bottom - top, 1 + random.nextInt(1 + random.nextInt(6)));
        boolean up = random.nextBoolean();
        for (int i = 0; i < bottom - top - count; i++) {
            int y = up ? top + i : bottom - 1 - i;
            System.arraycopy(grid.row(up ? y + count : y - count), left, grid.row(y), left, right - left);
            fixture.changed(y, left, right);
        }
        int entering = up ? bottom - count : top;
        fill(entering, entering + count, left, right);
        write(entering, entering + count, left, right);
    }

    private void shift(int y, int left, int right) {
        long[] row = grid.row(y);
        int by = Math.min(right - left, 1 + random.nextInt(1 + random.nextInt(12)));
        boolean insert = random.nextBoolean();
        System.arraycopy(row, insert ? left : left + by, row, insert ? left + by : left, right - left - by);
        int opened = insert ? left : right - by;
        Arrays.fill(row, opened, opened + by, insert ? '+' : Cells.BLANK);
        fixture.changed(y, opened, opened + by).changed(y, left, right);
    }

    private void swap(int one, int other) {
        long[] kept = grid.row(one).clone();
        System.arraycopy(grid.row(other), 0, grid.row(one), 0, kept.length);
        System.arraycopy(kept, 0, grid.row(other), 0, kept.length);
        fixture.changed(one, 0, kept.length).changed(other, 0, kept.length);
    }

    private void upset(int top, int bottom) {
        switch (random.nextInt(6)) {
            case 0 -> picture.repaint = true;
            case 1 -> {
                picture.garbledTop = top;
                picture.garbledBottom = bottom;
            }
            default -> {
                int[] pairs = new int[6];
                Arrays.setAll(pairs, i -> color());
                if (random.nextInt(3) != 0) {
                    Arrays.fill(pairs, 0, 2, Colors.DEFAULT);
                }
                picture.pairs = new PairColors(pairs);
            }
        }
    }
}
