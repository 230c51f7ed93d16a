package dev.wirecurses.internal.window;

import dev.wirecurses.curses.Panel;
import dev.wirecurses.internal.grid.Damage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stack of panels. It finds what must be drawn again when one of them changes, moves or goes. */
public final class Deck {
    private final List<Card> cards = new ArrayList<>(0);
    /** Screen rows on which something has been drawn or uncovered, so that all above it must be drawn again. */
    private final BitSet disturbed = new BitSet(0);

    /** A panel's place in the deck. */
    public final class Card {
        private final Panel panel;
        private Canvas canvas;
        private Viewport drawn = Viewport.NONE;
        private boolean deleted;
        private @Nullable Object userData;

        private Card(Panel panel, Canvas canvas) {
            this.panel = panel;
            this.canvas = canvas;
        }

        public Canvas canvas() {
            return canvas;
        }

        public void replace(Canvas other) {
            if (other.tables != canvas.tables) {
                throw new IllegalArgumentException("the window belongs to another screen");
            }
            uncover();
            canvas = other;
        }

        public void raise() {
            hide();
            cards.add(this);
        }

        public void sink() {
            hide();
            cards.add(0, this);
        }

        public void hide() {
            cards.remove(this);
            uncover();
        }

        public boolean isHidden() {
            return !cards.contains(this);
        }

        public void delete() {
            hide();
            deleted = true;
        }

        public boolean isDeleted() {
            return deleted;
        }

        public @Nullable Panel neighbour(int step) {
            int index = cards.indexOf(this);
            return index < 0 || index + step < 0 || index + step >= cards.size() ? null : cards.get(index + step).panel;
        }

        public @Nullable Object userData() {
            return userData;
        }

        public void userData(@Nullable Object data) {
            userData = data;
        }

        private void uncover() {
            disturb(drawn.top(), drawn.top() + drawn.rows());
            drawn = Viewport.NONE;
        }
    }

    /** A new card, on top. */
    public Card newCard(Panel panel, Canvas canvas) {
        Card card = new Card(panel, canvas);
        cards.add(card);
        return card;
    }

    public List<Panel> panels() {
        return cards.stream().map(card -> card.panel).toList();
    }

    public void clear() {
        cards.clear();
        disturbed.clear();
    }

    public boolean needsRefresh() {
        for (Card card : cards) {
            if (card.canvas.needsRefresh() || !card.drawn.equals(card.canvas.view())) {
                return true;
            }
        }
        return !disturbed.isEmpty();
    }

    /** Hands the base and then each panel to {@code draw}, touched wherever what lies under it has changed. */
    public void compose(Canvas base, Consumer<Canvas> draw) {
        if (cards.isEmpty() && disturbed.isEmpty()) {
            draw.accept(base);
            return;
        }
        for (Card card : cards) {
            Viewport view = card.canvas.view();
            if (!card.drawn.equals(view)) {
                card.uncover();
                card.drawn = view;
                card.canvas.damage().addRows(0, card.canvas.height);
            }
        }
        layer(base, draw);
        for (Card card : cards) {
            layer(card.canvas, draw);
        }
        disturbed.clear();
    }

    private void layer(Canvas canvas, Consumer<Canvas> draw) {
        Syncing.down(canvas);
        Viewport view = canvas.view();
        Damage damage = canvas.damage();
        for (int down = Math.max(0, -view.top()); down < Math.min(view.rows(), canvas.height - view.y()); down++) {
            int screenY = view.top() + down;
            if (disturbed.get(screenY)) {
                damage.add(view.y() + down, 0, canvas.width);
            } else if (damage.has(view.y() + down) || canvas.kind() == Canvas.Kind.PAD) {
                disturb(screenY, screenY + 1);
            }
        }
        draw.accept(canvas);
    }

    private void disturb(int top, int bottom) {
        int from = Math.max(0, top);
        int to = Math.min(Canvas.MAX_SIDE, bottom);
        if (from < to) {
            disturbed.set(from, to);
        }
    }
}
