package dev.wirecurses.widgets;

/** How full something is, on one row. It turns from green to yellow to red as it fills. */
public final class Gauge implements Widget {
    private final ThreadCheck thread = new ThreadCheck(this);
    private final Bar bar;
    private double warning = 0.7;
    private double error = 0.9;

    /** Creates an empty gauge with a label, which may be empty. */
    public Gauge(String label) {
        bar = new Bar(label);
    }

    /** Sets the level, from 0 to 1, and shows it as a percentage. */
    public Gauge set(double fraction) {
        thread.check();
        bar.set(fraction);
        return this;
    }

    /** Sets the level, from 0 to 1, with a reading such as "120/512 MB". */
    public Gauge set(double fraction, String reading) {
        thread.check();
        bar.set(fraction, reading);
        return this;
    }

    /** Sets the levels at which the colour changes. The defaults are 0.7 and 0.9. */
    public Gauge thresholds(double warning, double error) {
        thread.check();
        this.warning = warning;
        this.error = error;
        return this;
    }

    @Override
    public void draw(Canvas canvas) {
        thread.drawn(canvas);
        Role role = bar.fraction() >= error ? Role.ERROR : bar.fraction() >= warning ? Role.WARNING : Role.GOOD;
        bar.draw(canvas, canvas.choose("■", "#"), role, canvas.choose("·", "."));
    }

    @Override
    public int preferredRows(int columns) {
        return 1;
    }
}
