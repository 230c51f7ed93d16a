package dev.wirecurses.widgets;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.curses.Screen;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tells a tab that was pasted into an editor, by a terminal that has no paste brackets, from a press of the key. It was
 * pasted if it arrived together with the text before it, or begins a burst that goes on with text.
 */
final class PasteDetector {
    private static final int MOST_LOOK_AHEAD = 64;

    /** What the input that is waiting arrived together with. */
    private enum Burst {
        NONE,
        TEXT,
        OTHER_KEYS
    }

    private final Screen screen;
    private Burst burst = Burst.NONE;

    PasteDetector(Screen screen) {
        this.screen = screen;
    }

    /** Notes that an event of input has been handled, and whether it added text to an editor. */
    void handled(boolean addedText) {
        burst = !screen.hasInput() ? Burst.NONE : addedText ? Burst.TEXT : Burst.OTHER_KEYS;
    }

    /** The next Tab is meant as a key, whatever is waiting. */
    void expectKey() {
        burst = Burst.OTHER_KEYS;
    }

    boolean continuesText(Event event, Layer layer) {
        return burst == Burst.TEXT && event.equals(Keys.TAB) && layer.cursorOwner() instanceof Editor;
    }

    boolean isPastedTab(Event event, Layer layer) {
        return event.equals(Keys.TAB)
                && layer.cursorOwner() instanceof Editor
                && (burst == Burst.TEXT || (burst == Burst.NONE && textFollows()));
    }

    private boolean textFollows() {
        Deque<Event> taken = new ArrayDeque<>();
        boolean text = false;
        while (taken.size() < MOST_LOOK_AHEAD && screen.hasInput()) {
            Event event = screen.read(Duration.ZERO).orElse(null);
            if (event == null) {
                break;
            }
            taken.push(event);
            if (event instanceof Key key && !key.equals(Keys.TAB) && !key.equals(Keys.ENTER)) {
                text = key.isText();
                break;
            }
        }
        taken.forEach(screen::unread);
        return text;
    }
}
