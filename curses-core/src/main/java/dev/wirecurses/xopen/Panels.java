package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Panel;
import dev.wirecurses.internal.window.Access;
import dev.wirecurses.internal.window.Canvas;
import dev.wirecurses.internal.window.Deck;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The panel library. */
final class Panels {
    private Panels() {}

    static @Nullable Panel create(Canvas canvas) {
        return Pads.isPad(canvas) ? null : canvas.window().screen().newPanel(canvas.window());
    }

    static <T> @Nullable T get(@Nullable Panel panel, Function<Deck.Card, @Nullable T> query) {
        return panel == null || Access.API.card(panel).isDeleted() ? null : query.apply(Access.API.card(panel));
    }

    static int run(@Nullable Panel panel, Consumer<Deck.Card> action) {
        if (panel == null || Access.API.card(panel).isDeleted()) {
            return ERR;
        }
        action.accept(Access.API.card(panel));
        return OK;
    }

    static boolean replace(@Nullable Panel panel, Canvas canvas) {
        return panel != null
                && panel.window().screen() == canvas.window().screen()
                && run(panel, card -> card.replace(canvas)) == OK;
    }

    static @Nullable Panel neighbour(@Nullable Panel panel, int step) {
        if (panel != null) {
            return get(panel, card -> card.neighbour(step));
        }
        return State.get(state -> {
            List<Panel> all = state.desktop.deck().panels();
            return all.isEmpty() ? null : all.get(step > 0 ? 0 : all.size() - 1);
        });
    }
}
