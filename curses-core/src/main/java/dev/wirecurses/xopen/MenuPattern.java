package dev.wirecurses.xopen;

import static dev.wirecurses.xopen.Eti.E_BAD_ARGUMENT;
import static dev.wirecurses.xopen.Eti.E_BAD_STATE;
import static dev.wirecurses.xopen.Eti.E_NOT_CONNECTED;
import static dev.wirecurses.xopen.Eti.E_NO_MATCH;
import static dev.wirecurses.xopen.Eti.E_OK;
import static dev.wirecurses.xopen.Eti.E_REQUEST_DENIED;
import static dev.wirecurses.xopen.Eti.E_UNKNOWN_COMMAND;

import dev.wirecurses.curses.Text;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What has been typed at a menu, and the search for an item whose name begins with it. */
final class MenuPattern {
    private final CursesMenu menu;
    private String text = "";
    /** The first bytes of a character that {@code getch} is handing over in UTF-8. */
    private final byte[] partial = new byte[4];

    private int partialLength;

    MenuPattern(CursesMenu menu) {
        this.menu = menu;
    }

    String text() {
        return text;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    void clear() {
        text = "";
        partialLength = 0;
    }

    /**
     * The column, within the current item's name, of the last character that the pattern covers. It is exact only
     * within a window of so many columns, which spares measuring a very long pattern at each key.
     */
    int lastColumn(int columns) {
        // Room for two wide characters more, so that a column outside the window stays outside.
        int width = Text.width(Text.truncate(text, columns + 4));
        String name = Text.truncate(menu.items.get(menu.current).name, width + 1);
        return Text.width(Text.truncate(Text.padEnd(name, width), width - 1));
    }

    int set(@Nullable String pattern) {
        if (pattern == null) {
            return E_BAD_ARGUMENT;
        }
        if (menu.items.isEmpty()) {
            return E_NOT_CONNECTED;
        }
        if (menu.inHook) {
            return E_BAD_STATE;
        }
        clear();
        int found = find(pattern, menu.current, 1, menu.items.size());
        if (found == MenuGrid.NONE) {
            menu.placeCursor();
            return E_NO_MATCH;
        }
        text = pattern;
        MenuLifecycle.jumpTo(menu, found);
        return E_OK;
    }

    /** Takes a value from 0 to 255, as {@code getch} returns it. */
    int type(int value) {
        boolean continues = partialLength > 0 && (value & 0xc0) == 0x80;
        if (!continues) {
            partialLength = 0;
            if (value >= 0x80 && (value < 0xc2 || value > 0xf4)) {
                return E_UNKNOWN_COMMAND;
            }
        }
        partial[partialLength++] = (byte) value;
        if (partialLength < Integer.numberOfLeadingZeros(~partial[0] << 24)) {
            return E_OK;
        }
        String character = new String(partial, 0, partialLength, StandardCharsets.UTF_8);
        partialLength = 0;
        return MenuItem.isPrintable(character)
                ? go(text + character, menu.current, 1, menu.items.size())
                : E_UNKNOWN_COMMAND;
    }

    int deleteLast() {
        partialLength = 0;
        if (text.isEmpty()) {
            return E_REQUEST_DENIED;
        }
        text = text.substring(0, text.offsetByCodePoints(text.length(), -1));
        return menu.placeCursor();
    }

    /** Goes to the next match, or for -1 the previous. The current item counts only if it is the menu's only one. */
    int another(int step) {
        return go(text, menu.current + step, step, Math.max(1, menu.items.size() - 1));
    }

    private int go(String pattern, int from, int step, int tries) {
        int found = find(pattern, from, step, tries);
        if (found == MenuGrid.NONE) {
            return E_NO_MATCH;
        }
        text = pattern;
        MenuLifecycle.scrollTo(menu, menu.topRow, found);
        return E_OK;
    }

    private int find(String pattern, int from, int step, int tries) {
        for (int tried = 0; tried < tries; tried++) {
            MenuItem item = menu.items.get(Math.floorMod(from + tried * step, menu.items.size()));
            if (item.name.regionMatches(menu.has(Menus.O_IGNORECASE), 0, pattern, 0, pattern.length())) {
                return item.index;
            }
        }
        return MenuGrid.NONE;
    }
}
