package dev.wirecurses.widgets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Paste;
import dev.wirecurses.curses.Screen;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Input in line mode. Keys work as ever, but text that arrives together with its Enter is one command or one answer,
 * since a MUD client cannot send a letter without an Enter after it.
 */
final class LineModeInput {
    static final String NUMBER = "Number: ";

    private static final int LONGEST_LINE = 4096;
    private static final int MOST_DIGITS = 9;

    private final Ui ui;
    private final Announcer announcer;

    /** What has been typed a key at a time: the start of a line of text, or else of a row's number. */
    private final StringBuilder typed = new StringBuilder();

    /** How many of the keys that are waiting are known to have no Enter after them. */
    private int loose;

    private @Nullable Object target;

    LineModeInput(Ui ui, Announcer announcer) {
        this.ui = ui;
        this.announcer = announcer;
    }

    /** The digits of a row's number that have come so far, on a page that takes no text. */
    String number() {
        return typed.toString();
    }

    /** What was typed for another page or field does not carry over. */
    void typingGoesTo(Layer layer) {
        Object next = requireNonNullElse(layer.cursorOwner(), layer);
        if (!next.equals(target)) {
            target = next;
            typed.setLength(0);
        }
    }

    /** Returns whether the event was used. */
    boolean handle(Layer layer, PageTranscript reading, Event event) {
        if (event instanceof Key || event instanceof Paste) {
            announcer.keyPressed();
        }
        // A program gets its keys as they were typed, with no commands picked out.
        if (!(event instanceof Key key) || layer.cursorOwner() instanceof TerminalView) {
            return ui.handle(event);
        }
        boolean alone = loose > 0 || !typed.isEmpty();
        loose = Math.max(0, loose - 1);
        Optional<String> line = key.isText() && !alone ? restOfLine(key) : Optional.empty();
        if (line.isEmpty()) {
            return layer.takesText() ? typeText(layer, reading, key) : press(layer, reading, key);
        }
        if (layer.takesText()) {
            answer(layer, reading, line.get());
        } else {
            command(layer, reading, line.get());
        }
        return true;
    }

    /** Takes the line that a key begins, if all of it is waiting. */
    private Optional<String> restOfLine(Key first) {
        Screen screen = ui.screen();
        StringBuilder line = new StringBuilder().appendCodePoint(first.codePoint());
        Deque<Event> taken = new ArrayDeque<>();
        boolean ended = false;
        while (taken.size() < LONGEST_LINE && screen.hasInput()) {
            Event event = screen.read(Duration.ZERO).orElse(null);
            ended = Keys.ENTER.equals(event);
            if (event == null || ended) {
                break;
            }
            taken.push(event);
            if (event instanceof Key key && key.isText()) {
                line.appendCodePoint(key.codePoint());
            } else if (event instanceof Key || event instanceof Paste) {
                break;
            }
        }
        for (Event event : taken) {
            if (!ended || !(event instanceof Key)) {
                screen.unread(event);
                loose += event instanceof Key ? 1 : 0;
            }
        }
        return ended ? Optional.of(line.toString()) : Optional.empty();
    }

    private boolean typeText(Layer layer, PageTranscript reading, Key key) {
        if (key.equals(Keys.ENTER)) {
            String line = typed.toString();
            typed.setLength(0);
            echo(reading);
            Optional<Runnable> command = dotCommand(layer, reading, line);
            if (command.isPresent()) {
                line.codePoints().forEach(any -> ui.handle(Keys.BACKSPACE));
                run(command.get());
                return true;
            }
        } else if (key.isText()) {
            // A line this long is no command, and that is all that it is kept for.
            typed.append(typed.length() < LONGEST_LINE ? key.toString() : "");
        } else {
            typed.setLength(key.equals(Keys.BACKSPACE) ? Math.max(0, typed.length() - 1) : 0);
        }
        return ui.handle(key);
    }

    private void answer(Layer layer, PageTranscript reading, String line) {
        Optional<Runnable> command = dotCommand(layer, reading, line);
        if (command.isPresent()) {
            PageTranscript.Prompt prompt = reading.prompt;
            ui.screen().narrator().say((prompt == null ? "" : prompt.label()) + line);
            run(command.get());
            return;
        }
        // The client has done the editing, so its line takes the place of what a field holds.
        if (!layer.isTyping(Keys.ENTER)
                && reading.prompt != null
                && !reading.prompt.typed().get().isEmpty()) {
            // Not by way of the Ui, where a shortcut could take the key.
            Widget field = requireNonNull(layer.cursorOwner());
            field.handle(Key.of(Key.Code.END));
            field.handle(Key.ctrl('u'));
        }
        boolean escaped = line.startsWith("..")
                && dotCommand(layer, reading, line.substring(1)).isPresent();
        line.codePoints().skip(escaped ? 1 : 0).forEach(codePoint -> ui.events.press(Key.of(codePoint)));
        echo(reading);
        if (!layer.isTyping(Keys.ENTER)) {
            ui.layoutChanged();
        }
        ui.events.press(Keys.ENTER);
    }

