package dev.wirecurses.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wirecurses.internal.grid.Cells;
import dev.wirecurses.internal.grid.Damage;
import dev.wirecurses.internal.grid.Grid;
import dev.wirecurses.internal.grid.PairColors;
import dev.wirecurses.internal.grid.Picture;
import dev.wirecurses.internal.terminfo.TerminalProfile;
import java.util.Arrays;

/** Draws on a terminal that can address its cursor, and keeps the grid of what it shows. */
final class ScreenPainter implements Painter {
    private final FrameWriter writer;
    private final DrawingCapabilities can;
    private final StyleResolver resolver;
    private final RenditionState rendition;
    private final Grid shown;
    private final CursorMover cursor;
    private final Scroller scroller;
    private final LineShifter shifter;
    private final LinePainter painter;
    private final ClusterOverhang overhang;
    private final RowSignatures signatures = new RowSignatures();

    ScreenPainter(
            FrameWriter writer,
            DrawingCapabilities can,
            StyleResolver resolver,
            RenditionState rendition,
            GlyphEncoder glyphs,
            Grid shown) {
        this.writer = writer;
        this.can = can;
        this.resolver = resolver;
        this.rendition = rendition;
        this.shown = shown;
        cursor = new CursorMover(writer, can, rendition, shown);
        scroller = new Scroller(writer, can, resolver, rendition, cursor, shown);
        shifter = new LineShifter(writer, can, resolver, rendition, cursor);
        overhang = new ClusterOverhang(resolver);
        painter = new LinePainter(writer, can, resolver, rendition, cursor, glyphs, overhang);
    }

    /** Takes what is now known of the terminal. Returns whether what was drawn so far may be wrong. */
    boolean adapt(Probes probes) {
        TerminalProfile profile = probes.profile();
        boolean overhangs = profile.joinsClusters()
                && profile.charset().equals(UTF_8)
                && !probes.confirmed(Probes.Feature.GRAPHEMES);
        // Margins could cut an overhang off its cluster.
        scroller.useMargins(probes.confirmed(Probes.Feature.MARGINS) && !overhangs);
        painter.repeatBelow(probes.repeatable());
        boolean stale = overhang.allow(overhangs);
        stale |= cursor.expectReturnAtNewline(profile.newlineReturns());
        stale |= shifter.avoidDeleting(profile.deleteIsBroken());
        return stale;
    }

    @Override
    public void clear(Picture picture) {
        resolver.pairs(picture.pairs);
        rendition.reset();
        cursor.resetRegion();
        cursor.lose();
        long fill = resolver.erased();
        if (can.has("clear")) {
            writer.put(can.string("clear"));
            cursor.homed();
        } else {
            fill = Cells.UNKNOWN;
        }
        shown.scroll(0, shown.height(), shown.height(), fill);
        signatures.read(shown);
        picture.damage.addRows(0, shown.height());
    }

    @Override
    public void draw(Picture picture) {
        Grid want = picture.grid;
        Damage damage = picture.damage;
        // The tables may have been swept since the last frame.
        rendition.forgetStyle();
        if (picture.pairs != resolver.pairs()) {
            recolor(picture.pairs, damage);
        }
        for (int y = picture.garbledTop; y < Math.min(picture.garbledBottom, shown.height()); y++) {
            Arrays.fill(shown.row(y), Cells.UNKNOWN);
            damage.addRows(y, y + 1);
            cursor.lose();
        }
        skipSameStarts(want, damage);
        ScrollFinder.scroll(want, shown, damage, signatures, scroller);
        int blankFrom = blankRowsFrom(want, damage);
        int here = cursor.y();
        if (here > damage.top() && here < blankFrom && !damage.has(here - 1)) {
            // The cursor is on this row already, and most likely the pen is right for it.
            paintRow(want, damage, here);
        }
        for (int y = damage.top(); y < Math.min(damage.bottom(), blankFrom); y++) {
            paintRow(want, damage, y);
        }
        if (blankFrom < shown.height()) {
            eraseBelow(blankFrom, want.row(blankFrom)[0]);
        }
        cursor.resumeWrapping();
        if (picture.cursorY >= 0) {
            painter.moveTo(picture.cursorY, want.row(picture.cursorY), picture.cursorX);
        }
    }

    @Override
    public void leave() {
        rendition.reset();
        cursor.releaseRegion();
        // The terminal may have changed its size since the last frame.
        cursor.lose();
        cursor.moveTo(shown.height() - 1, 0);
        writer.put(can.has("rmcup") ? can.eraseLine : "\r\n");
    }

    /** Forgets the cells whose colour pair has been redefined. */
    private void recolor(PairColors pairs, Damage damage) {
        PairColors before = resolver.pairs();
        // With a cluster forgotten, nothing would say which blanks it overhangs.
        boolean all = differ(before, pairs, 0) || overhang.isUsed();
        for (int y = 0; y < shown.height(); y++) {
            long[] row = shown.row(y);
            for (int x = 0; x < row.length; x++) {
                if (all || differ(before, pairs, resolver.pair(row[x]))) {
                    row[x] = Cells.UNKNOWN;
                    damage.add(y, x, x + 1);
                }
            }
        }
        resolver.pairs(pairs);
    }

