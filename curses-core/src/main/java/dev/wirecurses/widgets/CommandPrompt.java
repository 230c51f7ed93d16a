package dev.wirecurses.widgets;

import dev.wirecurses.curses.Text;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A line to type commands on. Enter hands the line over and clears it, Up and Down bring back earlier ones, and Tab
 * completes a word. With completions, Shift+Tab is the way out, except in a form.
 *
 * <pre>{@code
 * CommandPrompt prompt = new CommandPrompt("> ", line -> log.append(run(line)))
 *         .completions(words -> words.size() == 1 ? List.of("start", "stop") : hosts());
 * }</pre>
 */
public final class CommandPrompt implements Widget {
    private static final int DEFAULT_HISTORY = 100;

    private final ThreadCheck thread = new ThreadCheck(this);
    private final TextField field = new TextField().history(DEFAULT_HISTORY);
    private final String prompt;

    /** Creates a prompt. The action is given each line that is not blank, without the spaces at its ends. */
    public CommandPrompt(String prompt, Consumer<String> action) {
        this.prompt = prompt;
        field.onSubmit(line -> {
            field.text("");
            if (!line.isBlank()) {
                action.accept(line.strip());
            }
        });
    }

    /**
     * Sets what Tab offers. The function is given the words before the cursor, of which the last is the one being typed
     * and may be empty. Of what it returns, those that start with that word are offered. It runs on the app's thread.
     */
    public CommandPrompt completions(Function<List<String>, ? extends Collection<String>> candidates) {
        thread.check();
        field.complete(before -> candidates.apply(List.of(before.stripLeading().split(" +", -1))), true);
        return this;
    }

    /** Sets how many lines Up and Down can bring back. The default is 100. */
    public CommandPrompt history(int size) {
        thread.check();
        field.keepHistory(size);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        if (canvas.description() != null) {
            String name = prompt.replaceFirst("[\\s>$#%:]+$", "");
            canvas.label(field, name.isEmpty() ? "Command" : name);
        }
        String shown = Text.truncate(prompt, canvas.columns() / 2);
        int x = canvas.put(0, 0, shown, canvas.isFocused() ? Role.ACCENT : Role.TEXT);
        canvas.draw(field, 0, x, canvas.rows(), canvas.columns() - x);
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }
}
