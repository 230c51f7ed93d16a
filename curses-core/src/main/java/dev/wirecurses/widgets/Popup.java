package dev.wirecurses.widgets;

import java.util.List;

/** A box in the middle of the screen, as large as its content asks, over whatever was drawn before. */
final class Popup implements Widget {
    private static final int LEAST_COLUMNS = 30;
    private static final int USUAL_COLUMNS = 64;

    private final Box box;

    Popup(String title, Widget content) {
        box = new Box(title, content).padding(1);
    }

    @Override
    public void draw(Canvas canvas) {
        int wanted = box.preferredColumns();
        boolean tall = box.preferredRows(USUAL_COLUMNS) == 0;
        int most = Math.max(USUAL_COLUMNS, canvas.columns() * (tall ? 7 : 4) / 8);
        int columns = Math.min(canvas.columns(), wanted == 0 ? most : Ranges.clamp(wanted, LEAST_COLUMNS, most));
        int fitted = FittedHeight.of(box, columns);
        int rows = Math.min(canvas.rows(), fitted == 0 ? Math.max(10, canvas.rows() - 4) : fitted);
        int y = (canvas.rows() - rows) / 2;
        int x = (canvas.columns() - columns) / 2;
        canvas.layer().box = new Rectangle(y, x, rows, columns);
        canvas.draw(Canvas::erase, y, x, rows, columns);
        canvas.draw(box, y, x, rows, columns);
    }

    @Override
    public List<KeyHint> hints() {
        return List.of(new KeyHint(Keys.ESC, "close"));
    }
}
