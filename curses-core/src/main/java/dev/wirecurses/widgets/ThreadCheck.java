package dev.wirecurses.widgets;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Warns, once, of a widget that is changed by another thread than the one that shows it. A widget calls {@link #drawn}
 * first in its {@code draw}, and {@link #check} first in each method that changes it. Until it is drawn, and after its
 * page has closed, any thread may have it.
 */
final class ThreadCheck {
    private static final String CURE = "Make the change inside ui.post(() -> ...), or do the work with ui.background."
            + " If callers share it, make one for each.";

    private final Object subject;
    /** Holds the thread of a page while that is open. It is not the page, which a shared widget would keep alive. */
    private volatile @Nullable AtomicReference<@Nullable Thread> shownBy;

    private boolean warned;

    ThreadCheck(Object subject) {
        this.subject = subject;
    }

    /** A widget that is drawn as a private part of another leaves the warning to that one. */
    void drawn(Canvas canvas) {
        if (canvas.widget.equals(subject)) {
            shownIn(canvas.layer());
        }
    }

    void shownIn(Layer layer) {
        shownBy = layer.thread;
    }

    void check() {
        AtomicReference<@Nullable Thread> page = shownBy;
        Thread owner = page == null ? null : page.get();
        if (owner != null && !owner.equals(Thread.currentThread()) && owner.isAlive() && isFirstFault()) {
            String message = "%s was changed on the thread \"%s\", but it belongs to \"%s\", which shows it. %s"
                    .formatted(
                            subject.getClass().getSimpleName(),
                            Thread.currentThread().getName(),
                            owner.getName(),
                            CURE);
            System.getLogger(Ui.class.getName())
                    .log(System.Logger.Level.WARNING, message, new IllegalStateException("the change was made here"));
        }
    }

    private synchronized boolean isFirstFault() {
        boolean first = !warned;
        warned = true;
        return first;
    }
}