    private static boolean differ(PairColors one, PairColors other, int pair) {
        return one.foreground(pair) != other.foreground(pair) || one.background(pair) != other.background(pair);
    }

    /** Makes each row's damage begin where it differs. Where that ends can wait, since the row may be scrolled. */
    private void skipSameStarts(Grid want, Damage damage) {
        for (int y = damage.top(); y < damage.bottom(); y++) {
            if (damage.has(y)) {
                long[] have = shown.row(y);
                int from = Math.max(0, damage.from(y) - 1);
                int to = Math.min(have.length, damage.to(y) + 1);
                int same = Arrays.mismatch(want.row(y), from, to, have, from, to);
                damage.clear(y);
                if (same >= 0) {
                    damage.add(y, from + same, to);
                }
            }
        }
    }

    /** Makes a row's damage begin and end with whole characters that differ. Returns whether any is left. */
    private boolean narrow(long[] wanted, Damage damage, int y) {
        if (!damage.has(y)) {
            return false;
        }
        long[] have = shown.row(y);
        int from = damage.from(y);
        int to = damage.to(y);
        int first = wanted[from] != have[from] ? 0 : Arrays.mismatch(wanted, from, to, have, from, to);
        damage.clear(y);
        if (first < 0) {
            return false;
        }
        from += first;
        to = RowQueries.differenceEnd(wanted, have, from, to);
        damage.add(
                y, Cells.isRightHalf(wanted[from]) ? from - 1 : from, Cells.isLeftHalf(wanted[to - 1]) ? to + 1 : to);
        return true;
    }

    private void paintRow(Grid want, Damage damage, int y) {
        long[] wanted = want.row(y);
        if (!narrow(wanted, damage, y)) {
            return;
        }
        boolean overhung = overhang.release(y, wanted, shown.row(y), damage);
        if (overhung) {
            narrow(wanted, damage, y);
        }
        int from = damage.from(y);
        int to = damage.to(y);
        if (!overhung) {
            shifter.shift(y, wanted, shown.row(y), from, to);
        }
        if (can.wrapsAtOnce && y == shown.height() - 1) {
            paintLastRow(want, y, from, to);
        } else {
            painter.paint(y, wanted, shown.row(y), from, to, wanted.length);
        }
    }

    /** On a terminal that wraps at once, writing the bottom-right cell would scroll the screen. */
    private void paintLastRow(Grid want, int y, int from, int to) {
        long[] wanted = want.row(y);
        int width = wanted.length;
        int corner = Cells.isRightHalf(wanted[width - 1]) ? width - 2 : width - 1;
        if (to <= corner || cursor.suspendWrapping()) {
            painter.paint(y, wanted, shown.row(y), from, to, to <= corner ? corner : width);
            return;
        }
        if (!painter.canErase(resolver.backdrop(wanted[corner])) && y > 0 && can.insertLines.exists()) {
            // It is painted one row up, where wrapping does no harm, and pushed down.
            painter.paint(y - 1, wanted, shown.row(y - 1), 0, width, width);
            rendition.setForErasing();
            cursor.moveTo(y, 0);
            writer.put(can.eraseLine);
            cursor.moveTo(y - 1, 0);
            can.insertLines.write(writer, 1);
            shown.scroll(y - 1, y + 1, -1, resolver.erased());
            painter.paint(y - 1, want.row(y - 1), shown.row(y - 1), 0, width, width);
            return;
        }
        painter.paint(y, wanted, shown.row(y), from, to, corner);
        if (!painter.eraseRest(y, wanted, corner)) {
            // There is no way to draw it, and an empty cell is better than a stale one.
            cursor.moveTo(y, corner);
            rendition.setForErasing();
            writer.put(can.eraseLine);
        }
        Arrays.fill(shown.row(y), corner, width, Cells.UNKNOWN);
    }

    /** The row from which one sequence can erase the rest of the screen, or the height if that would not pay. */
    private int blankRowsFrom(Grid want, Damage damage) {
        int height = want.height();
        long blank = want.row(height - 1)[0];
        if (damage.bottom() - damage.top() < 2
                || can.eraseBelow.isEmpty()
                || !painter.canErase(resolver.backdrop(blank))) {
            return height;
        }
        int first = height;
        int changed = 0;
        for (int y = height - 1; y >= damage.top(); y--) {
            long[] row = want.row(y);
            if (!RowQueries.isAll(row, 0, row.length, blank)) {
                break;
            }
            if (narrow(row, damage, y)) {
                first = y;
                changed++;
            }
        }
        return changed >= 2 ? first : height;
    }

    private void eraseBelow(int y, long blank) {
        cursor.moveTo(y, 0);
        rendition.setForBlank(blank, resolver.of(blank));
        writer.put(can.eraseBelow);
        shown.scroll(y, shown.height(), shown.height(), blank);
    }
}
