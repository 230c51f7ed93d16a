package dev.wirecurses.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;

/** Takes what the widgets log, in place of the console, until it is closed. */
final class CapturedLog implements AutoCloseable {
    private final Logger logger = Logger.getLogger(Ui.class.getName());
    private final List<String> messages = new CopyOnWriteArrayList<>();

    CapturedLog() {
        logger.setFilter(entry -> !messages.add(entry.getMessage()));
    }

    List<String> messages() {
        return messages;
    }

    @Override
    public void close() {
        logger.setFilter(null);
    }
}
