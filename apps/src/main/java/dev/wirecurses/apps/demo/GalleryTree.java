package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.CommandPrompt;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.LogView;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Spinner;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Tree;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** The gallery's tree of made-up hosts, beside a prompt whose commands pretend to start and stop them. */
final class GalleryTree {
    static final List<String> HOSTS = List.of("web-01", "web-02", "web-03", "db-01", "cache-01");

    private static final List<String> COMMANDS = List.of("start", "stop", "clear");
    private static final Duration SLOWNESS = Duration.ofSeconds(2);
    private static final int MANY = 5000;
    private static final int LOG_LINES = 100;

    private final Ui ui;
    private final LogView log = new LogView(LOG_LINES);
    private final Spinner spinner = new Spinner("").running(false);
    private boolean busy;

    GalleryTree(Ui ui) {
        this.ui = ui;
        log.append(StyledText.of("Try start web-01. Tab completes a word, and Up recalls a line.", Role.MUTED));
    }

    Widget page() {
        Tree<String> tree = new Tree<>(List.of("europe", "large", "slow", "broken"), GalleryTree::hosts)
                .leaves(name -> name.contains("-"))
                .onActivate(host -> run("start " + host));
        CommandPrompt prompt = new CommandPrompt("> ", this::run)
                .completions(words -> words.size() == 1 ? COMMANDS : words.size() == 2 ? HOSTS : List.of());
        return Layout.row(
                new Box("Tree", tree),
                Layout.column(
                        new Box("Command prompt", Layout.column(prompt, spinner)).padding(1),
                        new Box("Output", log).padding(1)));
    }

    private static List<String> hosts(String region) throws IOException, InterruptedException {
        return switch (region) {
            case "large" ->
                IntStream.rangeClosed(1, MANY).mapToObj(n -> "node-" + n).toList();
            case "slow" -> {
                Thread.sleep(SLOWNESS.toMillis());
                yield List.of("europe", "far-01");
            }
            case "broken" -> throw new IOException("no route to it");
            default -> HOSTS;
        };
    }

    private void run(String line) {
        log.append(StyledText.of("> ", Role.ACCENT).and(line));
        String[] words = line.split(" +", -1);
        if (line.equals("clear")) {
            log.clear();
        } else if (words.length != 2 || !(words[0].equals("start") || words[0].equals("stop"))) {
            log.append(StyledText.of("Use start HOST, stop HOST or clear", Role.WARNING));
        } else if (busy) {
            log.append(StyledText.of("Wait for the last command to end", Role.WARNING));
        } else {
            change(words[1], words[0].equals("start"));
        }
    }

    private void change(String host, boolean up) {
        busy = true;
        spinner.label((up ? "Starting " : "Stopping ") + host).running(true);
        ui.current().after(SLOWNESS, () -> {
            busy = false;
            spinner.running(false);
            ui.toast(host + (up ? " is up" : " is down"));
        });
    }
}
