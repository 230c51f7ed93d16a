package dev.wirecurses.widgets;

import java.util.ArrayList;
import java.util.List;

/** The pages and dialogs that a {@link Ui} has open, each over the one that opened it. */
final class LayerStack {
    private final List<Layer> layers = new ArrayList<>();
    /** For work that starts with nothing open. It ends with the page that comes next, not with a dialog before that. */
    private PageScope outermost = new PageScope();
    /** How many layers have a loop of ours. The page of an app with a loop of its own has none. */
    private int running;

    private boolean quitting;

    void push(Layer layer) {
        if (layers.contains(layer)) {
            throw new IllegalStateException("this page is on show already");
        }
        layer.thread.set(Thread.currentThread());
        layers.add(layer);
        running++;
    }

    void pop(Layer layer) {
        layers.remove(layer);
        layer.thread.set(null);
        layer.close();
        layer.scope.stopTimers();
        if (layers.isEmpty() && (quitting || !layer.isPopup)) {
            outermost.end();
            outermost = new PageScope();
        }
        quitting &= --running > 0;
    }

    void showWithoutRunning(Widget page) {
        if (layers.isEmpty()) {
            layers.add(new Layer(page, false));
        }
        top().root = page;
    }

    void quit() {
        quitting = isRunning();
    }

    boolean isQuitting() {
        return quitting;
    }

    boolean isRunning() {
        return running > 0;
    }

    boolean isOpen(Layer layer) {
        return !layer.isClosed() && !quitting;
    }

    boolean isEmpty() {
        return layers.isEmpty();
    }

    Layer top() {
        return layers.get(layers.size() - 1);
    }

    Layer bottom() {
        return layers.get(0);
    }

    /** Whether the app was reading events itself, or none at all, until it opened a dialog. */
    boolean beganWithDialog() {
        return isRunning() && layers.get(layers.size() - running).isPopup;
    }

    boolean topClosesOnEscape() {
        return top().isPopup || layers.size() > 1;
    }

    /** That of the innermost page that is open, or else of a dialog that has no page under it. */
    PageScope scopeForWork() {
        PageScope scope = layers.isEmpty() || bottom().isClosed() ? outermost : bottom().scope;
        for (Layer layer : layers) {
            scope = layer.isPopup || layer.isClosed() ? scope : layer.scope;
        }
        return scope;
    }

    /** The innermost page and the dialogs over it, lowest first. */
    List<Layer> shown() {
        int lowest = layers.size() - 1;
        while (lowest > 0 && layers.get(lowest).isPopup) {
            lowest--;
        }
        List<Layer> shown = new ArrayList<>(layers.subList(lowest, layers.size()));
        // A dialog that its handle has closed may have to wait for one above it, but not in sight.
        shown.removeIf(layer -> layer.isPopup && layer.isClosed() && !layer.equals(top()));
        return shown;
    }
}
