package dev.wirecurses.bench.scene;

import static dev.wirecurses.bench.scene.Scene.DEFAULT;

import dev.wirecurses.bench.scene.Scene.Frame;
import dev.wirecurses.bench.scene.Scene.Ink;
import dev.wirecurses.bench.scene.Scene.Place;
import dev.wirecurses.bench.scene.Scene.Put;
import dev.wirecurses.internal.text.Widths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seven scenes that stand for the kinds of thing that apps draw. */
final class Workloads {
    private static final List<String> WORDS = List.of("""
            the of and to in is that for it as with was on be by at this have from or had not but what all were when
            we there can an your which their said if do will each about how up out them then she many some so these
            would other into has more her two like him see time could no make than first been its who now people my
            session channel window buffer request timeout connection terminal refresh cursor""".split("\\s+"));
    private static final List<String> FOREIGN = List.of("日本語", "こんにちは", "안녕하세요", "世界", "naïve", "Привет", "cafe\u0301");
    private static final Ink BAR = new Ink(7, 4, "B");
    private static final Ink REVERSE = new Ink(DEFAULT, DEFAULT, "R");
    private static final Ink CYAN = Ink.of(6);

    private final Random random;
    private final int frames;

    private Workloads(long seed, int frames) {
        this.random = new Random(seed);
        this.frames = frames;
    }

    static List<Scene> generate(long seed, int frames) {
        Workloads all = new Workloads(seed, frames);
        return List.of(all.typing(), all.menu(), all.log(), all.dashboard(), all.chat(), all.pager(), all.plasma());
    }

    /** An editor that draws only what changed: characters typed into the middle of a line. */
    private Scene typing() {
        List<String> lines = many(23, y -> words(44));
        List<Put> page = many(lines.size(), y -> new Put(y, 0, Ink.PLAIN, lines.get(y)));
        page.add(bar(23, 80, " notes.txt"));
        List<Frame> all = new ArrayList<>(List.of(new Frame(true, page, null)));
        for (int y = 3; all.size() < frames; y++) {
            StringBuilder line = new StringBuilder(lines.get(y));
            int x = between(5, 30);
            for (char typed : text("%-25.25s", words(60)).toCharArray()) {
                line.insert(x++, typed);
                Put status = new Put(23, 64, BAR, text("Ln %-3d Col %-3d", y + 1, x + 1));
                all.add(new Frame(false, List.of(new Put(y, 0, Ink.PLAIN, line.toString()), status), new Place(y, x)));
            }
        }
        return new Scene("typing", 24, 80, all.subList(0, frames));
    }

    /** A highlight that moves through a boxed list; the whole screen is drawn every frame. */
    private Scene menu() {
        List<String> items = many(16, i -> text(" %-37s", words(30)));
        int[] at = {0};
        return scene("menu", 24, 80, n -> {
            at[0] = Math.floorMod(at[0] + pick(List.of(1, 1, -1)), items.size());
            List<Put> puts = new ArrayList<>(List.of(bar(0, 80, " Main menu")));
            puts.addAll(box(2, 20, 18, 40, CYAN));
            puts.addAll(many(items.size(), i -> new Put(3 + i, 21, i == at[0] ? REVERSE : Ink.PLAIN, items.get(i))));
            puts.add(new Put(23, 0, Ink.of(3), "item " + (at[0] + 1) + " of 16"));
            return new Frame(true, puts, null);
        });
    }

    /** A log that gains one to three lines a frame between a fixed header and footer. */
    private Scene log() {
        record Line(String time, String level, Ink ink, String text) {}
        List<Line> lines = new ArrayList<>();
        return scene("log", 40, 120, n -> {
            for (int added = between(1, 3); added > 0; added--) {
                int t = lines.size() * 37;
                int level = Math.max(0, random.nextInt(8) - 5);
                lines.add(new Line(
                        text("12:%02d:%02d.%02d", t / 6000, t / 100 % 60, t % 100),
                        List.of("INFO", "WARN", "ERROR").get(level),
                        new Ink(List.of(2, 3, 1).get(level), DEFAULT, "B"),
                        words(between(25, 95))));
            }
            List<Put> puts = new ArrayList<>(List.of(
                    bar(0, 120, " server.log   " + lines.size() + " lines"), bar(39, 120, " q quit  / search")));
            int y = 1;
            for (Line line : last(38, lines)) {
                puts.add(new Put(y, 0, Ink.of(244), line.time));
                puts.add(new Put(y, 12, line.ink, line.level));
                puts.add(new Put(y++, 18, Ink.PLAIN, line.text));
            }
            return new Frame(true, puts, null);
        });
    }

