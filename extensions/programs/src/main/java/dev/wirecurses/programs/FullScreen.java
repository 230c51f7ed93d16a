package dev.wirecurses.programs;

import dev.wirecurses.curses.Event;
import dev.wirecurses.curses.Key;
import dev.wirecurses.emulator.EmulatedScreen;
import dev.wirecurses.server.Session;
import dev.wirecurses.widgets.Canvas;
import dev.wirecurses.widgets.PageHandle;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A running program as a page of its own, and what the caller is told when it ends. */
record FullScreen(RunningProgram running, Session session, Ui ui) {
    private static final Duration WARNING = Duration.ofMinutes(1);
    private static final int MOST_LAST_CHARACTERS = 60_000;

    /** Returns false if the interface quit first. */
    boolean showUntilExit() {
        PageHandle page = ui.page(running);
        Duration untilWarning = running.timeLeft().minus(WARNING);
        if (!untilWarning.isNegative()) {
            page.after(untilWarning, () -> ui.toast("One minute is left."));
        }
        // By a post, so that the page is drawn once more, and line mode reads the last of the output.
        CompletableFuture<Void> unused = running.onExit().thenRun(() -> {
            if (!ui.post(() -> page.after(Duration.ZERO, page::close))) {
                page.close();
            }
        });
        if (running.program.resumable) {
            return page.show();
        }
        session.keepIfDropped(false);
        try {
            return page.show();
        } finally {
            session.keepIfDropped(true);
        }
    }

    /** What a terminal of the program's own would be left showing. */
    String lastText() {
        if (running.whyEnded().isPresent()) {
            return verdict();
        }
        String text = ui.screen().terminal().isLineMode() ? "" : outputText();
        if (text.length() <= MOST_LAST_CHARACTERS) {
            return text;
        }
        return text.substring(text.indexOf('\n', text.length() - MOST_LAST_CHARACTERS) + 1)
                .transform(rest -> rest.length() <= MOST_LAST_CHARACTERS ? rest : "");
    }

    /** The scrollback and the screen. */
    private String outputText() {
        StringBuilder text = new StringBuilder();
        EmulatedScreen part = running.emulator.snapshot(0);
        while (part.scrolledBack() > 0) {
            int rows = Math.min(part.rows(), part.scrolledBack());
            text.append(textOf(part, rows)).append('\n');
            part = running.emulator.snapshot(part.firstRow() + rows);
        }
        return text.append(textOf(part, part.rows())).toString().stripTrailing().replaceFirst("^\n+", "");
    }

    private static String textOf(EmulatedScreen screen, int rows) {
        return IntStream.range(0, rows).mapToObj(screen::text).collect(Collectors.joining("\n"));
    }

    private String verdict() {
        int status = running.onExit().join();
        return running.whyEnded()
                .orElse(running.program.name + " has ended" + (status == 0 ? "." : " with status " + status + "."));
    }

    /** Keeps the last screen on show until a key, unless the program ended well and left nothing to read. */
    boolean pause() {
        EmulatedScreen last = running.emulator.snapshot();
        if (running.whyEnded().isEmpty()
                && running.onExit().join() == 0
                && textOf(last, last.rows()).isBlank()) {
            return true;
        }
        // They were meant for the program.
        ui.screen().discardInput();
        return ui.run(new LastScreen(last, verdict() + " Press a key.", ui));
    }

    private record LastScreen(EmulatedScreen screen, String prompt, Ui ui) implements Widget {
        @Override
        public void draw(Canvas canvas) {
            int last = canvas.rows() - 1;
            if (!canvas.isLineMode()) {
                int used = screen.rows();
                while (used > 0 && screen.text(used - 1).isBlank()) {
                    used--;
                }
                screen.draw(canvas.window(), Math.min(0, last - used), 0);
            }
            canvas.fill(last, Role.SELECTED);
            canvas.put(last, 0, prompt, Role.SELECTED);
        }

        @Override
        public boolean handle(Event event) {
            if (event instanceof Key) {
                ui.close();
            }
            return event instanceof Key;
        }

        @Override
        public boolean isFocusable() {
            return true;
        }
    }
}