    /** Finishes the open line before Enter takes its text away. */
    private void echo(PageTranscript reading) {
        if (reading.prompt != null) {
            ui.screen()
                    .narrator()
                    .say(reading.prompt.label() + reading.prompt.typed().get());
        }
    }

    private boolean press(Layer layer, PageTranscript reading, Key key) {
        boolean digit = key.isText() && key.codePoint() >= '0' && key.codePoint() <= '9';
        if (!typed.isEmpty()) {
            String number = number();
            if (digit) {
                typed.append(number.length() < MOST_DIGITS ? key.toString() : "");
                return true;
            }
            typed.setLength(key.equals(Keys.BACKSPACE) ? number.length() - 1 : 0);
            if (key.equals(Keys.ENTER)) {
                ui.screen().narrator().say(NUMBER + number);
                run(() -> choose(layer, reading, Integer.parseInt(number), true));
            }
            if (key.equals(Keys.ENTER) || key.equals(Keys.BACKSPACE) || key.equals(Keys.ESC)) {
                return true;
            }
        }
        if (ui.handle(key)) {
            return true;
        }
        if (digit && !reading.numbered.isEmpty()) {
            typed.append(key);
            return true;
        }
        if (key.is('?')) {
            help();
        }
        return false;
    }

    private void command(Layer layer, PageTranscript reading, String line) {
        ui.layoutChanged();
        String text = line.isBlank() ? " " : line.strip();
        String word = text.toLowerCase(Locale.ROOT).replaceFirst("^\\.(?=.)", "");
        Key first = Key.of(text.codePointAt(0));
        boolean single = text.codePointCount(0, text.length()) == 1;
        if (single && ui.handle(first)) {
            return;
        }
        Optional<Runnable> command = find(layer, reading, word);
        if (command.isPresent()) {
            command.get().run();
        } else if (word.matches("[0-9]{1," + MOST_DIGITS + "}") && !reading.numbered.isEmpty()) {
            choose(layer, reading, Integer.parseInt(word), true);
        } else if (first.is('/') && !single) {
            // A search and its words: the rest is a line for the field that the slash opens.
            ui.screen().unread(Keys.ENTER);
            List<Integer> rest = text.codePoints().skip(1).boxed().toList();
            for (int index = rest.size() - 1; index >= 0; index--) {
                ui.screen().unread(Key.of(rest.get(index)));
            }
            ui.events.press(first);
        } else if (!single || !ui.events.passOn(first)) {
            // The line is not repeated, since it may be a password that came too early.
            announcer.say(StyledText.of("That does nothing here. Type ? for help.", Role.WARNING));
        }
    }

    private Optional<Runnable> dotCommand(Layer layer, PageTranscript reading, String line) {
        return line.startsWith(".")
                ? find(layer, reading, line.substring(1).stripTrailing().toLowerCase(Locale.ROOT))
                : Optional.empty();
    }

    private Optional<Runnable> find(Layer layer, PageTranscript reading, String word) {
        if (word.isEmpty()) {
            return Optional.empty();
        }
        if (word.matches("go [0-9]{1," + MOST_DIGITS + "}") && !reading.numbered.isEmpty()) {
            return Optional.of(() -> choose(layer, reading, Integer.parseInt(word.substring("go ".length())), false));
        }
        return Optional.ofNullable(reading.named.get(word))
                .or(() -> LineCommands.key(word, layer.hints()).map(key -> () -> ui.events.press(key)))
                .or(() -> word.equals("help") || word.equals("?") ? Optional.of(this::help) : Optional.empty());
    }

    private void run(Runnable command) {
        ui.layoutChanged();
        command.run();
    }

    private void help() {
        LineCommands.HELP.forEach(line -> announcer.say(StyledText.of(line)));
        announcer.say(LineCommands.summary(ui.hints(), ui.takesText()));
    }

    /** A number means a row of the list that has the focus, or else of the first. */
    private void choose(Layer layer, PageTranscript reading, int number, boolean opens) {
        List<PageTranscript.Numbered> lists = new ArrayList<>(reading.numbered);
        lists.sort((one, other) -> Boolean.compare(layer.hasFocus(other.widget()), layer.hasFocus(one.widget())));
        if (lists.isEmpty() || number < 1 || number > lists.get(0).count()) {
            announcer.say(StyledText.of("There is no number " + number + ".", Role.WARNING));
            return;
        }
        PageTranscript.Numbered list = lists.get(0);
        list.select().accept(number - 1);
        layer.focusNow(list.widget());
        if (opens) {
            ui.events.press(Keys.ENTER);
        }
    }
}