    /** A process monitor: gauges move, figures change and rows trade places. */
    private Scene dashboard() {
        record Task(int pid, double cpu, int memory, String command) {}
        List<Task> tasks = many(43, i -> new Task(1000 + i * 37, random.nextDouble(60), between(10, 9000), words(70)));
        int[] loads = {50, 50, 50, 50};
        return scene("dashboard", 50, 160, n -> {
            Collections.shuffle(tasks, random);
            tasks.subList(0, 10)
                    .replaceAll(task -> new Task(
                            task.pid,
                            Math.abs(task.cpu + random.nextDouble(-2, 2)),
                            Math.abs(task.memory + between(-20, 20)),
                            task.command));
            tasks.sort(Comparator.comparingDouble(task -> -task.cpu));
            List<Put> puts = new ArrayList<>(List.of(bar(5, 160, "    PID   CPU%     MEM  COMMAND")));
            for (int y = 0; y < loads.length; y++) {
                loads[y] = Math.min(100, Math.max(1, loads[y] + between(-9, 9)));
                puts.add(new Put(y, 0, CYAN, "cpu" + y + " ["));
                puts.add(new Put(y, 6, Ink.of(loads[y] > 75 ? 1 : 2), "|".repeat(loads[y])));
                puts.add(new Put(y, 106, CYAN, text("] %3d%%", loads[y])));
            }
            int y = 6;
            for (Task task : tasks) {
                puts.add(new Put(y, 0, Ink.PLAIN, text("%7d", task.pid)));
                puts.add(new Put(y, 8, Ink.of(task.cpu > 50 ? 1 : DEFAULT), text("%6.1f", task.cpu)));
                puts.add(new Put(y, 15, CYAN, text("%6dM", task.memory)));
                puts.add(new Put(y++, 24, Ink.PLAIN, task.command));
            }
            return new Frame(true, puts, null);
        });
    }

    /** Messages in several scripts scroll in a pane beside a fixed list of names. */
    private Scene chat() {
        record Message(int who, String text) {}
        List<String> names = many(20, i -> text("%.10s", pick(WORDS) + i));
        List<String> pool = Stream.of(WORDS, FOREIGN, FOREIGN, FOREIGN)
                .flatMap(List::stream)
                .toList();
        List<Message> messages = new ArrayList<>();
        return scene("chat", 30, 100, n -> {
            messages.add(new Message(random.nextInt(names.size()), words(between(15, 64), pool)));
            List<Put> puts = new ArrayList<>(List.of(bar(0, 100, " #lobby"), new Put(29, 0, Ink.PLAIN, ">")));
            puts.addAll(box(1, 80, 28, 20, CYAN));
            puts.addAll(many(names.size(), i -> new Put(2 + i, 82, Ink.of(100 + i * 6), names.get(i))));
            int y = 1;
            for (Message message : last(28, messages)) {
                puts.add(new Put(
                        y, 0, new Ink(100 + message.who * 6, DEFAULT, "B"), text("%10s", names.get(message.who))));
                puts.add(new Put(y++, 12, Ink.PLAIN, message.text));
            }
            return new Frame(true, puts, new Place(29, 2));
        });
    }

    /** A document read by lines and by pages, with a dialog that opens over it now and then. */
    private Scene pager() {
        List<String> lines = many(39 * (frames + 1), i -> random.nextDouble() < 0.85 ? words(between(40, 110)) : "");
        int[] top = {0};
        return scene("pager", 40, 120, n -> {
            boolean dialog = n % 20 == 19;
            top[0] = Math.max(0, top[0] + (dialog || n % 20 == 0 ? 0 : pick(List.of(1, 1, 1, -1, 39))));
            List<Put> puts = many(39, y -> new Put(y, 0, Ink.PLAIN, lines.get(top[0] + y)));
            puts.removeIf(put -> put.text().isEmpty());
            puts.add(new Put(39, 0, REVERSE, "line " + (top[0] + 1)));
            if (dialog) {
                puts.addAll(box(12, 30, 12, 60, new Ink(0, 7, "")));
                puts.add(new Put(17, 45, new Ink(0, 7, "B"), "Search for:"));
            }
            return new Frame(true, puts, null);
        });
    }

    /** An animation in which about half the cells change colour every frame. */
    private Scene plasma() {
        double phase = random.nextDouble(6);
        return scene("plasma", 24, 80, n -> {
            double t = phase + n / 25.0;
            List<Put> puts = new ArrayList<>();
            for (int y = 0; y < 24; y++) {
                for (int x = 0; x < 80; x++) {
                    double wave = 2 + Math.sin(x / 13.0 + t) + Math.sin(y / 5.0 + x / 31.0 - t * 1.3);
                    puts.add(new Put(y, x, new Ink(DEFAULT, 16 + (int) (18 * wave), ""), " "));
                }
            }
            return new Frame(false, puts, null);
        });
    }

    private Scene scene(String name, int rows, int columns, IntFunction<Frame> frame) {
        return new Scene(name, rows, columns, many(frames, frame));
    }

    private static Put bar(int y, int columns, String title) {
        return new Put(y, 0, BAR, title + " ".repeat(columns - title.length()));
    }

    private static List<Put> box(int top, int left, int rows, int columns, Ink ink) {
        return many(rows, i -> {
            String pieces = i == 0 ? "┌─┐" : i == rows - 1 ? "└─┘" : "│ │";
            return new Put(
                    top + i,
                    left,
                    ink,
                    pieces.charAt(0) + pieces.substring(1, 2).repeat(columns - 2) + pieces.charAt(2));
        });
    }

    private String words(int columns) {
        return words(columns, WORDS);
    }

    private String words(int columns, List<String> pool) {
        String text = pick(WORDS);
        while (true) {
            String longer = text + " " + pick(pool);
            if (longer.codePoints().map(Widths::of).sum() > columns) {
                return text;
            }
            text = longer;
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private static <T> List<T> many(int count, IntFunction<T> maker) {
        return new ArrayList<>(IntStream.range(0, count).mapToObj(maker).toList());
    }

    private static <T> List<T> last(int count, List<T> all) {
        return all.subList(Math.max(0, all.size() - count), all.size());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
