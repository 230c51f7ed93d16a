package dev.wirecurses.xopen;

import static dev.wirecurses.internal.screen.ApiBridge.windowOf;
import static dev.wirecurses.xopen.Curses.ERR;
import static dev.wirecurses.xopen.Curses.OK;

import dev.wirecurses.curses.Panel;
import dev.wirecurses.curses.Screen;
import dev.wirecurses.internal.screen.ApiBridge;
import dev.wirecurses.internal.screen.PanelStack;
import dev.wirecurses.internal.screen.ScreenState;
import dev.wirecurses.internal.window.WindowState;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The panel library. */
final class Panels {
    private Panels() {}

    static @Nullable Panel create(WindowState windowState) {
        return Pads.isPad(windowState) ? null : windowOf(windowState).screen().newPanel(windowOf(windowState));
    }

    static <T> @Nullable T get(@Nullable Panel panel, Function<PanelStack.Entry, @Nullable T> query) {
        return panel == null || ApiBridge.API.entry(panel).isDeleted() ? null : query.apply(ApiBridge.API.entry(panel));
    }

    static int run(@Nullable Panel panel, Consumer<PanelStack.Entry> action) {
        if (panel == null || ApiBridge.API.entry(panel).isDeleted()) {
            return ERR;
        }
        action.accept(ApiBridge.API.entry(panel));
        return OK;
    }

    static boolean replace(@Nullable Panel panel, WindowState windowState) {
        return panel != null
                && panel.window().screen() == windowOf(windowState).screen()
                && run(panel, entry -> entry.replace(windowState)) == OK;
    }

    static @Nullable Panel neighbour(@Nullable Panel panel, int step) {
        return panel == null ? outermost(null, step < 0) : get(panel, entry -> entry.neighbour(step));
    }

    static @Nullable Panel outermost(@Nullable Screen screen, boolean top) {
        ScreenState screenState = screen == null ? ScreenState.current() : ApiBridge.API.screenState(screen);
        List<Panel> all =
                screenState == null ? List.of() : screenState.panelStack().panels();
        return all.isEmpty() ? null : all.get(top ? all.size() - 1 : 0);
    }
}
