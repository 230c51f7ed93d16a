package dev.wirecurses.widgets;

/** How much of a job is done, on one row. */
public final class ProgressBar implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final Bar bar;

    /** Creates a bar at nothing done, with a label, which may be empty. */
    public ProgressBar(String label) {
        bar = new Bar(label);
    }

    /** Sets the part done, from 0 to 1, and shows it as a percentage. */
    public ProgressBar set(double fraction) {
        thread.check();
        bar.set(fraction);
        return this;
    }

    /** Sets the part done, from 0 to 1, with a reading such as "3 of 8". */
    public ProgressBar set(double fraction, String reading) {
        thread.check();
        bar.set(fraction, reading);
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        bar.draw(canvas, canvas.choose("█", "="), Role.ACCENT, canvas.choose("░", "."));
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }
}
