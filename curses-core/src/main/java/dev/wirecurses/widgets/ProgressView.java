package dev.wirecurses.widgets;

import org.jspecify.annotations.Nullable;

/** Draws how far background work has got, and the button that cancels it. */
final class ProgressView {
    static final int STACKED_ROWS = 4;
    static final int STACKED_COLUMNS = 46;

    private static final String WORKING = "Working...";
    private static final int LEAST_BAR_COLUMNS = 4;

    private final Button cancel;

    ProgressView(Button cancel) {
        this.cancel = cancel;
    }

    /** On one row: the progress and the button, or else how the work ended. */
    void draw(Canvas canvas, Progress.Report report, @Nullable Outcome<?> outcome) {
        if (outcome != null) {
            canvas.put(0, 0, ending(outcome).truncate(canvas.columns(), canvas.ellipsis()));
            return;
        }
        Widget status = report.fraction() < 0 ? text(report) : bar(report, report.text());
        drawBeside(canvas, status);
    }

    private void drawBeside(Canvas canvas, Widget status) {
        int x = Math.max(
                Math.min(canvas.columns(), LEAST_BAR_COLUMNS + 1), canvas.columns() - cancel.preferredColumns());
        canvas.draw(status, 0, 0, 1, Math.max(Math.min(x, LEAST_BAR_COLUMNS), x - 1));
        canvas.draw(cancel, 0, x, 1, canvas.columns() - x);
    }

    /** The text, the bar and the button, each on its row. As the rows run out, the text goes first. */
    void drawStacked(Canvas canvas, Progress.Report report) {
        int last = canvas.rows() - 1;
        boolean measured = report.fraction() >= 0;
        if (last < 1) {
            drawBeside(canvas, measured ? bar(report, "") : text(report));
            return;
        }
        int y = 0;
        if (last > 1 || !measured) {
            canvas.draw(text(report), y++, 0, 1, canvas.columns());
        }
        if (measured) {
            canvas.draw(bar(report, ""), y, 0, 1, canvas.columns());
        }
        int x = Math.max(0, Alignment.CENTER.offset(cancel.preferredColumns(), canvas.columns()));
        canvas.draw(cancel, last, x, 1, canvas.columns() - x);
    }

    private static Widget text(Progress.Report report) {
        StyledText text = StyledText.of(report.text().isEmpty() ? WORKING : report.text());
        return canvas -> {
            canvas.say(text.onOneLine());
            canvas.put(0, 0, text.truncate(canvas.columns(), canvas.ellipsis()));
        };
    }

    private static Widget bar(Progress.Report report, String label) {
        ProgressBar bar = new ProgressBar(label);
        return report.total() > 0
                ? bar.set(report.fraction(), report.done() + " of " + report.total())
                : bar.set(report.fraction());
    }

    private static StyledText ending(Outcome<?> outcome) {
        if (outcome instanceof Outcome.Failed<?> failed) {
            return StyledText.of("Failed: " + Failures.describe(failed.error()), Role.ERROR);
        }
        return outcome instanceof Outcome.Done ? StyledText.of("Done", Role.GOOD) : StyledText.of("Cancelled");
    }
}
