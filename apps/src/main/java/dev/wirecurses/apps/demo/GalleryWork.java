package dev.wirecurses.apps.demo;

import dev.wirecurses.widgets.BackgroundTask;
import dev.wirecurses.widgets.Box;
import dev.wirecurses.widgets.Dialogs;
import dev.wirecurses.widgets.Label;
import dev.wirecurses.widgets.Layout;
import dev.wirecurses.widgets.Menu;
import dev.wirecurses.widgets.Outcome;
import dev.wirecurses.widgets.Progress;
import dev.wirecurses.widgets.Role;
import dev.wirecurses.widgets.StyledText;
import dev.wirecurses.widgets.Ui;
import dev.wirecurses.widgets.Widget;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The gallery's background work: a pretended copy in a dialog, one in the page, and one that fails. */
final class GalleryWork {
    private static final int FILES = 40;
    private static final Duration TIME_TO_FAIL = Duration.ofSeconds(1);

    private final Ui ui;
    private final Duration eachFile;
    private final Label result = new Label(StyledText.of("Nothing has run yet.", Role.MUTED));
    private @Nullable BackgroundTask<Integer> task;

    GalleryWork(Ui ui, Duration eachFile) {
        this.ui = ui;
        this.eachFile = eachFile;
    }

    Widget page() {
        Menu menu = new Menu()
                .item('d', "Dialog", "Copy, and wait for it", () -> inDialog(this::copy))
                .item('b', "Background", "Copy while you look at other tabs", this::inBackground)
                .item('f', "Failure", "Work that throws", () -> inDialog(GalleryWork::fail));
        Widget status = canvas -> canvas.draw(task == null ? result : task);
        return Layout.column(new Box("Slow work", menu), new Box("Status", status).padding(1));
    }

    private void inDialog(BackgroundTask.Work<Integer> work) {
        show(Dialogs.progress(ui, "Copy", work));
    }

    private void inBackground() {
        if (task == null) {
            task = ui.background(this::copy, outcome -> {
                task = null;
                show(outcome);
            });
        }
    }

    private void show(Outcome<Integer> outcome) {
        if (outcome instanceof Outcome.Cancelled) {
            result.text("Cancelled");
        }
        outcome.ifDone(files -> {
            result.text(StyledText.of("Done", Role.GOOD));
            ui.toast(files + " files copied");
        });
        outcome.ifFailed(error -> result.text(StyledText.of("Failed: " + error.getMessage(), Role.ERROR)));
    }

    private int copy(Progress progress) throws InterruptedException {
        progress.text("Copying");
        for (int done = 0; done < FILES; done++) {
            progress.set(done, FILES);
            Thread.sleep(eachFile.toMillis());
        }
        return FILES;
    }

    private static int fail(Progress progress) throws IOException, InterruptedException {
        progress.text("Looking for the disk");
        Thread.sleep(TIME_TO_FAIL.toMillis());
        throw new IOException("no disk to copy to");
    }
}
